#pragma once

#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"
#include "twostage/solve.hpp"

namespace twostage {

struct Interval {
  double low = 0;
  double high = 0;
};

/// A plan's whole weight in each scenario, first stage included.
struct Outcomes {
  std::vector<double> optimum;
  std::vector<double> wait_and_see;
  std::vector<double> mean_value_plan;
};

/// What knowing the scenario is worth, and what planning for all of them is worth.
/// In either sense, `evpi` and `vss` are at least 0.
struct Analysis {
  double optimum = 0;          ///< The best plan's value; if unproven, the best found.
  double wait_and_see = 0;     ///< The expected optimum if the scenario were known from the start.
  double mean_value_plan = 0;  ///< Of the first stage that is best under the mean weights.
  double evpi = 0;             ///< From `optimum` to `wait_and_see`.
  double vss = 0;              ///< From `mean_value_plan` to `optimum`.

  Status status = Status::feasible;
  /// Where the true values lie. Each is one point if the status is `optimal`.
  Interval optimum_interval;
  Interval evpi_interval;
  Interval vss_interval;

  EdgeSet first;             ///< The first stage behind `optimum`.
  EdgeSet mean_value_first;  ///< The first stage behind `mean_value_plan`.
  Outcomes outcomes;

  /// False if the edges that are available now or in every scenario hold no solution. Then there is
  /// no mean-value plan: its lists are empty, and its value, `vss` and `vss_interval` are NaN.
  bool has_mean_value_plan = true;

  /// Each is one point, unless a limit or a stop came even before those values were known. They
  /// are then what the best plans found achieve, and `mean_value_first` may be another first stage.
  Interval wait_and_see_interval{};
  Interval mean_value_interval{};
};

/// Makes 2r + 1 oracle calls, and then runs the exact search with the options' `gap`. Their
/// `time_limit` and `on_progress` hold for all of it. It compares expectations, so it ignores
/// `risk`. Every plan that it compares obeys `take` and `avoid`. Throws what solve() throws.
Analysis analyze(const Instance& instance, const SolveOptions& options = {});

}  // namespace twostage
