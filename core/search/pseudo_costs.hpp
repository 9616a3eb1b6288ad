#pragma once

#include <vector>

#include "search/method.hpp"

namespace twostage::internal {

/// Chooses what to branch on, from how far each item's earlier branchings lowered the relaxation.
///
/// A relaxation with many scenarios is smooth, so a choice that moves an item's share by d is taken
/// to lower it by rate * weight * d², at one rate for both choices.
class PseudoCosts {
 public:
  explicit PseudoCosts(std::size_t items) : history_(items) {}

  void observe(const Split& split, Choice choice, double drop);

  /// The split with the largest product of its two expected drops.
  const Split& choose(const std::vector<Split>& splits) const;

 private:
  /// Sums, whose ratio is the rate. A short move says little of it, and counts for little.
  struct History {
    double drops = 0;
    double squares = 0;
  };

  std::vector<History> history_;
  History overall_;
};

}  // namespace twostage::internal
