#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>

#include "twostage/plan.hpp"

namespace twostage::internal {

/// How often each thing happened, by a name that is a string literal.
using Counts = std::map<std::string_view, std::int64_t>;

/// Watches the search of one part, for statistics and for the tests' audit. Nothing that a method
/// does may depend on it.
class Monitor {
 public:
  /// Notes the method, or the phase of one, that has the part from here on.
  void enter(std::string_view method) { route_.append(route_.empty() ? "" : ", ").append(method); }
  /// `what` is a plural noun, such as "cuts".
  void count(std::string_view what, std::int64_t times = 1) {
    if (times != 0) counts_[what] += times;
  }

  /// All that was entered, in order.
  const std::string& route() const { return route_; }
  const Counts& counts() const { return counts_; }

  /// In an audit, an optimal plan of the part, against which a method checks each cut that it
  /// makes. Otherwise null. Bounds and decided items are checked for it: see exact/audit.hpp.
  const Plan* optimum() const { return optimum_; }
  void set_optimum(const Plan* plan) { optimum_ = plan; }

 private:
  std::string route_;
  Counts counts_;
  const Plan* optimum_ = nullptr;
};

/// Ends an audit with std::logic_error unless the optimal plan is `kept`. `step` is what would lose
/// it, such as "An odd set".
inline void require_kept(bool kept, const std::string& step) {
  if (!kept) throw std::logic_error(step + " loses the optimal plan.");
}

}  // namespace twostage::internal
