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
/// Each edge is listed once, as a link of the end that comes first in `order`. Scenarios are
/// padded to a whole number of lanes, and y_es is known as column `link * width + s`.
struct MatchingModel {
  struct Link {
    int near = 0;
    int far = 0;
    int edge = 0;  ///< In the part.
  };

  /// A first-stage candidate.
  struct Early {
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
  std::vector<std::vector<int>> links_at;  ///< By vertex, at either end. Empty if bipartite.
  std::vector<Early> early;                ///< In the order of Part::candidates.
  std::vector<std::vector<int>> early_at;  ///< By vertex.
};

}  // namespace twostage::internal
