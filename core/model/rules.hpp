#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "model/conflict.hpp"
#include "model/oracle.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

class Budget;
struct Part;
class NamedProgram;
class Method;
struct MethodSettings;
class Monitor;
struct ScenarioColumns;

/// What the exact search branches on.
enum class Item : std::uint8_t { vertex, edge };

/// The label of an edge that belongs to no part.
inline constexpr int no_part = -1;

/// What the exact solver lends to the work on one part. The three outlive that work.
struct Context {
  const MethodSettings& settings;
  Monitor& monitor;
  Budget& budget;
};

/// All that one problem knows. Everything else is written once, over this interface.
///
/// A new problem is a folder in problems/ with a class that implements it. The compiler then
/// names the switches that lack a case: rules_of, and those that stay apart from the solvers on
/// purpose, such as the feasibility check.
class ProblemRules {
 public:
  /// As messages call it, such as "spanning tree".
  virtual const char* name() const = 0;

  /// Throws Error if data that is otherwise valid is no instance of this problem.
  virtual void check(const InstanceData& data) const = 0;

  /// By vertex, whether every solution must match it. Empty if the problem has no such rule.
  virtual std::vector<bool> required_vertices(const InstanceData& /*data*/) const { return {}; }

  /// Whether vertices may have capacities and penalties.
  virtual bool has_places() const { return false; }

  /// Whether a solution stays one when this edge is left out, at no price. Then it never gains less
  /// than 0, and being unavailable is the same as gaining 0.
  virtual bool may_leave_out(const Instance& instance, int edge) const = 0;

  virtual std::unique_ptr<Oracle> make_oracle(const Instance& instance) const = 0;

  /// Edges among these that no solution holds together. They are distinct, and none is a loop.
  virtual std::optional<Conflict> find_conflict(const Instance& instance,
                                                const EdgeSet& edges) const = 0;

  /// Why, in this scenario, no solution holds the `fixed` edges and only `usable` ones besides, if
  /// that is so.
  virtual std::optional<Obstacle> find_obstacle(const Instance& instance, const EdgeSet& fixed,
                                                const EdgeSet& usable, int scenario) const = 0;

  /// Goes through the edges in order, and takes each that has no conflict with those taken.
  virtual EdgeSet take_greedily(const Instance& instance, const std::vector<int>& edges) const = 0;

  /// The k of 2StageApx's guarantee k / (2k - 1) with this many possible scenarios, or nothing if
  /// the paper's ratios do not hold. The instance is a maximisation with no negative weight.
  virtual std::optional<int> guarantee_order(const Instance& instance, int scenarios) const = 0;

  /// Labels each edge with a part, from 0 to below the number of vertices, such that the parts can
  /// be solved apart. An edge that some optimal plan does without may get `no_part`; a loop must.
  virtual std::vector<int> label_parts(const Instance& instance) const = 0;

  /// A weak bound on the part's optimum, in linear time.
  virtual double quick_bound(const Part& part) const = 0;

  /// An optimal plan, if the part has a shape that needs no search and the budget lasts.
  virtual std::optional<Plan> solve_by_shape(const Part& part, const Context& context) const = 0;

  virtual Item branches_on() const = 0;
  virtual std::unique_ptr<Method> make_method(const Part& part, const Context& context) const = 0;

  /// Adds the rows of the extensive form that make one scenario's chosen edges a solution.
  virtual void add_rows(const InstanceData& data, ScenarioColumns& columns,
                        NamedProgram& program) const = 0;

  /// About how many coefficients those rows take for each edge.
  virtual int terms_per_edge() const = 0;

 protected:
  ~ProblemRules() = default;
};

/// These two are defined in problems/, which alone knows every problem.
const ProblemRules& rules_of(Problem problem);
const MethodSettings& default_method_settings();

inline const ProblemRules& rules_of(const Instance& instance) {
  return rules_of(instance.problem());
}

inline std::unique_ptr<Oracle> make_oracle(const Instance& instance) {
  return rules_of(instance).make_oracle(instance);
}

}  // namespace twostage::internal
