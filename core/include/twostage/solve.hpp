#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"
#include "twostage/tables.hpp"
#include "twostage/trace.hpp"

namespace twostage {

enum class Algorithm { myopic, apx, refined, heuristic, chain_dp, tree_dp, exact };

/// `optimal` is proven to a relative 1e-9.
enum class Status { optimal, feasible };

/// Where the exact search stands.
struct Progress {
  double value = 0;  ///< The best plan's objective so far; unavailable() if there is none yet.
  double bound = 0;  ///< The optimum is no better than this.
  std::int64_t nodes = 0;
  double seconds = 0;
  EdgeSet first;  ///< The best plan's first stage; evaluate() completes it.
};

struct SolveOptions {
  Algorithm algorithm = Algorithm::exact;
  double alpha = 0.8;
  double time_limit = std::numeric_limits<double>::infinity();  ///< Seconds.
  double gap = 0;               ///< Stop once |bound - value| <= gap * |value|.
  std::size_t trace_steps = 0;  ///< How many steps to record.
  bool tables = false;          ///< Whether a dynamic program returns its tables.
  /// Called as the exact search advances. Return false to stop it.
  std::function<bool(const Progress&)> on_progress;
  Risk risk{};
  EdgeSet take{};   ///< Edges that must be chosen now. The rest of the plan is optimised.
  EdgeSet avoid{};  ///< Edges that must not be chosen now. They may be chosen later.
};

struct Result {
  Plan plan;
  double value = 0;
  Status status = Status::feasible;
  std::optional<double> bound;
  std::optional<double> guarantee;
  std::int64_t nodes = 0;
  Trace trace;
  std::optional<Tables> tables;
  /// Equals the expected `value` unless a risk is set. `status` and `bound` refer to it.
  double objective = 0;
};

/// Throws Error if the options are not valid or the algorithm does not apply to the instance;
/// "infeasible" if the instance has no plan, and "no-plan" if this run found none.
Result solve(const Instance& instance, const SolveOptions& options = {});

/// Fixes these first-stage edges and completes each scenario optimally.
/// Throws Error, naming the edges or the scenario at fault, if no feasible plan starts with them.
Result evaluate(const Instance& instance, const EdgeSet& first);
Result evaluate(const Instance& instance, const EdgeSet& first, const Risk& risk);

}  // namespace twostage
