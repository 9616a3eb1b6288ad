#pragma once

#include <memory>
#include <vector>

#include "problems/spanning_tree/lagrangian/side_search.hpp"
#include "problems/spanning_tree/lagrangian/side_work.hpp"

namespace twostage::internal::lagrangian {

/// Solves pockets of a kernel one after another, so that their gaps add up and do not multiply.
class PocketSolver final : public SideWork {
 public:
  /// `share` is the part of the tolerance that each open edge may use.
  PocketSolver(const Kernel& kernel, TreePrices prices, std::vector<std::vector<int>> pockets,
               double share);

  /// At the end it decides the pockets' edges.
  bool advance(Subproblem& node, Incumbent& incumbent, Budget& budget) override;

 private:
  Kernel kernel_;
  TreePrices prices_;
  std::vector<std::vector<int>> pockets_;
  std::vector<Kernel> kernels_;
  double share_;
  std::size_t solved_ = 0;
  std::unique_ptr<SideSearch> search_;  ///< Of the next pocket.
  EdgeSet first_;                       ///< What the solved pockets take now.
};

}  // namespace twostage::internal::lagrangian
