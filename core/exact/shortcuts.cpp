#include "exact/shortcuts.hpp"

#include <cmath>

#include "approximations/claims.hpp"
#include "problems/completer.hpp"
#include "problems/matching/dynamic/chain.hpp"
#include "problems/matching/dynamic/shape.hpp"
#include "problems/matching/dynamic/tree.hpp"

namespace twostage::internal {
namespace {

/// Smaller parts are searched in well under a millisecond, and then have a search tree to show.
constexpr int kLeastVerticesForProgram = 64;
/// A dynamic program cannot be stopped, so it gets no more steps than take a fraction of a second.
constexpr double kMostProgramSteps = 3e8;

}  // namespace

std::optional<Plan> solve_without_search(const Part& part) {
  if (part.candidates.empty() || part.edge_count() == 1) {
    return Completer(part).complete(part.candidates);
  }
  if (part.scenario_count() == 1) {
    Completer completer(part);
    return solve_single_scenario(completer);
  }
  if (part.problem() != Problem::matching || part.vertex_count() < kLeastVerticesForProgram) {
    return std::nullopt;
  }
  if (std::optional<Plan> plan = chain_dp_within(part, kMostProgramSteps)) return plan;
  const double tree_steps = part.vertex_count() * std::pow(3.0, part.scenario_count());
  if (tree_steps > kMostProgramSteps || why_not_tree_dp(part)) return std::nullopt;
  Trace untraced;
  return tree_dp(part, untraced);
}

}  // namespace twostage::internal
