#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// Each vertex's edges, by ascending index. Loops are left out, since no plan has one.
class Adjacency {
 public:
  struct Arc {
    int to;
    int edge;
  };
  struct Arcs {
    const Arc* first;
    const Arc* last;
    const Arc* begin() const { return first; }
    const Arc* end() const { return last; }
  };

  explicit Adjacency(const Instance& instance);
  /// Of these edges alone.
  Adjacency(const Instance& instance, const EdgeSet& edges);
  /// Of any graph.
  Adjacency(int vertex_count, const std::vector<Edge>& edges);

  int vertex_count() const { return static_cast<int>(start_.size()) - 1; }
  int degree(int vertex) const { return start_[vertex + 1] - start_[vertex]; }
  Arcs arcs(int vertex) const {
    return {arcs_.data() + start_[vertex], arcs_.data() + start_[vertex + 1]};
  }

 private:
  Adjacency(int vertex_count, const std::vector<Edge>& ends, const EdgeSet& edges);

  std::vector<int> start_;
  std::vector<Arc> arcs_;
};

/// A breadth-first forest that spans the graph.
struct Forest {
  std::vector<int> order;        ///< Every vertex, parents before their children.
  std::vector<int> parent;       ///< -1 at a root.
  std::vector<int> parent_edge;  ///< -1 at a root.
};

/// Roots one component at `first_root`, and each of the others at its lowest vertex.
Forest breadth_first_forest(const Adjacency& adjacency, int first_root = 0);

/// Each vertex's side, 0 or 1, or nothing if the graph has an odd cycle.
std::optional<std::vector<std::uint8_t>> bipartition(const Adjacency& adjacency);

bool has_parallel_edges(const Adjacency& adjacency);

int max_degree(const Adjacency& adjacency);

}  // namespace twostage::internal
