#pragma once

#include <vector>

#include "exact/part.hpp"
#include "exact/relaxation.hpp"

namespace twostage::internal {

/// One scenario's graph after everything that it is sure to take has been contracted.
struct ScenarioGraph {
  struct Late {
    int u = 0;
    int v = 0;
    double worth = 0;
  };

  int vertex_count = 0;
  std::vector<Edge> early;  ///< The ends of each of Kernel::open.
  /// A maximum spanning tree by p_s w_s, heaviest first. Whatever the first stage is, some best
  /// completion uses these edges alone.
  std::vector<Late> late;
};

/// What is left of a spanning-tree subproblem: k open edges, and in each scenario a graph of at
/// most k + 1 vertices.
struct Kernel {
  EdgeSet open;
  EdgeSet taken;  ///< Decided for the first stage.
  std::vector<ScenarioGraph> scenarios;
  double constant = 0;   ///< The worth of all that was contracted,
  double magnitude = 0;  ///< and the sum of its absolute terms.
};

/// The kernel of a whole part, with its candidates open.
Kernel make_kernel(const Part& part);

/// The kernel once these choices, by edge, are made. Open edges that would close a cycle, or that
/// the scenarios can always replace at no loss, become `later`. False if the `now` edges hold a
/// cycle.
bool shrink(const Part& part, Kernel& kernel, std::vector<Choice>& choices);

}  // namespace twostage::internal
