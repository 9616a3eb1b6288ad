#include "problems/spanning_tree/lagrangian/pocket_solver.hpp"

#include <utility>

#include "problems/spanning_tree/lagrangian/plans.hpp"
#include "problems/spanning_tree/lagrangian/pockets.hpp"

namespace twostage::internal::lagrangian {

PocketSolver::PocketSolver(const Kernel& kernel, TreePrices prices,
                           std::vector<std::vector<int>> pockets, double share)
    : kernel_(kernel),
      prices_(std::move(prices)),
      pockets_(std::move(pockets)),
      kernels_(pocket_kernels(kernel, pockets_)),
      share_(share) {}

bool PocketSolver::advance(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  std::vector<double> shares = shares_of(kernel_, incumbent.first());
  // Enough steps to outweigh the plan that follows them.
  for (int steps = 64 + kernel_.size(); solved_ < pockets_.size(); ++solved_) {
    const std::vector<int>& places = pockets_[solved_];
    if (!search_) {
      const double share = share_ * static_cast<double>(places.size());
      const SideSearch::Precision precision{share * incumbent.tolerance(), incumbent.granularity()};
      std::vector<double> start;
      start.reserve(places.size());
      for (const int at : places) start.push_back(shares[at]);
      search_ = std::make_unique<SideSearch>(std::move(kernels_[solved_]), prices_.at(places),
                                             start, precision);
    }
    if (!search_->run(steps, budget)) break;
    for (const int edge : search_->first()) first_.push_back(edge);
    search_.reset();
    kernel_.monitor->count("pockets");
  }

  EdgeSet first = first_;
  if (search_) {
    for (const int edge : search_->first()) first.push_back(edge);
  }
  const std::vector<double> found = shares_of(kernel_, first);
  for (std::size_t pocket = 0; pocket < solved_ + (search_ ? 1 : 0); ++pocket) {
    for (const int at : pockets_[pocket]) shares[at] = found[at];
  }
  const Credit credit(incumbent, "pockets");
  TreePlans(kernel_, incumbent).round(shares);
  if (solved_ < pockets_.size()) return false;

  for (const std::vector<int>& places : pockets_) {
    for (const int at : places) {
      node.choices[kernel_.open[at]] = found[at] > 0 ? Choice::now : Choice::later;
    }
  }
  return true;
}

}  // namespace twostage::internal::lagrangian
