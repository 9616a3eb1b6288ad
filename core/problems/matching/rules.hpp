#pragma once

#include "model/rules.hpp"

namespace twostage::internal {

/// Maximum-weight matching: no two edges share a vertex. Its parts are connected components.
class MatchingRules : public ProblemRules {
 public:
  const char* name() const override { return "matching"; }
  void check(const InstanceData& data) const override;
  bool has_places() const override { return true; }
  bool may_leave_out(const Instance& instance, int edge) const override {
    const auto [u, v] = instance.edge(edge);
    return !instance.required(u) && !instance.required(v) && !instance.has_penalty(u) &&
           !instance.has_penalty(v);
  }
  std::unique_ptr<Oracle> make_oracle(const Instance& instance) const override;
  std::optional<Conflict> find_conflict(const Instance& instance,
                                        const EdgeSet& edges) const override;
  std::optional<Obstacle> find_obstacle(const Instance& instance, const EdgeSet& fixed,
                                        const EdgeSet& usable, int scenario) const override;
  EdgeSet take_greedily(const Instance& instance, const std::vector<int>& edges) const override;
  /// Theorem 7: the number of matchings that cover the edges may stand in for r. It is Δ in a
  /// bipartite graph (König), and Δ + 1 in a simple one (Vizing).
  std::optional<int> guarantee_order(const Instance& instance, int scenarios) const override;
  std::vector<int> label_parts(const Instance& instance) const override;
  /// A matched edge has two ends, so each vertex gets half of its heaviest edge.
  double quick_bound(const Part& part) const override;
  /// Large chains and trees go to their dynamic programs.
  std::optional<Plan> solve_by_shape(const Part& part, const Context& context) const override;
  Item branches_on() const override { return Item::vertex; }
  std::unique_ptr<Method> make_method(const Part& part, const Context& context) const override;
  /// The chosen edges at a vertex fit its places, and fill those of a required vertex.
  void add_rows(const InstanceData& data, ScenarioColumns& columns,
                NamedProgram& program) const override;
  int terms_per_edge() const override { return 4; }
};

}  // namespace twostage::internal
