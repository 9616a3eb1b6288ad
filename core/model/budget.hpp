#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <functional>
#include <limits>
#include <utility>

#include "model/wording.hpp"

namespace twostage::internal {

/// What a call may spend, in time since construction and in counted work, and whether its caller
/// still waits for it.
class Budget {
 public:
  static constexpr double unlimited = std::numeric_limits<double>::infinity();
  /// A step is about one weight read, so these are some milliseconds.
  static constexpr double steps_between_checks = 4e6;

  /// `go_on` is asked whenever the limits are, so that a caller hears from a long node too.
  explicit Budget(double seconds = unlimited, double work = unlimited,
                  std::function<bool()> go_on = {})
      : seconds_(seconds), work_(work), go_on_(std::move(go_on)) {
    require_option(seconds >= 0, "The time limit", "at least 0 seconds", seconds);
  }

  /// Counts work, by an estimate that depends on sizes alone.
  void spend(double nanoseconds) { spent_ += nanoseconds; }
  double spent() const { return spent_; }

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  double seconds_left() const { return std::max(seconds_ - seconds(), 0.0); }

  bool expired() {
    return (go_on_ && !go_on_()) || 1e-9 * spent_ >= work_ ||
           (std::isfinite(seconds_) && seconds() >= seconds_);
  }

  /// For the inner loops of oracles and dynamic programs. It counts steps, and checks the limits
  /// only once in `steps_between_checks`. So a small instance is solved under any limit, and a
  /// large one stops within milliseconds. It returns false from the first refusal on.
  bool allows(double steps) {
    steps_ += steps;
    if (steps_ >= next_check_ && !interrupted_) {
      next_check_ = steps_ + steps_between_checks;
      interrupted_ = expired();
    }
    return !interrupted_;
  }

  /// Whether allows() has refused, so that some work may have been cut short.
  bool interrupted() const { return interrupted_; }
  double steps() const { return steps_; }

 private:
  using Clock = std::chrono::steady_clock;

  double seconds_;
  double work_;
  double spent_ = 0;
  double steps_ = 0;
  double next_check_ = steps_between_checks;
  bool interrupted_ = false;
  std::function<bool()> go_on_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace twostage::internal
