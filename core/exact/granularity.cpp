#include "exact/granularity.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace twostage::internal {
namespace {

constexpr double kRounding = 4 * std::numeric_limits<double>::epsilon();
/// A step finer than this share of the largest weight would prune nothing.
constexpr double kMostSteps = 1e9;

bool is_whole(double number) { return std::abs(number - std::rint(number)) <= kRounding * number; }

/// The least q for which q * ratio is whole, by continued fractions; 0 if it is too large.
double denominator(double ratio) {
  double previous = 0;
  double current = 1;
  double rest = ratio;
  while (!is_whole(current * ratio)) {
    rest = 1 / (rest - std::floor(rest));
    const double next = std::floor(rest) * current + previous;
    if (!(next * std::max(1.0, ratio) < kMostSteps)) return 0;
    previous = current;
    current = next;
  }
  return current;
}

}  // namespace

double granularity(const Part& part) {
  if (!part.neutral()) return 0;
  // The step is base / divisions. Keeping the two apart stops errors from adding up.
  double base = 0;
  double divisions = 1;
  double largest = 0;
  const auto admit = [&](double weight) {
    weight = std::abs(weight);
    if (weight == 0 || !is_available(weight)) return true;
    if (base == 0) base = weight;
    largest = std::max(largest, weight);
    const double steps = weight / base * divisions;
    if (!is_whole(steps)) divisions *= denominator(steps);
    return divisions > 0 && largest * divisions < kMostSteps * base;
  };
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    if (!admit(part.first(edge))) return 0;
    for (int scenario = 0; scenario < part.scenario_count(); ++scenario) {
      if (!admit(part.worth(edge, scenario))) return 0;
    }
  }
  return base / divisions;
}

}  // namespace twostage::internal
