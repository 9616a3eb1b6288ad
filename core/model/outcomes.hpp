#pragma once

#include <vector>

#include "twostage/plan.hpp"

// An outcome is the whole weight of what is chosen, now and later, if one scenario comes true.
namespace twostage::internal {

/// What one scenario adds to the plan's first stage, penalties included.
double added_weight(const Instance& instance, const Plan& plan, int scenario);

/// The expectation of that.
double expected_later(const Instance& instance, const Plan& plan);

/// The plan's outcome in each scenario.
std::vector<double> outcomes_of(const Instance& instance, const Plan& plan);

double expectation(const std::vector<double>& probabilities, const std::vector<double>& outcomes);

/// The objective of these outcomes, in the instance's own sense.
double objective_of(const Instance& instance, std::vector<double> outcomes, const Risk& risk);

}  // namespace twostage::internal
