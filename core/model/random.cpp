#include "model/random.hpp"

#include <cmath>
#include <numeric>

namespace twostage::internal {

constexpr double log_two = 0.6931471805599453;

double portable_log(double x) {
  constexpr double root_half = 0.7071067811865476;
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < root_half) {
    mantissa *= 2;
    --exponent;
  }
  // log m = 2 (t + t³/3 + t⁵/5 + ...), and |t| < 0.172 makes eleven terms enough.
  const double t = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int power = 21; power >= 1; power -= 2) series = series * (t * t) + 1.0 / power;
  return 2 * t * series + exponent * log_two;
}

double portable_exp(double x) {
  const double halvings = std::round(x / log_two);
  const double rest = x - halvings * log_two;
  // |rest| < 0.35 makes fourteen terms of Taylor's series enough.
  double series = 1;
  for (int power = 14; power >= 1; --power) series = 1 + series * rest / power;
  return std::ldexp(series, static_cast<int>(halvings));
}

double Random::uniform(double low, double high) { return low + (high - low) * uniform(); }

std::vector<int> Random::order(int count) {
  std::vector<int> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  shuffle(numbers);
  return numbers;
}

// Marsaglia's polar method, which gives two at a time.
double Random::normal(double mean, double deviation) {
  if (std::exchange(has_spare_, false)) return mean + deviation * spare_normal_;
  while (true) {
    const double x = uniform(-1, 1);
    const double y = uniform(-1, 1);
    const double square = x * x + y * y;
    if (square >= 1 || square == 0) continue;
    const double stretch = std::sqrt(-2 * portable_log(square) / square);
    spare_normal_ = y * stretch;
    has_spare_ = true;
    return mean + deviation * (x * stretch);
  }
}

}  // namespace twostage::internal
