#pragma once

#include <optional>
#include <vector>

// What a sample says about the population it came from. Intervals are at 95% by default.
namespace twostage::internal {

struct Estimate {
  double min = 0;
  double mean = 0;
  double max = 0;
  /// Half the width of Student's interval for the mean. A single value has none.
  std::optional<double> margin;
};

/// The sample must not be empty.
Estimate estimate(const std::vector<double>& sample);

struct Proportion {
  int count = 0;
  double low = 0;
  double high = 1;
};

/// Wilson's score interval, which stays meaningful at 0 successes and at all. `total` is positive.
Proportion proportion(int count, int total);

/// The t with P(|T| <= t) = confidence, for at least one degree of freedom. Takes O(degrees) time.
double student_quantile(int degrees, double confidence = 0.95);

/// A mean and its spread from values that are seen once and not kept (Welford).
class RunningMean {
 public:
  void add(double value);

  double count() const { return count_; }
  double mean() const { return mean_; }
  /// Half the width of Student's interval for the mean, or infinity below two values.
  double margin(double confidence) const;

 private:
  double count_ = 0;
  double mean_ = 0;
  double deviations_ = 0;  ///< The root of the sum of their squares, which cannot overflow.
};

}  // namespace twostage::internal
