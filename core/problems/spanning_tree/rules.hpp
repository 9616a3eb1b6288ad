#pragma once

#include "model/rules.hpp"

namespace twostage::internal {

/// Spanning tree, in either sense. Its parts are blocks (biconnected components).
class SpanningTreeRules final : public ProblemRules {
 public:
  const char* name() const override { return "spanning tree"; }
  /// Throws "disconnected" unless the graph is connected.
  void check(const InstanceData& data) const override;
  bool may_leave_out(const Instance& /*instance*/, int /*edge*/) const override { return false; }
  std::unique_ptr<Oracle> make_oracle(const Instance& instance) const override;
  std::optional<Conflict> find_conflict(const Instance& instance,
                                        const EdgeSet& edges) const override;
  /// The vertices outside the largest component.
  std::optional<Obstacle> find_obstacle(const Instance& instance, const EdgeSet& fixed,
                                        const EdgeSet& usable, int scenario) const override;
  EdgeSet take_greedily(const Instance& instance, const std::vector<int>& edges) const override;
  /// The proofs need every edge to be available at every stage.
  std::optional<int> guarantee_order(const Instance& instance, int scenarios) const override;
  std::vector<int> label_parts(const Instance& instance) const override;
  /// A tree gives one edge to each vertex but its root, so those get their heaviest.
  double quick_bound(const Part& part) const override;
  std::optional<Plan> solve_by_shape(const Part& /*part*/,
                                     const Context& /*context*/) const override {
    return std::nullopt;
  }
  Item branches_on() const override { return Item::edge; }
  std::unique_ptr<Method> make_method(const Part& part, const Context& context) const override;
  /// The chosen edges point away from vertex 0, one into every other vertex, and carry a unit of
  /// flow to each. With a flow for each vertex a scenario's relaxation is exact. One shared flow is
  /// weaker, but grows only with the number of edges, so a large graph gets that.
  void add_rows(const InstanceData& data, ScenarioColumns& columns,
                NamedProgram& program) const override;
  int terms_per_edge() const override { return 14; }
};

}  // namespace twostage::internal
