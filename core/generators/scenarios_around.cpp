#include "generators/scenarios_around.hpp"

#include <algorithm>
#include <cmath>

#include "generators/random.hpp"
#include "model/limits.hpp"
#include "model/wording.hpp"

namespace twostage::internal {
namespace {

double three_digits(double number) {
  const double size = std::abs(number);
  if (size == 0) return 0;
  if (size < 1e-300 || size > 1e300) return number;
  double power = 1;
  if (size >= 100) {
    while (size >= 1000 * power) power *= 10;
    return std::round(number / power) * power;
  }
  while (size * power < 100) power *= 10;
  return std::round(number * power) / power;
}

}  // namespace

std::vector<double> scenarios_around(const std::vector<double>& weights, int scenarios,
                                     double spread, std::uint64_t seed) {
  require_option(scenarios >= 1, "scenarios", "at least 1", scenarios);
  require_option(spread >= 0 && spread <= 100, "spread", "between 0 and 100", spread);
  check_size(0, static_cast<double>(weights.size()), scenarios);
  Random random(seed);
  std::vector<double> second;
  second.reserve(weights.size() * scenarios);
  for (const double weight : weights) {
    for (int scenario = 0; scenario < scenarios; ++scenario) {
      second.push_back(three_digits(weight * std::max(random.normal(1, spread), 0.0)));
    }
  }
  return second;
}

}  // namespace twostage::internal
