#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "model/gains.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The best plan known for a part, and what a bound must fall to for a node to be closed.
class Incumbent {
 public:
  /// No plan yet: its value is `impossible`, so only a bound of that closes a node.
  Incumbent() = default;

  /// `magnitude` is the sum of the plan's absolute worths: the scale of its rounding error.
  Incumbent(EdgeSet first, double value, double magnitude, std::vector<EdgeSet> second = {})
      : first_(std::move(first)),
        second_(std::move(second)),
        value_(value),
        magnitude_(magnitude) {}

  bool has_plan() const { return value_ != impossible; }
  const EdgeSet& first() const { return first_; }
  /// Empty if the plan was valued without them, as a tree's are, whose oracle is never cut short.
  const std::vector<EdgeSet>& second() const { return second_; }
  double value() const { return value_; }
  /// How many times a better plan has replaced the first one.
  int improvements() const { return static_cast<int>(sources_.size()); }
  /// What found each of those, as Credit named it.
  const std::vector<const char*>& sources() const { return sources_; }

  /// The gain that is too small to search for.
  void set_tolerance(double tolerance) { tolerance_ = tolerance; }
  void set_granularity(double step) { step_ = step; }
  double tolerance() const { return tolerance_; }
  double granularity() const { return step_; }

  /// How far rounding may have moved the value.
  double noise() const { return 16 * std::numeric_limits<double>::epsilon() * magnitude_; }
  bool is_beaten_by(double value) const { return value > value_ + noise(); }

  /// Takes the rival's plan if it is better.
  void offer(Incumbent rival) {
    if (!is_beaten_by(rival.value_)) return;
    first_ = std::move(rival.first_);
    second_ = std::move(rival.second_);
    value_ = rival.value_;
    magnitude_ = rival.magnitude_;
    sources_.push_back(source_);
  }

  /// A node whose bound is at most this holds no better plan.
  double cutoff() const { return value_ + std::max({tolerance_, noise(), step_ - step_slack()}); }

  /// Lowers a bound to the nearest value that a plan can have.
  double round_down(double bound) const {
    if (bound <= cutoff()) return value_;
    if (step_ == 0 || !has_plan()) return bound;
    return std::min(bound, value_ + step_ * std::floor((bound - value_ + step_slack()) / step_));
  }

 private:
  friend class Credit;

  double step_slack() const { return 1e-3 * step_ + 1e-11 * magnitude_; }

  EdgeSet first_;
  std::vector<EdgeSet> second_;
  double value_ = impossible;
  double magnitude_ = 0;
  double tolerance_ = 0;
  double step_ = 0;
  const char* source_ = "rounding";
  std::vector<const char*> sources_;
};

/// While it lives, the plans that the incumbent takes are credited to `source`, a string literal.
class Credit {
 public:
  Credit(Incumbent& incumbent, const char* source)
      : incumbent_(incumbent), outer_(std::exchange(incumbent.source_, source)) {}
  Credit(const Credit&) = delete;
  Credit& operator=(const Credit&) = delete;
  ~Credit() { incumbent_.source_ = outer_; }

 private:
  Incumbent& incumbent_;
  const char* outer_;
};

}  // namespace twostage::internal
