#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace twostage {

/// One thing that an algorithm did, as data. docs/api.md lists the kinds and their fields.
struct Step {
  using Value = std::variant<double, std::string, std::vector<int>, std::vector<double>>;

  std::string kind;
  std::vector<std::pair<std::string, Value>> fields;
};

/// The first `capacity` steps of a run. With capacity 0 it is off, and no step is ever built.
class Trace {
 public:
  explicit Trace(std::size_t capacity = 0) : capacity_(capacity) {}

  bool enabled() const { return capacity_ > 0; }

  /// Calls `make_step` only if its Step will be kept.
  template <class MakeStep>
  void record(MakeStep&& make_step) {
    if (steps_.size() < capacity_) {
      steps_.push_back(make_step());
    } else if (enabled()) {
      truncated_ = true;
    }
  }

  /// Internal: calls `change` on each step that was kept.
  template <class Change>
  void revise(Change&& change) {
    for (Step& step : steps_) change(step);
  }

  const std::vector<Step>& steps() const { return steps_; }
  bool truncated() const { return truncated_; }

 private:
  std::size_t capacity_;
  std::vector<Step> steps_;
  bool truncated_ = false;
};

}  // namespace twostage
