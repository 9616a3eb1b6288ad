#pragma once

#include <chrono>
#include <cmath>

namespace twostage::internal {

/// Seconds since construction, against a limit that may be infinite.
class Stopwatch {
 public:
  explicit Stopwatch(double limit) : limit_(limit) {}

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  bool expired() const { return std::isfinite(limit_) && seconds() >= limit_; }

 private:
  using Clock = std::chrono::steady_clock;

  double limit_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace twostage::internal
