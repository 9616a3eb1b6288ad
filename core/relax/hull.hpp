#pragma once

#include <memory>
#include <vector>

#include "linear/program.hpp"
#include "model/budget.hpp"
#include "twostage/instance.hpp"

namespace twostage::internal {

/// A column of the relaxation, as one scenario sees it: an edge taken now, or then.
struct EdgeShare {
  Edge ends;
  int column;
  double gain;  ///< Before the scenario's probability.
  bool now;
};

/// The edges taken now, then the scenario's own.
using EdgeShares = std::vector<EdgeShare>;

/// The row "the edges with both ends among these vertices add up to at most `most`".
struct VertexSet {
  std::vector<int> vertices;
  int most;
};

/// The convex hull of a problem's solutions: a few rows that are always there, and exponentially
/// many over sets of vertices. It refers to the instance, which must outlive it.
class Hull {
 public:
  Hull() = default;
  Hull(const Hull&) = delete;
  Hull& operator=(const Hull&) = delete;
  virtual ~Hull() = default;

  /// The most vertices × scenarios that relax() takes, which holds most instances to seconds.
  virtual int most_vertices() const = 0;

  /// The edges that a scenario with these gains may need to add, whatever is taken now.
  virtual std::vector<int> useful_later(const std::vector<double>& gains) const = 0;

  /// Adds one scenario's first rows.
  virtual void add_rows(const EdgeShares& shares, linear::Program& program) const = 0;

  /// Where the simplex method starts, once every scenario has added them.
  virtual std::vector<double> guess_duals(const linear::Program& program, Budget& budget) const = 0;

  /// If the point keeps these sets' rows, the hull has a point with its first stage that gains as
  /// much.
  virtual std::vector<VertexSet> sets_to_check(const EdgeShares& shares,
                                               const std::vector<double>& point) const = 0;
};

/// A row for each vertex and, unless the graph is bipartite, Edmonds' odd sets.
std::unique_ptr<Hull> make_matching_hull(const Instance& instance);

/// n - 1 edges in all, and fewer than |S| within each set S.
std::unique_ptr<Hull> make_spanning_tree_hull(const Instance& instance);

/// Values below this are 0, and a row may be exceeded by five times as much.
inline constexpr double least_share = 1e-7;

}  // namespace twostage::internal
