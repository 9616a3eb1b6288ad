#pragma once

#include <optional>
#include <vector>

// What a sample says about the population it came from. Every interval is at 95%.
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

/// The t with P(|T| <= t) = 0.95, for at least one degree of freedom. Takes O(degrees) time.
double student_quantile(int degrees);

}  // namespace twostage::internal
