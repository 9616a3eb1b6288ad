#pragma once

#include <memory>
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

  /// The edges, ascending, whose addition to `fixed` gives a solution of the greatest total gain.
  /// `gains` has one finite entry an edge, and some solution must contain `fixed`.
  virtual EdgeSet complete(const std::vector<double>& gains, const EdgeSet& fixed) = 0;
};

}  // namespace twostage::internal
