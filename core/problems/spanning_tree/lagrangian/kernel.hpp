#pragma once

#include <cmath>
#include <vector>

#include "exact/part.hpp"
#include "model/accurate_sum.hpp"
#include "problems/spanning_tree/lagrangian/objective.hpp"
#include "problems/spanning_tree/lagrangian/settings.hpp"
#include "search/method.hpp"
#include "search/monitor.hpp"

namespace twostage::internal::lagrangian {

/// A sum, and the sum of its absolute terms: the scale of its rounding error.
struct Total {
  AccurateSum sum;
  double magnitude = 0;

  void add(double term) {
    sum.add(term);
    magnitude += std::abs(term);
  }
};

/// One scenario's graph after everything that it is sure to take has been contracted.
struct ScenarioGraph {
  struct Late {
    int u = 0;
    int v = 0;
    double gain = 0;  ///< w_s. It is -inf across a gap, which only the first stage can close.
  };

  int vertex_count = 0;
  std::vector<Edge> early;  ///< The ends of each of Kernel::open.
  /// A maximum spanning tree by w_s, heaviest first. Whatever the first stage is, some best
  /// completion uses these edges alone.
  std::vector<Late> late;
  Total contracted;  ///< The late edges that are gone.
};

/// What is left of a spanning-tree subproblem: k open edges, and in each scenario a graph of at
/// most k + 1 vertices. An open edge's index here is its place.
struct Kernel {
  Kernel(const Objective& objective, const Settings& settings, Monitor& monitor)
      : objective(&objective), settings(&settings), monitor(&monitor) {}

  int size() const { return static_cast<int>(open.size()); }
  int scenario_count() const { return static_cast<int>(scenarios.size()); }

  // All kernels of a part share these three.
  const Objective* objective;
  const Settings* settings;
  Monitor* monitor;

  std::vector<int> open;      ///< By place, ascending: the edge's index in a list of choices.
  std::vector<double> gains;  ///< By place: w_0.
  std::vector<ScenarioGraph> scenarios;
  EdgeSet taken;     ///< Decided for the first stage,
  Total taken_gain;  ///< and what they gain.
};

/// The kernel of a whole part, with its candidates open. It is not contracted yet.
Kernel make_kernel(const Part& part, const Objective& objective, const Settings& settings,
                   Monitor& monitor);

/// Makes these choices, by edge. False if no plan agrees with them, because the `now` edges hold a
/// cycle or no open edge is left to close some gap. O(r k α).
bool contract(Kernel& kernel, const std::vector<Choice>& choices);

/// The same problem with only the edges at these places, which ascend, as candidates. Its values
/// leave out whatever does not depend on them, gaps included.
Kernel restricted(const Kernel& kernel, const std::vector<int>& places);

}  // namespace twostage::internal::lagrangian
