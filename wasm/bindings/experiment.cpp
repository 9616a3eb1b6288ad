#include <cmath>
#include <limits>

#include "contender.hpp"
#include "experiment/trial.hpp"
#include "marshal.hpp"

// An outcome crosses as seven numbers, in the order of its fields, with NaN for one that is
// missing.
namespace twostage::bindings {
namespace {

using internal::Estimate;
using internal::Outcome;

constexpr std::size_t outcome_size = 7;
constexpr double missing = std::numeric_limits<double>::quiet_NaN();

std::optional<double> if_there(double number) {
  return std::isnan(number) ? std::nullopt : std::optional(number);
}

val write_outcomes(const std::vector<Outcome>& outcomes) {
  std::vector<double> numbers;
  for (const Outcome& it : outcomes) {
    numbers.insert(numbers.end(),
                   {it.value, it.ratio, it.first_share, it.deviation,
                    it.guarantee.value_or(missing), it.seconds, it.gap.value_or(missing)});
  }
  return typed_array(numbers);
}

std::vector<Outcome> read_outcomes(const val& packed) {
  const std::vector<double> numbers = read_numbers<double>(packed);
  std::vector<Outcome> outcomes;
  for (std::size_t at = 0; at + outcome_size <= numbers.size(); at += outcome_size) {
    const double* it = &numbers[at];
    outcomes.push_back({it[0], it[1], it[2], it[3], if_there(it[4]), it[5], if_there(it[6])});
  }
  return outcomes;
}

val write_estimate(const Estimate& estimate) {
  val written = val::object();
  written.set("min", estimate.min);
  written.set("mean", estimate.mean);
  written.set("max", estimate.max);
  written.set("margin", value_or_null(estimate.margin));
  return written;
}

/// `source` is an instance, or the options that generate one.
val trial_packed(const val& source, const val& packed_methods, double work_limit, bool relaxed) {
  return guarded([&] {
    std::vector<internal::Contender> methods;
    for (const val& method : emscripten::vecFromJSArray<val>(packed_methods)) {
      methods.push_back(read_contender(method));
    }
    const Instance instance = source["family"].isUndefined()
                                  ? read_instance(source)
                                  : generate(read_generate_options(source)).instance;
    internal::Trial trial = internal::run_trial(instance, methods, {work_limit});
    val written = val::object();
    if (const auto bound = relaxed ? measure_gaps(instance, trial) : std::nullopt) {
      written.set("relaxation", *bound);
    }
    written.set("faults", array_of(trial.faults, [](const std::string& it) { return val(it); }));
    written.set("scenarios", instance.scenario_count());
    written.set("reference", trial.reference);
    written.set("proven", trial.proven);
    written.set("outcomes", write_outcomes(trial.outcomes));
    return written;
  });
}

val summarize_packed(const val& packed) {
  return guarded([&] {
    const std::vector<Outcome> outcomes = read_outcomes(packed);
    if (outcomes.empty()) throw Error("invalid-option", "There is nothing to summarize.");
    const internal::Summary summary = internal::summarize(outcomes);
    val optimal = val::object();
    optimal.set("count", summary.optimal.count);
    optimal.set("low", summary.optimal.low);
    optimal.set("high", summary.optimal.high);
    val written = val::object();
    written.set("ratio", write_estimate(summary.ratio));
    written.set("firstShare", write_estimate(summary.first_share));
    written.set("deviation", write_estimate(summary.deviation));
    written.set("seconds", write_estimate(summary.seconds));
    written.set("optimal", optimal);
    written.set("guarantee", value_or_null(summary.guarantee));
    if (summary.gap) written.set("gap", write_estimate(*summary.gap));
    return written;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiment) {
  emscripten::function("trial", &trial_packed);
  emscripten::function("summarize", &summarize_packed);
}

}  // namespace twostage::bindings
