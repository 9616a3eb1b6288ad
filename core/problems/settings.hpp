#pragma once

#include "problems/matching/choice.hpp"
#include "problems/matching/dense/settings.hpp"
#include "problems/matching/sparse/settings.hpp"
#include "problems/spanning_tree/lagrangian/settings.hpp"

namespace twostage::internal {

/// The settings of every exact method, for tests and tuning. See Steering.
struct MethodSettings {
  MatchingChoice matching;
  dense::Settings dense;
  sparse::Settings sparse;
  lagrangian::Settings lagrangian;
};

}  // namespace twostage::internal
