#pragma once

#include <vector>

#include "problems/spanning_tree/lagrangian/kernel.hpp"
#include "problems/spanning_tree/lagrangian/kruskal.hpp"

namespace twostage::internal::lagrangian {

/// What it can be worth to each scenario that an open edge e is taken now.
///
/// Without e, scenario s rejoins e's ends by a late edge of some gain b_s, which is at least e's
/// floor: the lightest edge on the late tree's path between them. An optimal plan takes e only if
/// Σ p_s b_s ≤ w_0, so there b_s is also below e's ceiling,
///
///     floor_s + (w_0 - Σ p floor) / p_s.
///
/// In such a plan, then, each scenario would choose e even if it were only offered at its ceiling.
/// So e displaces no late edge above its ceiling, and is of no use below its floor. Under risk, and
/// across a gap, the ceilings are infinite.
class Ranges {
 public:
  /// Finds the floors, in O(r k log k). That of a loop is +inf.
  explicit Ranges(const Kernel& kernel);

  /// One for each scenario.
  const double* floors(int at) const { return &floors_[at * scenarios_]; }
  std::size_t stride() const { return scenarios_; }

  /// Whether the edge gains more than its floors.
  bool pays(int at) const;

  /// Rounded well upward. The edge must pay.
  double ceiling(int at, int scenario) const {
    return std::isinf(slack_[at]) ? unbounded
                                  : floors(at)[scenario] + slack_[at] / probabilities_[scenario];
  }

  /// Offers these places to a scenario at their ceilings.
  void offer_at_ceilings(const std::vector<int>& places, int scenario,
                         std::vector<Offer>& offers) const;

  /// Equal for edges whose floors come from the same late edges in every scenario.
  std::uint64_t signature(int at) const { return signatures_[at]; }

 private:
  const Kernel& kernel_;
  const std::vector<double>& probabilities_;
  std::size_t scenarios_;
  std::vector<double> floors_;
  std::vector<double> mean_floors_;
  std::vector<double> slack_;
  std::vector<std::uint64_t> signatures_;
};

}  // namespace twostage::internal::lagrangian
