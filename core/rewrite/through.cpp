#include "rewrite/through.hpp"

#include <cmath>
#include <utility>

#include "model/first_stage.hpp"
#include "model/gains.hpp"
#include "model/obstacles.hpp"
#include "rewrite/pins.hpp"
#include "rewrite/places.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

SolveOptions options_for(const Rewriting& rewriting, const Instance& original,
                         const SolveOptions& given) {
  SolveOptions options = given;
  options.take.clear();
  options.avoid.clear();
  const double taken = first_stage_weight(original, rewriting.taken);
  // A gap is relative to the whole value, of which the search sees only a part.
  const bool watches_gap = taken != 0 && given.gap > 0;
  if (watches_gap) options.gap = 0;
  if (!given.on_progress && !watches_gap) return options;
  options.on_progress = [&rewriting, &given, taken, watches_gap](Progress progress) {
    const bool has_plan = is_available(progress.value);
    progress.value += taken;
    progress.bound += taken;
    if (has_plan) progress.first = rewriting.first_back(progress.first);
    if (given.on_progress && !given.on_progress(progress)) return false;
    const double open = std::abs(progress.bound - progress.value);
    return !(watches_gap && has_plan && open <= given.gap * std::abs(progress.value));
  };
  return options;
}

}  // namespace

void work_on_rewritten(const Instance& instance, const SolveOptions& options,
                       const OnRewritten& work) {
  const Pins pins = checked_pins(instance, options.take, options.avoid);
  const Rewriting rewriting = has_pins(options)
                                  ? with_pins(instance, pins.take, pins.avoid)
                                  : Places(instance, instance.scenario_count()).rewriting();
  try {
    work(rewriting, options_for(rewriting, instance, options));
  } catch (const Error& error) {
    if (error.code() != "infeasible") throw;
    if (has_pins(options)) refuse_pins(instance, pins);
    check_each_scenario(instance);
    throw;
  }
}

Result result_back(const Rewriting& rewriting, const Instance& original, Result result,
                   const Risk& risk) {
  const double taken = first_stage_weight(original, rewriting.taken);
  result.plan = rewriting.plan_back(result.plan);
  result.value = expected_value(original, result.plan);
  const bool tight = result.bound == result.objective;
  result.objective = objective_value(original, result.plan, risk);
  if (result.bound) result.bound = tight ? result.objective : *result.bound + taken;
  // A ratio survives adding the same gain to both sides, and not the same loss.
  if (taken < 0 && result.guarantee != 1.0) result.guarantee.reset();
  result.trace = rewriting.trace_back(original, result.trace);
  return result;
}

}  // namespace twostage::internal
