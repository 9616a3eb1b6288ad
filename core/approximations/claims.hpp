#pragma once

#include <optional>
#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

// The three preliminary claims of Escoffier et al., section 2.
namespace twostage::internal {

/// How many scenarios have a positive probability. The others affect no value.
int possible_scenario_count(const Instance& instance);

/// The scenarios that bear on the best first stage: the possible ones, and those that may be
/// unable to complete it because they lack an edge.
std::vector<int> relevant_scenarios(const Instance& instance);

/// The relevant scenario, if there is just one. Claim 1: one oracle call under max(w_0, w_1) then
/// gives an optimal plan, which is S¹.
std::optional<int> only_scenario(const Instance& instance);

/// Claim 2: some optimal plan takes its first stage from these edges alone. They are those that
/// gain strictly more now than they are expected to later. Where a scenario may leave the edge out,
/// the expectation is of max(0, w_s); elsewhere, being unavailable in any scenario makes it -∞.
///
/// Under a risk ρ stands in for the expectation: putting off an edge changes the objective by at
/// least ρ(w_s) - w_0, since ρ is superadditive.
EdgeSet first_stage_candidates(const Instance& instance, const Risk& risk = {});

/// Claim 3: an instance with equal probabilities on which every plan has the same value.
Instance with_equal_probabilities(const Instance& instance);

}  // namespace twostage::internal
