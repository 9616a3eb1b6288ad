#pragma once

#include "problems/matching/rules.hpp"

namespace twostage::internal {

/// A matching that covers every required vertex, in either sense. It shares the plain matching's
/// oracle, conflicts, parts and relaxation, all of which ask Instance::required.
class FullMatchingRules final : public MatchingRules {
 public:
  const char* name() const override { return "full matching"; }
  void check(const InstanceData& /*data*/) const override {}
  /// As InstanceData::required describes.
  std::vector<bool> required_vertices(const InstanceData& data) const override;
  std::optional<Obstacle> find_obstacle(const Instance& instance, const EdgeSet& fixed,
                                        const EdgeSet& usable, int scenario) const override;
  /// The paper's proofs drop edges from solutions, which a full matching does not allow.
  std::optional<int> guarantee_order(const Instance& /*instance*/,
                                     int /*scenarios*/) const override {
    return std::nullopt;
  }
  std::optional<Plan> solve_by_shape(const Part& /*part*/,
                                     const Context& /*context*/) const override {
    return std::nullopt;
  }
};

}  // namespace twostage::internal
