#pragma once

#include "problems/matching/dense/node_solver.hpp"

namespace twostage::internal::dense {

/// Looks for a better plan between the best one and a node's point, after Danna, Rothberg and Le
/// Pape, "Exploring relaxation induced neighborhoods to improve MIP solutions" (2005).
///
/// The vertices on which the two disagree most stay open, the rest are decided as the plan has
/// them, and a short depth-first search follows. It opens more vertices after a search that
/// finished, and fewer after one that did not.
class NeighbourhoodSearch {
 public:
  explicit NeighbourhoodSearch(const Settings::Neighbourhoods& settings = {})
      : settings_(settings) {}

  /// `node` must be the last that the solver worked on, and still open.
  void run(NodeSolver& solver, const Subproblem& node, Incumbent& incumbent, Budget& budget);

 private:
  Subproblem neighbourhood(const NodeSolver& solver, const Subproblem& node,
                           const std::vector<bool>& cover) const;

  Settings::Neighbourhoods settings_;
  double open_vertices_ = 0;
};

}  // namespace twostage::internal::dense
