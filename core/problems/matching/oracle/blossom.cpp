#include "problems/matching/oracle/blossom.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <iterator>
#include <limits>
#include <vector>

#include "model/gains.hpp"
#include "model/limits.hpp"
#include "problems/lemon.hpp"
#include "problems/matching/oracle/matching_oracle.hpp"

namespace twostage::internal {
namespace {

using Graph = lemon::SmartGraph;

__extension__ using Wide = __int128;

/// Leaves LEMON's algorithm, which has no other way out.
struct Interruption {};

/// A LEMON read map over a plain vector. The algorithm reads it all along, so it keeps the count.
template <class Integer>
struct ScaledGains {
  using Key = Graph::Edge;
  using Value = Integer;

  /// Each read comes with work on heaps.
  static constexpr int steps_a_read = 32;
  static constexpr unsigned reads_a_count = 1024;

  Value operator[](Key edge) const {
    if (++reads % reads_a_count == 0 && !allows(steps_a_read * reads_a_count)) throw Interruption{};
    return values[Graph::id(edge)];
  }

  std::vector<Value> values;
  std::function<bool(double steps)> allows;
  mutable unsigned reads = 0;
};

template <class Integer>
using Blossoms = lemon::MaxWeightedMatching<Graph, ScaledGains<Integer>>;

/// A blossom whose base is matched outwards by this arc.
struct Opening {
  int blossom;
  Graph::Node base;
  Graph::Arc matching;
};

/// LEMON reads the matching out of nested blossoms by recursion, and a browser's call stack is too
/// small for thousands of them. This does it with a work list, for our own map types only. It
/// leaves out the dual solution, which we do not ask for.
template <class Sets, class Data, class Matching>
void open_blossom(const Graph& graph, Sets& sets, const Data& data, Matching& matching,
                  const Opening& outermost) {
  if (sets.trivial(outermost.blossom)) {
    matching[outermost.base] = outermost.matching;
    return;
  }
  std::vector<Opening> pending{outermost};
  std::vector<int> cycle;
  while (!pending.empty()) {
    const Opening outer = pending.back();
    pending.pop_back();
    if (sets.trivial(outer.blossom)) {
      matching[outer.base] = outer.matching;
      continue;
    }
    cycle.clear();
    sets.split(outer.blossom, std::back_inserter(cycle));
    const int holder = sets.find(outer.base);
    std::rotate(cycle.begin(), std::find(cycle.begin(), cycle.end(), holder), cycle.end());
    // The part that holds the base is matched outwards, and the others pair up round the cycle.
    pending.push_back({holder, outer.base, outer.matching});
    for (std::size_t i = 2; i < cycle.size(); i += 2) {
      const Graph::Arc link = data[cycle[i]].next;
      pending.push_back({cycle[i], graph.source(link), link});
      pending.push_back({cycle[i - 1], graph.target(link), graph.oppositeArc(link)});
    }
  }
}

}  // namespace
}  // namespace twostage::internal

template <>
void twostage::internal::Blossoms<std::int64_t>::extractBlossom(int blossom, const Node& base,
                                                                const Arc& matching) {
  twostage::internal::open_blossom(_graph, *_blossom_set, *_blossom_data, *_matching,
                                   {blossom, base, matching});
}

template <>
void twostage::internal::Blossoms<twostage::internal::Wide>::extractBlossom(int blossom,
                                                                            const Node& base,
                                                                            const Arc& matching) {
  twostage::internal::open_blossom(_graph, *_blossom_set, *_blossom_data, *_matching,
                                   {blossom, base, matching});
}

namespace twostage::internal {
namespace {

/// The largest gain gets `bits` bits, and a required end is worth 2 to the `required_bit`.
template <class Integer, int bits, int required_bit>
class BlossomOracle final : public MatchingOracle {
 public:
  BlossomOracle(const Instance& instance, const std::vector<bool>& required)
      : MatchingOracle(instance, required),
        required_count_(std::count(required.begin(), required.end(), true)),
        node_of_(instance.vertex_count(), absent) {
    scaled_.allows = [this](double steps) { return allows(steps); };
  }

