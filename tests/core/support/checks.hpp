#pragma once

#include <doctest/doctest.h>

#include <cmath>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "model/budget.hpp"
#include "support/awkward.hpp"
#include "twostage/solve.hpp"

namespace twostage::testing {

/// Equal to a relative 1e-12, at any scale.
inline doctest::Approx about(double value) {
  return doctest::Approx(value).epsilon(1e-12).scale(1e-290);
}

inline internal::Budget endless_budget() { return internal::Budget(); }

/// Requires two values of the instance to be equal within tolerance(), or `value` to be no worse.
void require_equal(const Instance& instance, double value, double expected);
void require_no_worse(const Instance& instance, double value, double other);

/// Requires the plan to be feasible, in ascending order, and worth the result's value.
void require_sound(const Instance& instance, const Result& result);

/// Checks that the call throws an Error with this code, whose message contains `words`.
void check_refusal(const std::function<void()>& call, const std::string& code,
                   const std::string& words);

/// Runs `test` on `count` awkward instances of each kind, and names the seed if it fails.
void for_awkward(const std::vector<AwkwardOptions>& kinds, int count,
                 const std::function<void(const Instance&)>& test);

/// General matching, bipartite matching and spanning tree.
const std::vector<AwkwardOptions>& every_problem();

/// All three problems with up to half the weights unavailable, and full matchings with none.
/// Some of these have no plan.
const std::vector<AwkwardOptions>& constrained_problems();

/// Requires `exact` to agree with enumeration under the risk, or to refuse if there is no plan.
void require_exact(const Instance& instance, const Risk& risk = {});

Result run(const Instance& instance, Algorithm algorithm, double alpha = 0.8);
/// With the trace and the tables.
Result run_recorded(const Instance& instance, Algorithm algorithm, std::size_t steps = 1000);

std::vector<Step> steps_of(const Result& result, const std::string& kind);
const Step::Value& field_of(const Step& step, const std::string& name);
inline double number_in(const Step& step, const std::string& name) {
  return std::get<double>(field_of(step, name));
}
inline std::vector<int> indices_in(const Step& step, const std::string& name) {
  return std::get<std::vector<int>>(field_of(step, name));
}
inline std::vector<double> numbers_in(const Step& step, const std::string& name) {
  return std::get<std::vector<double>>(field_of(step, name));
}

}  // namespace twostage::testing
