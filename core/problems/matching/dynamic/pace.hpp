#pragma once

#include <functional>
#include <utility>

namespace twostage::internal::dynamic {

/// Asks whether a dynamic program may go on, once in some millions of its steps. So a small
/// instance is solved under any time limit, and a large one stops within milliseconds.
class Pace {
 public:
  explicit Pace(std::function<bool()> go_on) : go_on_(std::move(go_on)) {}

  /// Counts steps, and returns false from the first refusal on.
  bool allows(double steps) {
    since_asked_ += steps;
    if (since_asked_ >= kStepsBetweenQuestions && !stopped_) {
      since_asked_ = 0;
      stopped_ = !go_on_();
    }
    return !stopped_;
  }

 private:
  static constexpr double kStepsBetweenQuestions = 4e6;

  std::function<bool()> go_on_;
  double since_asked_ = 0;
  bool stopped_ = false;
};

}  // namespace twostage::internal::dynamic
