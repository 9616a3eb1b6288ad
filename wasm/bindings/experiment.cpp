#include <cmath>
#include <limits>

#include "experiment/trial.hpp"
#include "marshal.hpp"

// An outcome crosses as six numbers, in the order of its fields, with NaN for no guarantee.
namespace twostage::bindings {
namespace {

using internal::Estimate;
using internal::Outcome;

constexpr std::size_t outcome_size = 6;

val write_outcomes(const std::vector<Outcome>& outcomes) {
  std::vector<double> numbers;
  for (const Outcome& it : outcomes) {
    const double guarantee = it.guarantee.value_or(std::numeric_limits<double>::quiet_NaN());
    numbers.insert(numbers.end(),
                   {it.value, it.ratio, it.first_share, it.deviation, guarantee, it.seconds});
  }
  return typed_array(numbers);
}

std::vector<Outcome> read_outcomes(const val& packed) {
  const std::vector<double> numbers = read_numbers<double>(packed);
  std::vector<Outcome> outcomes;
  for (std::size_t at = 0; at + outcome_size <= numbers.size(); at += outcome_size) {
    const double* it = &numbers[at];
    const auto guarantee = std::isnan(it[4]) ? std::nullopt : std::optional(it[4]);
    outcomes.push_back({it[0], it[1], it[2], it[3], guarantee, it[5]});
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

val trial_packed(const val& options, const val& packed_methods, double work_limit) {
  return guarded([&] {
    std::vector<SolveOptions> methods;
    for (const val& method : emscripten::vecFromJSArray<val>(packed_methods)) {
      methods.push_back(read_solve_options(method));
    }
    const Instance instance = generate(read_generate_options(options)).instance;
    const internal::Trial trial = internal::run_trial(instance, methods, {work_limit});
    val written = val::object();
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
    return written;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiment) {
  emscripten::function("trial", &trial_packed);
  emscripten::function("summarize", &summarize_packed);
}

}  // namespace twostage::bindings
