#include "problems/matching/choice.hpp"

#include <cmath>

#include "problems/matching/dense/dense.hpp"
#include "problems/matching/dynamic/chain.hpp"
#include "problems/matching/dynamic/shape.hpp"
#include "problems/matching/dynamic/tree.hpp"
#include "problems/matching/rules.hpp"
#include "problems/matching/sparse/formulation.hpp"
#include "problems/matching/sparse/sparse.hpp"
#include "problems/settings.hpp"

namespace twostage::internal {
namespace {

bool suits_sparse_method(const Part& part, const MatchingChoice& choice) {
  using Forced = MatchingChoice::Forced;
  if (!part.neutral()) return false;
  if (choice.forced != Forced::none) return choice.forced == Forced::sparse;
  const auto columns = static_cast<double>(sparse::Formulation::count_later_columns(part));
  const double degree = 2 * columns / part.vertex_count() / part.scenario_count();
  return degree <= choice.most_degree && columns <= choice.most_columns &&
         part.vertex_count() >= choice.vertices_per_degree * (1 + degree);
}

}  // namespace

std::optional<Plan> MatchingRules::solve_by_shape(const Part& part, const Context& context) const {
  const MatchingChoice& choice = context.settings.matching;
  if (part.vertex_count() < choice.least_vertices_for_program) return std::nullopt;
  Trace untraced;
  if (!dynamic::why_not_chain_dp(part)) {
    context.monitor.enter("chain-dp");
    std::optional<Plan> plan =
        dynamic::chain_dp(part, untraced, nullptr, context.budget, choice.most_program_steps);
    if (plan || context.budget.interrupted()) return plan;
  }
  const double tree_steps = part.vertex_count() * std::pow(3.0, part.scenario_count());
  if (tree_steps > choice.most_program_steps || dynamic::why_not_tree_dp(part)) return std::nullopt;
  context.monitor.enter("tree-dp");
  return dynamic::tree_dp(part, untraced, nullptr, context.budget);
}

std::unique_ptr<Method> MatchingRules::make_method(const Part& part, const Context& context) const {
  const auto make_dense = [&part, context] {
    return dense::make_method(part, context.settings.dense, context.monitor);
  };
  if (!suits_sparse_method(part, context.settings.matching)) return make_dense();
  return sparse::make_method(part, context.settings.sparse, context.monitor, make_dense);
}

}  // namespace twostage::internal
