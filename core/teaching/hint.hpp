#pragma once

#include <optional>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// One edge to take now or to give up, and what that changes, in the instance's own sense.
struct Hint {
  int edge = 0;
  bool take = false;
  double now = 0;  ///< The change in the first stage's weight.
  /// The change in what the scenarios are expected to add. Nothing if one of them cannot complete
  /// the first stage, before or after.
  std::optional<double> later;
  std::optional<double> objective;  ///< The change in the objective, likewise.
};

/// Of the feasible moves that bring `first` one edge closer to `target`, the one that leaves the
/// best plan. So hints lead to the target even from where every single move loses. Nothing if the
/// two are equal. On a large instance only some of the moves are tried.
///
/// Throws Error if either has a conflict.
std::optional<Hint> hint_towards(const Instance& instance, const EdgeSet& first,
                                 const EdgeSet& target, const Risk& risk = {});

}  // namespace twostage::internal
