// Which method a matching part goes to.
#include <cmath>

#include "problems/matching/dense/dense.hpp"
#include "problems/matching/dynamic/chain.hpp"
#include "problems/matching/dynamic/shape.hpp"
#include "problems/matching/dynamic/tree.hpp"
#include "problems/matching/rules.hpp"
#include "problems/matching/sparse/formulation.hpp"
#include "problems/matching/sparse/sparse.hpp"

namespace twostage::internal {
namespace {

/// Smaller parts are searched in well under a millisecond, and then have a search tree to show.
constexpr int kLeastVerticesForProgram = 64;
/// A dynamic program has nothing to show until it ends, so it gets only a fraction of a second.
constexpr double kMostProgramSteps = 3e8;

/// A sparse part has at most this many usable edges at a vertex, on average over the scenarios, and
/// at least this many vertices for each of them and one more.
constexpr double kMostDegree = 16;
constexpr double kLeastVertices = 48;
/// The simplex, with its copies for plans, takes about a kilobyte a column.
constexpr double kMostColumns = 1e6;

}  // namespace

std::optional<Plan> MatchingRules::solve_by_shape(const Part& part, Budget& budget) const {
  if (part.vertex_count() < kLeastVerticesForProgram) return std::nullopt;
  Trace untraced;
  dynamic::Pace pace([&] { return !budget.expired(); });
  if (!dynamic::why_not_chain_dp(part)) {
    std::optional<Plan> plan = dynamic::chain_dp(part, untraced, nullptr, pace, kMostProgramSteps);
    if (plan || !pace.allows(0)) return plan;
  }
  const double tree_steps = part.vertex_count() * std::pow(3.0, part.scenario_count());
  if (tree_steps > kMostProgramSteps || dynamic::why_not_tree_dp(part)) return std::nullopt;
  return dynamic::tree_dp(part, untraced, nullptr, pace);
}

std::unique_ptr<Method> MatchingRules::make_method(const Part& part) const {
  const auto columns = static_cast<double>(sparse::Formulation::count_later_columns(part));
  const double degree = 2 * columns / part.vertex_count() / part.scenario_count();
  const bool thin = degree <= kMostDegree && part.vertex_count() >= kLeastVertices * (1 + degree);
  const auto make_dense = [&part] { return dense::make_method(part); };
  const bool suits = thin && columns <= kMostColumns && part.neutral();
  return suits ? sparse::make_method(part, make_dense) : make_dense();
}

}  // namespace twostage::internal
