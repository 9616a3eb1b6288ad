#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "problems/spanning_tree/lagrangian/kernel.hpp"
#include "problems/spanning_tree/lagrangian/lagrangian.hpp"
#include "search/search.hpp"

namespace twostage::internal::lagrangian {

/// A branch and bound of its own on a small kernel that has a plan.
class SideSearch {
 public:
  /// As Incumbent has them.
  struct Precision {
    double tolerance = 0;
    double granularity = 0;
  };

  /// It starts from the plan that these shares, by place, round to.
  SideSearch(Kernel kernel, TreePrices prices, const std::vector<double>& start,
             Precision precision);

  /// Takes up to `steps` steps, and counts them off. True once the best plan is proven.
  bool run(int& steps, Budget& budget);

  /// On the kernel's optimum, but for the tolerance.
  double bound() const;

  /// The open edges that the best plan takes now. It is no better without any of them.
  EdgeSet first() const;

 private:
  std::vector<int> edges_;  ///< Kernel::open as it was given. The search calls them 0, 1, ...
  Kernel kernel_;
  Incumbent incumbent_;
  std::int64_t next_id_ = 0;
  std::optional<Search> search_;
};

}  // namespace twostage::internal::lagrangian
