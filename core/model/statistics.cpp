#include "model/statistics.hpp"

#include <algorithm>
#include <cmath>

#include "model/accurate_sum.hpp"

namespace twostage::internal {
namespace {

constexpr double half_pi = 1.5707963267948966;
constexpr double normal_quantile = 1.959963984540054;

/// P(|T| <= t) at t = √degrees · tan(angle), which for whole degrees is a finite series.
double central_probability(double angle, int degrees) {
  const bool odd = degrees % 2 == 1;
  const double cosine = std::cos(angle);
  double term = odd ? cosine : 1;
  double series = 0;
  for (int power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
    series += term;
    term *= cosine * cosine * (power + 1) / (power + 2);
  }
  return odd ? (angle + std::sin(angle) * series) / half_pi : std::sin(angle) * series;
}

}  // namespace

double student_quantile(int degrees, double confidence) {
  double low = 0;
  double high = half_pi;
  for (int halving = 0; halving < 50; ++halving) {
    const double middle = (low + high) / 2;
    (central_probability(middle, degrees) < confidence ? low : high) = middle;
  }
  return std::sqrt(degrees) * std::tan(low);
}

void RunningMean::add(double value) {
  ++count_;
  const double deviation = value - mean_;
  mean_ += deviation / count_;
  deviations_ = std::hypot(deviations_, deviation * std::sqrt((count_ - 1) / count_));
}

double RunningMean::margin(double confidence) const {
  if (count_ < 2) return HUGE_VAL;
  // Fewer degrees only widen the interval, and beyond these by less than a thousandth.
  const int degrees = static_cast<int>(std::min(count_ - 1, 5000.0));
  return student_quantile(degrees, confidence) * deviations_ / std::sqrt(count_ * (count_ - 1));
}

Estimate estimate(const std::vector<double>& sample) {
  const int count = static_cast<int>(sample.size());
  const auto [least, greatest] = std::minmax_element(sample.begin(), sample.end());
  AccurateSum sum;
  for (const double value : sample) sum.add(value);
  // Rounding must not carry the mean of equal values off them.
  const double mean = std::clamp(sum.value() / count, *least, *greatest);
  if (count == 1) return {*least, mean, *greatest, std::nullopt};

  AccurateSum squares;
  for (const double value : sample) squares.add((value - mean) * (value - mean));
  const double standard_error = std::sqrt(squares.value() / (count - 1) / count);
  return {*least, mean, *greatest, student_quantile(count - 1) * standard_error};
}

Proportion proportion(int count, int total) {
  const double square = normal_quantile * normal_quantile;
  const double centre = (count + square / 2) / (total + square);
  const double spread = 1.0 * count * (total - count) / total + square / 4;
  const double margin = normal_quantile * std::sqrt(spread) / (total + square);
  return {count, count == 0 ? 0 : centre - margin, count == total ? 1 : centre + margin};
}

}  // namespace twostage::internal
