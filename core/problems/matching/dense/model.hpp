#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "exact/part.hpp"
#include "model/lanes.hpp"
#include "model/risk.hpp"
#include "problems/matching/dense/scaling.hpp"

namespace twostage::internal::dense {

/// A matching part, plain or full, laid out for its linear relaxation:
///
///   maximise    sum c_e x_e + sum_s m_s sum d_es y_es
///   subject to  x(edges at v) + y_s(edges at v) <= 1                 for each vertex and scenario
///               x(edges in S) + y_s(edges in S) <= (|S| - 1) / 2     for some odd sets S
///
/// x_e takes the edge now and y_es in scenario s. A required vertex's rows are equations, and an
/// unavailable edge has no column. c and d are the weights after Scaling, and m_s is the scenario's
/// mass. The dual is
///
///   minimise    sum_v P_v + sum_S m_s b_S (|S| - 1) / 2,   where P_v = sum_s m_s a_vs
///   subject to  a_us + a_vs + (b_S of the sets of s around e) >= d_es     for each y_es, e = uv
///               P_u + P_v + (m_s b_S of the sets around e) >= c_e         for each x_e
///               b >= 0, and a >= 0 unless the vertex is required
///
/// The code calls a_vs a dual and P_v a vertex dual. Odd sets are from Edmonds, "Maximum matching
/// and a polyhedron with 0,1-vertices" (1965). The cuts of odd_cycles.hpp join as further rows,
/// whose duals are charged to their columns as b is.
///
/// Under a risk the objective is the least expectation over a set of probabilities q, so each q
/// gives a relaxation. They differ in m alone, which is in proportion to q.
///
/// An edge is a link, whose near end is the one that comes first in `order`. Scenarios are
/// padded to a whole number of lanes.
struct MatchingModel {
  /// A lower cost is raised to this, which keeps bounds valid and single precision in range.
  static constexpr double kLeastCost = -1e18;

  struct Link {
    int near = 0;
    int far = 0;
    int edge = 0;  ///< In the part.
  };

  /// An edge that the first stage may take.
  struct Candidate {
    int u = 0;
    int v = 0;
    double cost = 0;  ///< c_e
  };

  /// A link or a candidate, as seen from one of its ends.
  struct Neighbour {
    int index = 0;
    int vertex = 0;
  };

  explicit MatchingModel(const Part& source, const Settings& chosen = {});

  int row(int vertex, int scenario) const { return vertex * width + scenario; }
  int row_count() const { return vertex_count * width; }

  /// d_es, or `impossible` if the edge is unavailable or could not pay.
  double cost(const Link& link, int scenario) const {
    const double weight = part.second(link.edge, scenario);
    const double shift = scaling.shift[link.near] + scaling.shift[link.far];
    const double least = required[link.near] || required[link.far] ? impossible : 0;
    const double scaled = (weight - shift) * cost_factor[scenario] / scaling.unit;
    return weight > least ? larger(kLeastCost, scaled) : impossible;
  }

  /// Writes m for these probabilities, and 0 for the padding.
  void masses(const std::vector<double>& probabilities, std::vector<double>& by_lane) const;

  /// A value of the program above as a gain in the part. It is rounded upward.
  double to_gain(double value) const { return offset + scaling.unit * value; }

  const Part& part;
  Settings settings;
  RiskMeasure risk;
  int vertex_count;
  int groups;  ///< Of lanes.
  int width;   ///< groups * kLanes
  bool bipartite = true;
  std::vector<int> order;
  /// By vertex. It includes those that every solution covers only because their partners are few.
  std::vector<bool> required;
  bool any_required;
  Scaling scaling;
  double offset = 0;                ///< What the shifts took from every plan.
  std::vector<double> cost_factor;  ///< By scenario: d_es for each unit of shifted weight.
  std::vector<double> mass_factor;  ///< By scenario: m_s for each unit of q_s; 0 if p_s is.
  std::vector<Link> links;
  std::vector<std::vector<Neighbour>> links_at;       ///< By vertex, at either end.
  std::vector<Candidate> candidates;                  ///< In the order of Part::candidates.
  std::vector<std::vector<Neighbour>> candidates_at;  ///< By vertex.

 private:
  /// Each vertex's side, if the graph is bipartite.
  using Sides = std::optional<std::vector<std::uint8_t>>;

  MatchingModel(const Part& source, const Settings& chosen, const Sides& sides);
  void list_links(const Sides& sides);
  void list_candidates();
};

/// The sum of a vertex's duals, which start at `duals`, by the masses of their lanes.
inline double weigh(const std::vector<double>& masses, const double* duals) {
  DoubleLanes sum{};
  for (const double* mass = masses.data(); mass != masses.data() + masses.size(); mass += kLanes) {
    sum = sum + load_lanes(mass) * load_lanes(duals);
    duals += kLanes;
  }
  return total(sum);
}

}  // namespace twostage::internal::dense
