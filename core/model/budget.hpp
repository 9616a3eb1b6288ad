#pragma once

#include <chrono>
#include <cmath>
#include <functional>
#include <utility>

namespace twostage::internal {

/// What a search may spend, in time since construction and in counted work. Either limit may be
/// infinite.
class Budget {
 public:
  /// `go_on` is asked whenever the limits are, so that a caller hears from a long node too.
  Budget(double seconds, double work, std::function<bool()> go_on)
      : seconds_(seconds), work_(work), go_on_(std::move(go_on)) {}

  /// Counts work, by an estimate that depends on sizes alone.
  void spend(double nanoseconds) { spent_ += nanoseconds; }
  double spent() const { return spent_; }

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

  bool expired() {
    return !go_on_() || 1e-9 * spent_ >= work_ ||
           (std::isfinite(seconds_) && seconds() >= seconds_);
  }

 private:
  using Clock = std::chrono::steady_clock;

  double seconds_;
  double work_;
  double spent_ = 0;
  std::function<bool()> go_on_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace twostage::internal
