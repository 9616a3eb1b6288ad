#pragma once

#include <cstdint>

#include "twostage/generate.hpp"

namespace twostage::internal {

enum class FamilyKind : std::uint8_t {
  random,     ///< Its weights are drawn, for any problem and any number of scenarios.
  tight,      ///< A worst case of 2StageApx.
  reduction,  ///< From independent set.
};

/// A family's row of families.json, the one table of defaults. A row has a key for each option
/// that is about the family, with null where the default depends on the other options.
struct FamilyDefaults {
  FamilyKind kind = FamilyKind::random;
  Problem problem = Problem::matching;
  Sense sense = Sense::max;
  int size = 0;
  int scenarios = 0;
  Weights weights = Weights::real;
  double density = 0;
  int degree = 0;
  int max_weight = 0;
  Probabilities probabilities = Probabilities::equal;
};

FamilyDefaults defaults_of(Family family);

}  // namespace twostage::internal
