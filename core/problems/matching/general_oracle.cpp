#include "problems/matching/general_oracle.hpp"

// LEMON copies arcs that it has not set yet, and GCC reports that even from a system header.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>

namespace twostage::internal {
namespace {

using Graph = lemon::SmartGraph;

/// A LEMON read map over a plain vector.
struct ScaledGains {
  using Key = Graph::Edge;
  using Value = std::int64_t;

  Value operator[](Key edge) const { return values[Graph::id(edge)]; }

  std::vector<Value> values;
};

using Blossoms = lemon::MaxWeightedMatching<Graph, ScaledGains>;

}  // namespace
}  // namespace twostage::internal

// LEMON reads the matching out of nested blossoms by recursion, and a browser's call stack is
// too small for thousands of them. This specialisation, for our own map type only, uses a work
// list. It leaves out the dual solution, which we do not ask for.
template <>
void twostage::internal::Blossoms::extractBlossom(int blossom, const Node& base,
                                                  const Arc& matching) {
  if (_blossom_set->trivial(blossom)) {
    (*_matching)[base] = matching;
    return;
  }
  struct Opening {
    int blossom;
    Node base;
    Arc matching;
  };
  std::vector<Opening> pending{{blossom, base, matching}};
  std::vector<int> cycle;
  while (!pending.empty()) {
    const Opening outer = pending.back();
    pending.pop_back();
    if (_blossom_set->trivial(outer.blossom)) {
      (*_matching)[outer.base] = outer.matching;
      continue;
    }
    cycle.clear();
    _blossom_set->split(outer.blossom, std::back_inserter(cycle));
    const int holder = _blossom_set->find(outer.base);
    std::rotate(cycle.begin(), std::find(cycle.begin(), cycle.end(), holder), cycle.end());
    // The part that holds the base is matched outwards, and the others pair up round the cycle.
    pending.push_back({holder, outer.base, outer.matching});
    for (std::size_t i = 2; i < cycle.size(); i += 2) {
      const Arc link = (*_blossom_data)[cycle[i]].next;
      pending.push_back({cycle[i], _graph.source(link), link});
      pending.push_back({cycle[i - 1], _graph.target(link), _graph.oppositeArc(link)});
    }
  }
}

namespace twostage::internal {
namespace {

class GeneralMatchingOracle final : public Oracle {
 public:
  explicit GeneralMatchingOracle(const Instance& instance)
      : instance_(instance), node_of_(instance.vertex_count(), absent) {}

  EdgeSet complete(const std::vector<double>& gains, const EdgeSet& fixed) override {
    build_graph(gains, fixed);
    if (usable_.empty()) return {};
    scale(gains);

    Blossoms blossoms(graph_, scaled_);
    blossoms.run();
    EdgeSet added;
    for (int i = 0; i < static_cast<int>(usable_.size()); ++i) {
      if (blossoms.matching(Graph::edgeFromId(i))) added.push_back(usable_[i]);
    }
    return added;
  }

 private:
  static constexpr int absent = -1;
  static constexpr int blocked = -2;

  void build_graph(const std::vector<double>& gains, const EdgeSet& fixed) {
    graph_.clear();
    usable_.clear();
    mark_ends(fixed, blocked);
    for (int edge = 0; edge < instance_.edge_count(); ++edge) {
      const auto [u, v] = instance_.edge(edge);
      if (gains[edge] <= 0 || u == v || node_of_[u] == blocked || node_of_[v] == blocked) continue;
      const Graph::Node from = node(u);
      graph_.addEdge(from, node(v));
      usable_.push_back(edge);
    }
    mark_ends(fixed, absent);
    mark_ends(usable_, absent);
  }

  void mark_ends(const EdgeSet& edges, int mark) {
    for (const int edge : edges) {
      node_of_[instance_.edge(edge).u] = node_of_[instance_.edge(edge).v] = mark;
    }
  }

  Graph::Node node(int vertex) {
    if (node_of_[vertex] == absent) node_of_[vertex] = Graph::id(graph_.addNode());
    return Graph::nodeFromId(node_of_[vertex]);
  }

  void scale(const std::vector<double>& gains) {
    constexpr int bits = 54;
    double largest = 0;
    for (const int edge : usable_) largest = std::max(largest, gains[edge]);
    // A power of two keeps whole numbers exact. It comes in two halves since, for the tiniest
    // gains, it is beyond the range of a double.
    const int shift = bits - 1 - std::ilogb(largest);
    const double low = std::ldexp(1.0, shift / 2);
    const double high = std::ldexp(1.0, shift - shift / 2);
    scaled_.values.clear();
    for (const int edge : usable_) {
      const auto scaled = static_cast<std::int64_t>(gains[edge] * low * high);
      scaled_.values.push_back(std::max<std::int64_t>(scaled, 1));
    }
  }

  const Instance& instance_;
  std::vector<int> node_of_;  // All `absent` between calls.
  EdgeSet usable_;            // The instance's edge for each edge of `graph_`.
  Graph graph_;
  ScaledGains scaled_;
};

}  // namespace

std::unique_ptr<Oracle> make_general_matching_oracle(const Instance& instance) {
  return std::make_unique<GeneralMatchingOracle>(instance);
}

}  // namespace twostage::internal
