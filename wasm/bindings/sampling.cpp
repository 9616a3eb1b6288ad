#include "marshal.hpp"
#include "sampling/optimism.hpp"
#include "twostage/sample.hpp"

namespace twostage::bindings {
namespace {

/// Leaves the default where JavaScript gives nothing.
template <class Value>
void read_into(Value& setting, const val& given) {
  setting = read_optional<Value>(given).value_or(setting);
}

ScenarioModel read_model(const val& given) {
  ScenarioModel model;
  if (const auto noise = read_optional<int>(given["noise"]))
    model.noise = static_cast<Noise>(*noise);
  read_into(model.spread, given["spread"]);
  read_into(model.shared, given["shared"]);
  read_into(model.markup, given["markup"]);
  read_into(model.edge_unavailable, given["edgeUnavailable"]);
  read_into(model.vertex_unavailable, given["vertexUnavailable"]);
  return model;
}

AssessOptions read_options(const val& given) {
  AssessOptions options;
  options.seed = read_seed(given["seed"]);
  read_into(options.scenarios, given["scenarios"]);
  read_into(options.batches, given["batches"]);
  read_into(options.confidence, given["confidence"]);
  read_into(options.time_limit, given["timeLimit"]);
  if (const val model = given["model"]; !model.isUndefined()) options.model = read_model(model);
  if (val report = given["onProgress"]; !report.isUndefined()) {
    options.on_progress = [report, all = options.batches](int done) {
      return report(done, all).isTrue();
    };
  }
  return options;
}

val write_estimate(const std::optional<MeanEstimate>& estimate) {
  if (!estimate) return val::null();
  return object_of(
      {{"mean", val(estimate->mean)}, {"low", val(estimate->low)}, {"high", val(estimate->high)}});
}

val sample_packed(const val& packed, const val& options) {
  return guarded([&] {
    const Instance drawn = sample(read_instance(packed), read_options(options));
    return object_of({{"probabilities", typed_array(drawn.data().probabilities)},
                      {"second", typed_array(drawn.data().second)},
                      {"penalty", array_of(drawn.data().penalty, plain_array<double>)}});
  });
}

val assess_packed(const val& packed, const val& first, const val& options) {
  return guarded([&] {
    const Assessment found =
        assess(read_instance(packed), read_numbers<int>(first), read_options(options));
    const val gap = object_of({{"mean", val(found.gap.mean)}, {"high", val(found.gap.high)}});
    return object_of({{"value", write_estimate(found.value)},
                      {"gap", gap},
                      {"batches", val(found.batches)},
                      {"unproven", val(found.unproven)}});
  });
}

val optimism_packed(const val& packed, const val& given) {
  return guarded([&] {
    const AssessOptions options = read_options(given);
    const internal::Optimism found = internal::measure_optimism(
        read_instance(packed), options, options.batches, options.time_limit);
    return object_of({{"promised", write_estimate(found.promised)},
                      {"earned", write_estimate(found.earned)},
                      {"miss", write_estimate(found.miss)},
                      {"repeats", val(found.repeats)},
                      {"failed", val(found.failed)},
                      {"proven", val(found.proven)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(sampling) {
  emscripten::function("sample", &sample_packed);
  emscripten::function("assess", &assess_packed);
  emscripten::function("optimism", &optimism_packed);
}

}  // namespace twostage::bindings
