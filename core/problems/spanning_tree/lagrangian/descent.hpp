#pragma once

#include "problems/spanning_tree/lagrangian/lagrangian.hpp"
#include "problems/spanning_tree/lagrangian/plans.hpp"

namespace twostage::internal::lagrangian {

struct DescentLimits {
  int steps = 0;
  int patience = 0;  ///< Steps without a better bound, after which the reach is halved.
};

/// Lowers the bound until it closes the node or a limit is reached, and rounds the scenarios' votes
/// to plans on the way. The dual must have been evaluated.
///
/// Each step aims `reach` below the best bound. The reach grows with success and halves with
/// failure, and never passes the incumbent's value. Returns the last one.
double descend(Lagrangian& dual, TreePlans& plans, DescentLimits limits, double reach,
               const Incumbent& incumbent, Budget& budget);

}  // namespace twostage::internal::lagrangian
