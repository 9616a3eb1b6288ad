#pragma once

#include <memory>
#include <vector>

#include "exact/part.hpp"
#include "search/method.hpp"

namespace twostage::internal {

/// Follows a known optimal plan through the search of a part of any size, and throws
/// std::logic_error at the first step that would lose it. For tests.
///
/// A node that holds the plan must go on holding it, under a bound of at least its value, until the
/// incumbent is as good. Some rules keep only one of several optimal plans, so the optimal first
/// stage should be unique, as it is with weights that are not whole.
class Audit {
 public:
  /// Refers to the part.
  Audit(const Part& part, Plan optimum);

  const Plan& optimum() const { return optimum_; }

  /// The same method, checked at each node. It refers to this audit.
  std::unique_ptr<Method> watch(std::unique_ptr<Method> method) const;

  /// `bound` is on a set of plans that holds the optimum.
  void check_bound(double bound, const Incumbent& incumbent, const char* step) const;

 private:
  class Watched;

  bool is_at_stake(const Incumbent& incumbent) const;
  /// The first item that is decided otherwise than the plan has it, or -1.
  int first_difference(const std::vector<Choice>& choices) const;

  Plan optimum_;
  Incumbent worth_;
  std::vector<Choice> choices_;
};

}  // namespace twostage::internal
