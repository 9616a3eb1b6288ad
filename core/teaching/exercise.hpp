#pragma once

#include <cstdint>

#include "twostage/generate.hpp"

namespace twostage::internal {

struct ExerciseOptions {
  Problem problem = Problem::matching;
  Sense sense = Sense::max;
  std::uint64_t seed = 1;
  bool large = false;  ///< Twelve vertices and three scenarios, not six or eight and two.
};

/// The obvious first stage: the edges that are better now than on average later, the best now
/// first, each taken if it still fits.
EdgeSet obvious_first_stage(const Instance& instance);

/// How much the obvious choice and every approximation lose on an exercise, at least.
constexpr double exercise_margin = 1;

/// A plane graph with whole weights, small enough to work out by hand, on which the obvious first
/// stage loses, and so do waiting, deciding everything now and all four approximations.
/// No single edge is an optimal first stage either.
/// Draws instances until one qualifies. A seed gives one exercise on every platform.
Generated make_exercise(const ExerciseOptions& options);

}  // namespace twostage::internal
