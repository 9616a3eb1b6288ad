#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

namespace twostage {

enum class Problem { matching, spanning_tree, full_matching };
enum class Sense { max, min };

/// The weight of an edge that cannot be chosen at that stage: the infinity that nobody would
/// choose.
constexpr double unavailable(Sense sense) {
  return (sense == Sense::min ? 1 : -1) * std::numeric_limits<double>::infinity();
}

struct Edge {
  int u = 0;
  int v = 0;
};

/// The raw material of an Instance. Vertices, edges and scenarios are known by index.
struct InstanceData {
  Problem problem = Problem::matching;
  Sense sense = Sense::max;
  int vertex_count = 0;
  std::vector<Edge> edges;
  std::vector<double> probabilities;          ///< p_s
  std::vector<double> first;                  ///< w_0, by edge
  std::vector<double> second;                 ///< w_s, at [edge * scenarios + scenario]
  std::vector<std::string> vertex_names;      ///< Optional: what messages call the vertices.
  std::vector<std::string> scenario_names{};  ///< Optional, likewise.
  /// By vertex, whether a full matching must fill all its places. If this is empty and any vertex
  /// has a penalty, none must. Otherwise, if no vertex is both a `u` and a `v`, the one of those
  /// sets with the fewer places is required (`u` on a tie); failing that, every vertex is.
  std::vector<bool> required{};
  /// By vertex, its places: how many edges of a matching it may have. Empty for 1 each. Every edge
  /// needs one end with at most one place.
  std::vector<std::int64_t> capacity{};
  /// Empty, or by vertex the price of each place that a matching leaves empty: no number, one, or
  /// one for each scenario. It is at least 0 in either sense, and infinite if none may stay empty.
  std::vector<std::vector<double>> penalty{};
};

/// A two-stage problem. An Instance that exists is valid, so algorithms check nothing again:
/// weights are finite or unavailable(), probabilities sum to 1, and a spanning-tree graph is
/// connected. Whether it has a plan is for a solver to find out.
class Instance {
 public:
  /// Throws Error, naming the cause and the place, if the data is not valid.
  explicit Instance(InstanceData data);

  Problem problem() const { return data_.problem; }
  Sense sense() const { return data_.sense; }
  int vertex_count() const { return data_.vertex_count; }
  int edge_count() const { return static_cast<int>(data_.edges.size()); }
  int scenario_count() const { return static_cast<int>(data_.probabilities.size()); }

  const Edge& edge(int edge) const { return data_.edges[edge]; }
  double probability(int scenario) const { return data_.probabilities[scenario]; }
  double first(int edge) const { return data_.first[edge]; }
  double second(int edge, int scenario) const {
    return data_.second[static_cast<std::size_t>(edge) * data_.probabilities.size() + scenario];
  }

  /// Whether the vertex is one that a full matching must cover.
  bool required(int vertex) const { return !required_.empty() && required_[vertex]; }

  /// A spanning tree ignores capacities and penalties, and has 1 and 0 here.
  std::int64_t capacity(int vertex) const { return has_capacities_ ? data_.capacity[vertex] : 1; }
  bool has_penalty(int vertex) const { return has_penalties_ && !data_.penalty[vertex].empty(); }
  double penalty(int vertex, int scenario) const {
    if (!has_penalty(vertex)) return 0;
    return data_.penalty[vertex][data_.penalty[vertex].size() == 1 ? 0 : scenario];
  }
  bool has_capacities() const { return has_capacities_; }
  bool has_penalties() const { return has_penalties_; }

  const InstanceData& data() const { return data_; }

 protected:
  /// Internal: for data that was cut from a valid instance.
  struct Unchecked {};
  Instance(InstanceData data, Unchecked);

 private:
  InstanceData data_;
  std::vector<bool> required_;
  bool has_capacities_ = false;
  bool has_penalties_ = false;
};

}  // namespace twostage
