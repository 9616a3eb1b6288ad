#pragma once

#include <cmath>
#include <limits>
#include <vector>

#include "twostage/instance.hpp"

// Inside the library everything is maximised. A gain is a weight, negated if the sense is `min`.
namespace twostage::internal {

/// The gain of an unavailable edge, and the value of a plan that does not exist.
inline constexpr double impossible = -std::numeric_limits<double>::infinity();

/// Whether an edge with this weight, or this gain, can be chosen.
inline bool is_available(double weight) { return std::isfinite(weight); }

/// p times the gain. What is unavailable stays so, even at probability 0.
inline double weighted(double probability, double gain) {
  return gain == impossible ? impossible : probability * gain;
}

/// What turns a weight or a value into a gain, and back.
inline double gain_sign(const Instance& instance) {
  return instance.sense() == Sense::max ? 1.0 : -1.0;
}

/// A gain in the instance's own sense. Adding 0 turns the -0 of a negated 0 into 0.
inline double weight_of(const Instance& instance, double gain) {
  return gain_sign(instance) * gain + 0.0;
}

/// Each edge's gain now (w_0).
std::vector<double> first_gains(const Instance& instance);

/// Writes each edge's gain in the scenario (w_s) into `gains`.
void scenario_gains(const Instance& instance, int scenario, std::vector<double>& gains);

/// Whether the gain now is strictly the greater. A tie stays a tie where probabilities such as
/// 1/3 have rounded the expectation down by its last bit.
inline bool better_now(double now, double later) {
  return now - later > 2 * std::numeric_limits<double>::epsilon() * std::abs(now);
}

}  // namespace twostage::internal
