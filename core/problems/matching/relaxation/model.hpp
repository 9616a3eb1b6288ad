#pragma once

#include <vector>

#include "exact/part.hpp"

namespace twostage::internal {

/// A matching part, laid out for its linear relaxation:
///
///   maximise    sum c_e x_e + sum_s mass_s sum d_es y_es
///   subject to  x(edges at v) + y_s(edges at v) <= 1                 for each vertex and scenario
///               x(edges in S) + y_s(edges in S) <= (|S| - 1) / 2     for some odd sets S
///
/// x_e takes the edge now and y_es in scenario s. With the model's `unit`, c_e = w_0 / unit and
/// d_es = p_s w_s / (mass_s unit), so that all costs and duals are near 1. The dual is
///
///   minimise    sum_v P_v + sum_S mass_s b_S (|S| - 1) / 2,   where P_v = sum_s mass_s a_vs
///   subject to  a_us + a_vs + (b_S of the sets of s around e) >= d_es     for each y_es, e = uv
///               P_u + P_v + (mass_s b_S of the sets around e) >= c_e      for each x_e
///               a, b >= 0
///
/// The code calls a_vs a dual and P_v a price. Odd sets are from Edmonds, "Maximum matching and a
/// polyhedron with 0,1-vertices" (1965).
///
/// Each edge is listed once, as a link of the end that comes first in `order`. Scenarios are
/// padded to a whole number of lanes, and y_es is known as column `link * width + s`.
struct MatchingModel {
  struct Link {
    int near = 0;
    int far = 0;
    int edge = 0;  ///< In the part.
  };

  /// A first-stage candidate.
  struct Candidate {
    int u = 0;
    int v = 0;
    double cost = 0;  ///< c_e
  };

  explicit MatchingModel(const Part& source);

  const Part& part;
  int vertex_count;
  int groups;  ///< Of lanes.
  int width;   ///< groups * kLanes
  bool bipartite = true;
  double unit = 1;           ///< The part's weight that counts as 1 here: a typical chosen edge.
  std::vector<double> mass;  ///< Each scenario's share of the worths; 0 for padding.
  std::vector<int> order;
  std::vector<Link> links;
  std::vector<int> links_from;  ///< Vertex v's links are those from [v] up to links_to[v].
  std::vector<int> links_to;
  std::vector<std::vector<int>> links_at;       ///< By vertex, at either end. Empty if bipartite.
  std::vector<Candidate> candidates;            ///< In the order of Part::candidates.
  std::vector<std::vector<int>> candidates_at;  ///< By vertex.
};

}  // namespace twostage::internal
