#pragma once

#include <vector>

#include "rewrite/rewriting.hpp"

namespace twostage::internal {

/// A matching with capacities and penalties, laid out as one without.
///
/// - A vertex of c places becomes c copies, each with a copy of every edge. An edge cannot then be
///   taken twice, because its other end has one place.
/// - A place with a penalty becomes required, and gets a partner of its own. Their edge is
///   unavailable now, and later weighs the scenario's penalty.
/// - Places beyond the vertex's degree are always empty. One vertex stands for them all, so a huge
///   capacity costs nothing.
///
/// The first copy of each vertex and edge keeps its index. The instance must outlive this.
class Places {
 public:
  /// Throws Error "too-large" if the layout, with this many scenarios, would pass the limits.
  Places(const Instance& original, int scenarios);

  /// The plainer instance with all its weights.
  Rewriting rewriting() const;

  /// Its graph alone, with one scenario and no weights to speak of.
  Instance graph() const;

  const std::vector<int>& edge_of() const { return edge_of_; }
  const std::vector<int>& vertex_of() const { return vertex_of_; }

  /// Gives each of these edges a place of its own, while there are places.
  EdgeSet seat(const EdgeSet& edges) const;

  /// Gains for the copies from those of the original's edges, and for the partners' edges from the
  /// penalties in this scenario or, with `on_average`, from their expectation.
  void spread(const std::vector<double>& gains, int scenario, std::vector<double>& copied) const;
  static constexpr int on_average = -1;

 private:
  /// The edge that leaves `places` places of the vertex empty.
  struct Vacancy {
    int vertex;
    double places;
  };

  void count_copies(int scenarios);
  void add_edges();
  void add_vacancies(int vertex);
  int add_vertex(int own, bool required);
  /// The end that has the more copies.
  int shared_end(int edge) const;
  bool is_usable(int edge) const;
  int copy_of_vertex(int vertex, int copy) const;
  double vacancy_gain(const Vacancy& vacancy, int scenario) const;
  InstanceData without_weights() const;

  const Instance& original_;
  std::vector<int> copies_;         ///< By original vertex.
  std::vector<int> second_vertex_;  ///< By original vertex, the index of its second copy.
  std::vector<int> second_edge_;    ///< Likewise by original edge.
  std::vector<int> vertex_of_;
  std::vector<bool> required_;
  std::vector<Edge> edges_;
  std::vector<int> edge_of_;
  std::vector<Vacancy> vacancies_;  ///< Of the last edges, in order.
};

}  // namespace twostage::internal