 private:
  static constexpr int absent = -1;
  static constexpr int blocked = -2;

  std::optional<EdgeSet> solve(const std::vector<double>& gains, const EdgeSet& fixed) override {
    try {
      if (allows(0)) return solve_fully(gains, fixed);
    } catch (const Interruption&) {
      graph_.clear();
    }
    return finish_greedily(gains, fixed, {}, std::vector(node_of_.size(), Dual{0.5, 0}));
  }

  std::optional<EdgeSet> solve_fully(const std::vector<double>& gains, const EdgeSet& fixed) {
    build_graph(gains, fixed);
    EdgeSet added = usable_.empty() ? EdgeSet{} : match(gains);
    int covered = 0;
    for (const int edge : fixed) covered += required_ends(edge);
    for (const int edge : added) covered += required_ends(edge);
    if (covered < required_count_) return std::nullopt;
    return added;
  }

  int required_ends(int edge) const {
    const auto [u, v] = instance().edge(edge);
    return static_cast<int>(required(u)) + static_cast<int>(required(v));
  }

  EdgeSet match(const std::vector<double>& gains) {
    scale(gains);
    Blossoms<Integer> blossoms(graph_, scaled_);
    blossoms.run();
    EdgeSet added;
    for (int i = 0; i < static_cast<int>(usable_.size()); ++i) {
      if (blossoms.matching(Graph::edgeFromId(i))) added.push_back(usable_[i]);
    }
    return added;
  }

  void build_graph(const std::vector<double>& gains, const EdgeSet& fixed) {
    graph_.clear();
    usable_.clear();
    mark_ends(fixed, blocked);
    for (int edge = 0; edge < instance().edge_count(); ++edge) {
      const auto [u, v] = instance().edge(edge);
      if (gains[edge] <= (required_ends(edge) > 0 ? impossible : 0)) continue;
      if (u == v || node_of_[u] == blocked || node_of_[v] == blocked) continue;
      const Graph::Node from = node(u);
      graph_.addEdge(from, node(v));
      usable_.push_back(edge);
    }
    mark_ends(fixed, absent);
    mark_ends(usable_, absent);
  }

  void mark_ends(const EdgeSet& edges, int mark) {
    for (const int edge : edges) {
      node_of_[instance().edge(edge).u] = node_of_[instance().edge(edge).v] = mark;
    }
  }

  Graph::Node node(int vertex) {
    if (node_of_[vertex] == absent) node_of_[vertex] = Graph::id(graph_.addNode());
    return Graph::nodeFromId(node_of_[vertex]);
  }

  void scale(const std::vector<double>& gains) {
    double largest = std::numeric_limits<double>::denorm_min();
    for (const int edge : usable_) largest = std::max(largest, std::abs(gains[edge]));
    // A power of two keeps whole numbers exact. It comes in two halves since, for the tiniest
    // gains, it is beyond the range of a double.
    const int shift = bits - 1 - std::ilogb(largest);
    const double low = std::ldexp(1.0, shift / 2);
    const double high = std::ldexp(1.0, shift - shift / 2);
    scaled_.values.clear();
    for (const int edge : usable_) {
      const auto scaled = static_cast<Integer>(gains[edge] * low * high);
      const Integer bonus = required_ends(edge) * (Integer{1} << required_bit);
      scaled_.values.push_back(std::max<Integer>(scaled + bonus, 1));
    }
  }

  std::ptrdiff_t required_count_;
  std::vector<int> node_of_;  // All `absent` between calls.
  EdgeSet usable_;            // The instance's edge for each edge of `graph_`.
  Graph graph_;
  ScaledGains<Integer> scaled_;
};

}  // namespace

std::unique_ptr<Oracle> make_blossom_oracle(const Instance& instance,
                                            const std::vector<bool>& required) {
  if (std::find(required.begin(), required.end(), true) == required.end()) {
    return std::make_unique<BlossomOracle<std::int64_t, 54, 0>>(instance, required);
  }
  static_assert(max_vertices < (1 << (116 - 96)), "One required end outweighs any two matchings.");
  return std::make_unique<BlossomOracle<Wide, 96, 116>>(instance, required);
}

}  // namespace twostage::internal
