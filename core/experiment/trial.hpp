#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exact/exact.hpp"
#include "experiment/contender.hpp"
#include "model/statistics.hpp"
#include "twostage/instance.hpp"
#include "twostage/solve.hpp"

// The measures of Escoffier et al., section 7, for either problem and either sense.
namespace twostage::internal {

/// How one algorithm did on one instance.
struct Outcome {
  double value = 0;  ///< NaN if the algorithm found no plan. Its ratio is then 0.
  /// Value over reference, or for costs reference over value, so that it is at most 1.
  double ratio = 0;
  /// First-stage edges over the edges of a largest solution, such as a full assignment.
  double first_share = 0;
  /// How far `first_share` is from that of the exact search's plan.
  double deviation = 0;
  std::optional<double> guarantee;
  double seconds = 0;
  /// |the linear relaxation's bound - value| / |value|, where that is known.
  std::optional<double> gap{};

  /// Whether the value meets the reference to a relative 1e-9, which proves it optimal.
  bool optimal() const { return ratio == 1; }
};

struct Trial {
  /// The optimum if it is proven. Otherwise a bound on it, which makes every ratio a lower bound.
  double reference = 0;
  bool proven = false;
  std::vector<Outcome> outcomes;    ///< By method.
  std::vector<std::string> faults;  ///< By method, why it gave no plan; empty if it gave one.
};

/// Solves the instance by each method. The first is the exact search, within `limits`, and its
/// result is the yardstick. A ratio needs weights of at least 0, and is 0 where the signs give it
/// no meaning. Throws what solve() throws.
Trial run_trial(const Instance& instance, const std::vector<Contender>& methods,
                const SearchLimits& limits = {});

/// Gives each outcome its gap, and returns the bound; or nothing if the instance is too large.
std::optional<double> measure_gaps(const Instance& instance, Trial& trial);

/// How one algorithm did on a sample of instances.
struct Summary {
  Estimate ratio;
  Estimate first_share;
  Estimate deviation;
  Estimate seconds;
  Proportion optimal;
  std::optional<double> guarantee;  ///< The ratio that is guaranteed on every one of them.
  std::optional<Estimate> gap;      ///< Of those that have one.
};

/// There must be at least one outcome.
Summary summarize(const std::vector<Outcome>& outcomes);

}  // namespace twostage::internal
