#pragma once

#include <chrono>
#include <cmath>

namespace twostage::internal {

/// What a search may spend, in time since construction and in counted work. Either limit may be
/// infinite.
class Budget {
 public:
  Budget(double seconds, double work) : seconds_(seconds), work_(work) {}

  /// Counts work, by an estimate that depends on sizes alone.
  void spend(double nanoseconds) { work_ -= 1e-9 * nanoseconds; }

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  bool expired() const { return work_ <= 0 || (std::isfinite(seconds_) && seconds() >= seconds_); }

 private:
  using Clock = std::chrono::steady_clock;

  double seconds_;
  double work_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace twostage::internal
