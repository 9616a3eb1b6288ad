#pragma once

#include <algorithm>
#include <chrono>

#include "model/wording.hpp"

namespace twostage::internal {

/// Seconds that several searches share, counted from construction. They may be infinite.
class TimeBudget {
 public:
  explicit TimeBudget(double seconds) : seconds_(seconds) {
    require_option(seconds >= 0, "The time limit", "at least 0 seconds", seconds);
  }

  double left() const {
    return std::max(seconds_ - std::chrono::duration<double>(Clock::now() - start_).count(), 0.0);
  }

 private:
  using Clock = std::chrono::steady_clock;

  double seconds_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace twostage::internal
