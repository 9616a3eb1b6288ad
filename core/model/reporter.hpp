#pragma once

#include "model/budget.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

constexpr double seconds_between_reports = 0.05;

/// Tells `on_progress`, if there is one, where a call stands, and remembers a refusal.
class Reporter {
 public:
  /// Refers to both. The budget is its clock.
  Reporter(const SolveOptions& options, const Budget& budget,
           double interval = seconds_between_reports)
      : options_(options), budget_(budget), interval_(interval), next_(interval) {}

  bool stopped() const { return stopped_; }
  bool wanted() const { return options_.on_progress && !stopped_; }
  bool due() const { return wanted() && budget_.seconds() >= next_; }

  /// Fills in the seconds.
  void tell(Progress progress) {
    if (!wanted()) return;
    progress.seconds = budget_.seconds();
    stopped_ = !options_.on_progress(progress);
    next_ = budget_.seconds() + interval_;
  }

 private:
  const SolveOptions& options_;
  const Budget& budget_;
  double interval_;
  double next_;
  bool stopped_ = false;
};

/// Where a call stands that has neither a plan nor a bound yet.
inline Progress no_progress(const Instance& instance) {
  return {unavailable(instance.sense()), -unavailable(instance.sense()), 0, 0, {}};
}

}  // namespace twostage::internal
