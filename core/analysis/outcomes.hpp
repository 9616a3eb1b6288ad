#pragma once

#include <vector>

#include "problems/completer.hpp"
#include "twostage/plan.hpp"

// An outcome is the whole weight of what is chosen, now and later, if one scenario comes true.
namespace twostage::internal {

/// The plan's outcome in each scenario.
std::vector<double> outcomes_of(const Instance& instance, const Plan& plan);

/// The best outcome in each scenario for someone who knows it from the start: the deterministic
/// optimum with every edge at its better stage. Makes r oracle calls.
std::vector<double> foreseen_outcomes(Completer& completer);

double expectation(const std::vector<double>& probabilities, const std::vector<double>& outcomes);

}  // namespace twostage::internal
