#include <algorithm>
#include <cmath>
#include <cstdint>

#include "linear/multipliers.hpp"
#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "model/graph.hpp"
#include "model/rules.hpp"
#include "problems/lemon.hpp"
#include "relax/hull.hpp"

// After our own header for LEMON, which silences its warnings.
#include <lemon/gomory_hu.h>

namespace twostage::internal {
namespace {

/// Finds the broken odd sets within one connected piece of a point's fractional edges (Padberg and
/// Rao). Join each vertex to a spare one by what its row leaves over. An odd set is then broken
/// exactly if the cut round it is below 1, and a least such cut is in the Gomory-Hu tree.
void add_odd_cuts(const EdgeShares& piece, const std::vector<double>& point,
                  std::vector<VertexSet>& sets) {
  using Graph = lemon::SmartGraph;
  using Capacities = Graph::EdgeMap<std::int64_t>;
  const auto scaled = [](double share) { return std::llround(std::ldexp(share, 40)); };

  std::vector<int> vertices;
  for (const EdgeShare& edge : piece) vertices.insert(vertices.end(), {edge.ends.u, edge.ends.v});
  std::sort(vertices.begin(), vertices.end());
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  const int count = static_cast<int>(vertices.size());

  Graph graph;
  Capacities capacities(graph);
  for (int node = 0; node <= count; ++node) graph.addNode();
  const auto join = [&](int a, int b, double share) {
    capacities.set(graph.addEdge(Graph::nodeFromId(a), Graph::nodeFromId(b)), scaled(share));
  };
  std::vector<double> left(count, 1);
  for (const EdgeShare& edge : piece) {
    const auto take = [&](int vertex) {
      const auto at = std::lower_bound(vertices.begin(), vertices.end(), vertex) - vertices.begin();
      left[at] -= point[edge.column];
      return static_cast<int>(at);
    };
    join(take(edge.ends.u), take(edge.ends.v), point[edge.column]);
  }
  for (int node = 0; node < count; ++node) join(node, count, std::max(0.0, left[node]));

  lemon::GomoryHu<Graph, Capacities> tree(graph, capacities);
  tree.run();
  Graph::NodeMap<bool> side(graph);
  for (Graph::NodeIt node(graph); node != lemon::INVALID; ++node) {
    const Graph::Node parent = tree.predNode(node);
    if (parent == lemon::INVALID || tree.predValue(node) > scaled(1 - 20 * least_share)) continue;
    tree.minCutMap(node, parent, side);
    std::vector<int> set;
    for (int at = 0; at < count; ++at) {
      if (side[Graph::nodeFromId(at)] != side[Graph::nodeFromId(count)])
        set.push_back(vertices[at]);
    }
    const int size = static_cast<int>(set.size());
    if (size % 2 == 1) sets.push_back({std::move(set), size / 2});
  }
}

class MatchingHull final : public Hull {
 public:
  explicit MatchingHull(const Instance& instance)
      : instance_(instance), bipartite_(bipartition(Adjacency(instance)).has_value()) {}

  int most_vertices() const override { return 5'000; }

  std::vector<int> useful_later(const std::vector<double>& gains) const override {
    const ProblemRules& rules = rules_of(instance_);
    std::vector<int> edges;
    for (int edge = 0; edge < instance_.edge_count(); ++edge) {
      if (!is_available(gains[edge]) || instance_.edge(edge).u == instance_.edge(edge).v) continue;
      if (gains[edge] > 0 || !rules.may_leave_out(instance_, edge)) edges.push_back(edge);
    }
    return edges;
  }

  void add_rows(const EdgeShares& shares, linear::Program& program) const override {
    std::vector<linear::Terms> rows(instance_.vertex_count());
    for (const EdgeShare& share : shares) {
      for (const int end : {share.ends.u, share.ends.v}) rows[end].push_back({share.column, 1});
    }
    for (int vertex = 0; vertex < instance_.vertex_count(); ++vertex) {
      const bool required = instance_.required(vertex);
      if (rows[vertex].size() < 2 && !required) continue;
      program.add_row(span_of(rows[vertex]), {required ? 1.0 : 0.0, 1});
    }
  }

  std::vector<double> guess_duals(const linear::Program& program, Budget& budget) const override {
    return linear::guess_optimum(program, {}, budget).duals;
  }

  std::vector<VertexSet> sets_to_check(const EdgeShares& shares,
                                       const std::vector<double>& point) const override {
    if (bipartite_) return {};
    EdgeShares fractional;
    DisjointSets joined(instance_.vertex_count());
    for (const EdgeShare& share : shares) {
      if (point[share.column] < least_share || point[share.column] > 1 - least_share) continue;
      fractional.push_back(share);
      joined.unite(share.ends.u, share.ends.v);
    }
    std::vector<EdgeShares> pieces(instance_.vertex_count());
    for (const EdgeShare& share : fractional) pieces[joined.find(share.ends.u)].push_back(share);
    std::vector<VertexSet> sets;
    for (const EdgeShares& piece : pieces) {
      if (piece.size() >= 3) add_odd_cuts(piece, point, sets);
    }
    return sets;
  }

 private:
  const Instance& instance_;
  bool bipartite_;
};

}  // namespace

std::unique_ptr<Hull> make_matching_hull(const Instance& instance) {
  return std::make_unique<MatchingHull>(instance);
}

}  // namespace twostage::internal
