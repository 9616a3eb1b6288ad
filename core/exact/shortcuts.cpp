#include "exact/shortcuts.hpp"

#include "approximations/approximations.hpp"
#include "model/completer.hpp"
#include "search/monitor.hpp"

namespace twostage::internal {

std::optional<Plan> solve_without_search(const Part& part, const Context& context) {
  if (part.candidates.empty() || part.edge_count() == 1) {
    context.monitor.enter("no choice");
    return Completer(part, context.budget).complete(part.candidates);
  }
  if (part.scenario_count() == 1) {
    context.monitor.enter("one scenario");
    Completer completer(part, context.budget);
    Trace off;
    return approximate(completer, Algorithm::apx, 0, off).plan;
  }
  if (!part.neutral()) return std::nullopt;
  return rules_of(part).solve_by_shape(part, context);
}

}  // namespace twostage::internal
