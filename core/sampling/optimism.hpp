#pragma once

#include <optional>

#include "twostage/sample.hpp"

namespace twostage::internal {

/// What plans made from samples of one size promise, and what they then earn. Intervals are at 95%.
/// In expectation the true optimum lies between the two.
struct Optimism {
  std::optional<MeanEstimate> promised;  ///< The optimum of the sample.
  std::optional<MeanEstimate> earned;    ///< Of the plans that did not fail.
  int repeats = 0;                       ///< Fewer than were asked for if time ran out.
  int failed = 0;  ///< Samples without a plan, and plans that a fresh scenario could not complete.
  bool proven = true;
  /// |promised − earned|, plan by plan, so that errors in opposite directions do not cancel.
  std::optional<MeanEstimate> miss;
};

/// Solves `repeats` samples. Without a model, each plan is valued on the instance itself, which is
/// exact; with one, on 200 fresh scenarios, or as many as the limits allow. An estimate needs two
/// plans. Samples of different sizes start with the same draws, so their results compare well.
Optimism measure_optimism(const Instance& instance, const SampleOptions& options, int repeats,
                          double time_limit);

}  // namespace twostage::internal
