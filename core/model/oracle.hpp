#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/budget.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The deterministic problem on an instance's graph (the paper's A_Π). An oracle keeps its
/// buffers between calls, and refers to the instance, which must outlive it.
class Oracle {
 public:
  Oracle() = default;
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  virtual ~Oracle() = default;

  /// From now on the calls count their steps against this budget, which must outlast them. Once it
  /// is interrupted they finish in about linear time. They still find a solution whenever there is
  /// one, but perhaps not the best: see shortfall().
  void limit_by(Budget& budget) { budget_ = &budget; }
  bool interrupted() const { return budget_ != nullptr && budget_->interrupted(); }

  /// The edges, ascending, whose addition to `fixed` gives a solution of the greatest total gain,
  /// or nothing if there is no such solution. An edge whose gain is `impossible` is never added.
  /// `fixed` must have no conflict.
  std::optional<EdgeSet> try_complete(const std::vector<double>& gains, const EdgeSet& fixed) {
    begin_call(gains);
    return solve(gains, fixed);
  }

  /// The same with one scenario's penalties for empty places, where try_complete has their mean.
  std::optional<EdgeSet> try_complete_in(int scenario, const std::vector<double>& gains,
                                         const EdgeSet& fixed) {
    begin_call(gains);
    return solve_in(scenario, gains, fixed);
  }

  /// For callers who know that there is a solution.
  EdgeSet complete(const std::vector<double>& gains, const EdgeSet& fixed) {
    return try_complete(gains, fixed).value();  // NOLINT(bugprone-unchecked-optional-access)
  }

  /// The most by which the best solution gains more than the last one returned. It is 0 unless the
  /// budget cut that call short.
  double shortfall() const { return shortfall_; }

 protected:
  bool allows(double steps) { return budget_ == nullptr || budget_->allows(steps); }
  void share_budget_with(Oracle& inner) const { inner.budget_ = budget_; }
  void set_shortfall(double shortfall) { shortfall_ = shortfall; }

 private:
  void begin_call(const std::vector<double>& gains) {
    shortfall_ = 0;
    allows(2.0 * static_cast<double>(gains.size()));
  }

  virtual std::optional<EdgeSet> solve(const std::vector<double>& gains, const EdgeSet& fixed) = 0;
  virtual std::optional<EdgeSet> solve_in(int /*scenario*/, const std::vector<double>& gains,
                                          const EdgeSet& fixed) {
    return solve(gains, fixed);
  }

  Budget* budget_ = nullptr;
  double shortfall_ = 0;
};

}  // namespace twostage::internal
