#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The deterministic problem on an instance's graph (the paper's A_Π). An oracle keeps its
/// buffers between calls, and refers to the instance, which must outlive it.
class Oracle {
 public:
  Oracle() = default;
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  virtual ~Oracle() = default;

  /// The edges, ascending, whose addition to `fixed` gives a solution of the greatest total gain,
  /// or nothing if there is no such solution. An edge whose gain is `impossible` is never added.
  /// `fixed` must have no conflict.
  virtual std::optional<EdgeSet> try_complete(const std::vector<double>& gains,
                                              const EdgeSet& fixed) = 0;

  /// The same with one scenario's penalties for empty places, where try_complete has their mean.
  virtual std::optional<EdgeSet> try_complete_in(int /*scenario*/, const std::vector<double>& gains,
                                                 const EdgeSet& fixed) {
    return try_complete(gains, fixed);
  }

  /// For callers who know that there is a solution.
  EdgeSet complete(const std::vector<double>& gains, const EdgeSet& fixed) {
    return try_complete(gains, fixed).value();  // NOLINT(bugprone-unchecked-optional-access)
  }
};

}  // namespace twostage::internal
