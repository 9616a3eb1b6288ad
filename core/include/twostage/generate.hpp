#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage {

enum class Family {
  assignment,    ///< The paper's complete bipartite graphs, `size` vertices a side.
  general,       ///< `size` vertices, each pair joined with probability `density`.
  geometric,     ///< `size` points in a square, joined when close; weights follow length.
  grid,          ///< `rows` by `columns`, or `size` by `size`.
  chain,         ///< A path of `size` vertices.
  tree,          ///< A random tree of `size` vertices.
  tight_star,    ///< Theorem 6's worst case, with r = `size`.
  tight_clique,  ///< Theorem 7's worst case, with Δ = `size`, which is even.
  theorem_1,     ///< Independent set as spanning tree: the optimum is m + α.
  theorem_3,     ///< As bipartite matching: m + α.
  theorem_4,     ///< As matching with degree 3: m + n + α.
  remark_2,      ///< As spanning tree with degree 4, corrected: m + n(n - 1) + α.
  market,        ///< `size` vertices a side in the plane, each of one side with `degree` partners.
  rides,         ///< `size` drivers, and thrice the riders, each near `degree` of them.
  pool,          ///< `size` vertices of `degree` with equal weights; a fifth of them leave.
  ratings,       ///< `size` vertices a side of `degree`, with ratings from 1 to `max_weight`.
  streets,   ///< A grid with few distinct costs, 0.7 to 1.5 times as high later. Set Sense::min.
  bargains,  ///< Links cost 1 now, and 0 or `max_weight` later. Set Sense::min.
  costs,     ///< A full matching of `rows` to `columns`, from 1 to `max_weight`. Set Sense::min.
  two_scenarios,    ///< Independent set as matching with two scenarios: n + 6m + α.
  three_scenarios,  ///< As spanning tree with three scenarios: 4m + α.
};

enum class Weights { real, integer };
enum class Probabilities { equal, uneven };

/// The graph whose independent sets a reduction encodes.
struct SourceGraph {
  std::vector<std::string> vertex_names;
  std::vector<Edge> edges;
};

/// What is left unset takes the family's default; docs/api.md lists them.
struct GenerateOptions {
  Family family = Family::assignment;
  std::uint64_t seed = 1;
  std::optional<int> size;
  std::optional<int> scenarios;
  bool correlated = false;
  std::optional<double> density;
  std::optional<int> rows;
  std::optional<int> columns;
  std::optional<Weights> weights;
  std::optional<Problem> problem;
  Sense sense = Sense::max;
  double epsilon = 0.01;  ///< Of the tight families.
  /// Of the reductions. Without it they draw a connected cubic graph of `size` vertices.
  std::optional<SourceGraph> graph;
  std::optional<int> degree;      ///< Neighbours a vertex, in the sparse families.
  std::optional<int> max_weight;  ///< Weights are drawn from 1 to this.
  std::optional<Probabilities> probabilities;
  /// The chance that a weight is unavailable. One solution stays available now, so a plan exists.
  double unavailable = 0;
};

struct Point {
  double x = 0;
  double y = 0;
};

struct Generated {
  Instance instance;
  std::string name;
  std::vector<Point> positions;  ///< By vertex, for the families that have a geometry.
  SourceGraph source;            ///< Of a reduction.
  /// For each vertex of `source`, the first-stage edges that together stand for choosing it.
  std::vector<EdgeSet> choosing_edges;
};

/// The same options give the same instance, bit for bit, on every platform.
/// Throws Error if an option is not valid, or before building an instance beyond the limits.
Generated generate(const GenerateOptions& options);

/// The independent set of a reduction's source graph that a first stage stands for, ascending.
/// An optimal plan gives a largest one.
std::vector<int> independent_set(const Generated& reduction, const EdgeSet& first);

}  // namespace twostage
