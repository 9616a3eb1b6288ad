#include "exact/shortcuts.hpp"

#include "approximations/claims.hpp"
#include "model/completer.hpp"
#include "search/monitor.hpp"

namespace twostage::internal {

std::optional<Plan> solve_without_search(const Part& part, const Context& context) {
  if (part.candidates.empty() || part.edge_count() == 1) {
    context.monitor.enter("no choice");
    return Completer(part).complete(part.candidates);
  }
  if (part.scenario_count() == 1) {
    context.monitor.enter("one scenario");
    Completer completer(part);
    return solve_single_scenario(completer);
  }
  if (!part.neutral()) return std::nullopt;
  return rules_of(part).solve_by_shape(part, context);
}

}  // namespace twostage::internal
