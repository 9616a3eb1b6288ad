#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/graph.hpp"
#include "model/oracle.hpp"

namespace twostage::internal {

/// What the matching oracles share: how to finish a call that the budget has cut short.
class MatchingOracle : public Oracle {
 protected:
  MatchingOracle(const Instance& instance, std::vector<bool> required)
      : instance_(instance), required_(std::move(required)) {}

  /// A vertex's dual value is `own`, plus `share` of the most that an edge at it gains beyond the
  /// other end's `own`. The values bound the optimum if each edge has shares that add up to 1, and
  /// `own` is positive only where the share is 0.
  struct Dual {
    double share = 0;
    double own = 0;
  };

  const Instance& instance() const { return instance_; }
  bool required(int vertex) const { return required_[vertex]; }

  /// Extends the matching `found` so far: each vertex takes its best free partner, required ones
  /// first, and augmenting paths that ignore the gains then cover the required ones that are left.
  /// The duals, by vertex, give the shortfall.
  std::optional<EdgeSet> finish_greedily(const std::vector<double>& gains, const EdgeSet& fixed,
                                         EdgeSet found, const std::vector<Dual>& duals);

 private:
  const Instance& instance_;
  std::vector<bool> required_;
  std::optional<Adjacency> adjacency_;  ///< Made when it is first needed.
};

}  // namespace twostage::internal
