#pragma once

#include <optional>

#include "problems/completer.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

// The three preliminary claims of Escoffier et al., section 2.
namespace twostage::internal {

/// How many scenarios have a positive probability. The others affect no value.
int possible_scenario_count(const Instance& instance);

/// Claim 1: with one possible scenario, one oracle call under max(w_0, w_1) gives an optimal
/// first stage. Nothing if more than one scenario is possible.
std::optional<Plan> solve_single_scenario(Completer& completer);

/// Claim 2: some optimal plan takes its first stage from these edges alone. They are those that
/// gain strictly more now than they are expected to later; in a matching, where a scenario may
/// leave an edge out, the expectation is of max(0, w_s).
EdgeSet first_stage_candidates(const Instance& instance);

/// Claim 3: an instance with equal probabilities on which every plan has the same value.
Instance with_equal_probabilities(const Instance& instance);

}  // namespace twostage::internal
