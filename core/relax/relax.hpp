#pragma once

#include <vector>

#include "twostage/instance.hpp"

namespace twostage::internal {

struct RelaxedPlan {
  double bound = 0;           ///< No plan's expected value is better.
  std::vector<double> first;  ///< x, by edge.
};

/// The linear relaxation:
///
///   optimise   w_0 x + Σ_s p_s w_s y_s
///   such that  each x + y_s lies in the convex hull of the problem's solutions.
///
/// The dual simplex method solves it over the hull's first rows, and then again with each row that
/// the point breaks, until it breaks none.
///
/// Throws Error "infeasible" if it has no point, and "too-large" beyond a limit on size or work.
RelaxedPlan relax(const Instance& instance);

}  // namespace twostage::internal
