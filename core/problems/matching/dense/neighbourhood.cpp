#include "problems/matching/dense/neighbourhood.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace twostage::internal::dense {
namespace {

/// On random weights a child's estimate drops by about the weight times the square of its move.
const Split& likeliest(const std::vector<Split>& splits) {
  const auto drop = [](const Split& split) {
    return split.weight * split.share * (1 - split.share);
  };
  return *std::max_element(splits.begin(), splits.end(),
                           [&](const Split& a, const Split& b) { return drop(a) < drop(b); });
}

}  // namespace

Subproblem NeighbourhoodSearch::neighbourhood(const NodeSolver& solver, const Subproblem& node,
                                              const std::vector<bool>& cover) const {
  std::vector<std::pair<double, int>> disagreements;
  disagreements.reserve(cover.size());
  for (int vertex = 0; vertex < static_cast<int>(cover.size()); ++vertex) {
    disagreements.emplace_back(std::abs(solver.shares()[vertex] - (cover[vertex] ? 1 : 0)), vertex);
  }
  std::sort(disagreements.rbegin(), disagreements.rend());
  Subproblem around = node;
  around.depth = 1;
  for (std::size_t at = 0; at < disagreements.size(); ++at) {
    const int vertex = disagreements[at].second;
    const Choice planned = cover[vertex] ? Choice::now : Choice::later;
    around.choices[vertex] = static_cast<double>(at) < open_vertices_ ? Choice::open : planned;
  }
  return around;
}

void NeighbourhoodSearch::run(NodeSolver& solver, const Subproblem& node, Incumbent& incumbent,
                              Budget& budget) {
  const Credit credit(incumbent, "neighbourhood");
  const auto vertices = static_cast<double>(node.choices.size());
  if (open_vertices_ == 0)
    open_vertices_ = std::min(settings_.first_open, settings_.first_share * vertices);
  std::vector<Subproblem> stack{
      neighbourhood(solver, node, cover_of(solver.part(), incumbent.first()))};
  for (int visited = 0; visited < settings_.most_nodes && !stack.empty() && !budget.expired();
       ++visited) {
    Subproblem next = std::move(stack.back());
    stack.pop_back();
    const Verdict verdict = solver.glance(next, incumbent, budget);
    if (verdict.splits.empty() || verdict.estimate <= incumbent.cutoff()) continue;
    const Split& split = likeliest(verdict.splits);
    const bool leans_now = split.share >= 0.5;
    for (const bool now : {!leans_now, leans_now}) {
      next.choices[split.item] = now ? Choice::now : Choice::later;
      stack.push_back(next);
    }
  }
  open_vertices_ = std::min(
      vertices, open_vertices_ * (stack.empty() ? settings_.widening : settings_.narrowing));
}

}  // namespace twostage::internal::dense
