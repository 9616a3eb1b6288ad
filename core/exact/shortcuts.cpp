#include "exact/shortcuts.hpp"

#include "approximations/claims.hpp"
#include "model/completer.hpp"

namespace twostage::internal {

std::optional<Plan> solve_without_search(const Part& part, Budget& budget) {
  if (part.candidates.empty() || part.edge_count() == 1) {
    return Completer(part).complete(part.candidates);
  }
  if (part.scenario_count() == 1) {
    Completer completer(part);
    return solve_single_scenario(completer);
  }
  if (!part.neutral()) return std::nullopt;
  return rules_of(part).solve_by_shape(part, budget);
}

}  // namespace twostage::internal
