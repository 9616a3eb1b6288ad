#pragma once

#include <array>
#include <vector>

#include "exact/relaxation.hpp"

namespace twostage::internal {

/// Chooses what to branch on, from how far each item's earlier branchings lowered the relaxation.
class PseudoCosts {
 public:
  explicit PseudoCosts(std::size_t items) : history_(items) {}

  void observe(const Split& split, Choice choice, double drop);

  /// The split with the largest product of its two expected drops.
  const Split& choose(const std::vector<Split>& splits) const;

 private:
  struct Mean {
    double sum = 0;
    double count = 0;
  };
  using Sides = std::array<Mean, 2>;

  double expected_drop(const Split& split, Choice choice) const;

  std::vector<Sides> history_;
  Sides overall_;
};

}  // namespace twostage::internal
