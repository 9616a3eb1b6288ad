#pragma once

#include "search/method.hpp"

namespace twostage::internal::lagrangian {

/// A long task that a node waits for. It is done in slices, so that the search can report and stop.
class SideWork {
 public:
  virtual ~SideWork() = default;

  /// Does a limited amount of work on the node, and offers any better plan. True once it is done.
  virtual bool advance(Subproblem& node, Incumbent& incumbent, Budget& budget) = 0;
};

}  // namespace twostage::internal::lagrangian
