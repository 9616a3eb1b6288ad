#include "problems/spanning_tree/lagrangian/side_search.hpp"

#include <numeric>
#include <utility>

#include "problems/spanning_tree/lagrangian/decomposition.hpp"
#include "problems/spanning_tree/lagrangian/plans.hpp"

namespace twostage::internal::lagrangian {
namespace {

constexpr std::size_t kOpenNodeBytes = std::size_t{8} << 20U;

}  // namespace

SideSearch::SideSearch(Kernel kernel, TreePrices prices, const std::vector<double>& start,
                       Precision precision)
    : edges_(kernel.open), kernel_(std::move(kernel)) {
  std::iota(kernel_.open.begin(), kernel_.open.end(), 0);
  kernel_.taken.clear();
  incumbent_.set_tolerance(precision.tolerance);
  incumbent_.set_granularity(precision.granularity);
  TreePlans(kernel_, incumbent_).round(start);
  search_.emplace(make_kernel_method(kernel_, std::move(prices)), unbounded, kOpenNodeBytes,
                  next_id_);
}

bool SideSearch::run(int& steps, Budget& budget) {
  while (!search_->finished() && search_->bound() > incumbent_.cutoff()) {
    if (steps <= 0 || budget.expired()) return false;
    --steps;
    if (search_->step(incumbent_, budget)) kernel_.monitor->count("nodes aside");
  }
  return true;
}

double SideSearch::bound() const { return std::max(search_->bound(), incumbent_.value()); }

EdgeSet SideSearch::first() const {
  Incumbent best = incumbent_;
  TreePlans plans(kernel_, best);
  plans.round(shares_of(kernel_, best.first()));
  plans.prune();
  EdgeSet first;
  for (const int at : plans.chosen()) first.push_back(edges_[at]);
  return first;
}

}  // namespace twostage::internal::lagrangian
