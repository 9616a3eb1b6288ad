#include "problems/spanning_tree/lagrangian/decomposition.hpp"

#include <algorithm>
#include <utility>

#include "problems/spanning_tree/lagrangian/descent.hpp"
#include "problems/spanning_tree/lagrangian/disputed.hpp"
#include "problems/spanning_tree/lagrangian/exchanges.hpp"
#include "problems/spanning_tree/lagrangian/intersection.hpp"
#include "problems/spanning_tree/lagrangian/pocket_solver.hpp"
#include "problems/spanning_tree/lagrangian/pockets.hpp"

namespace twostage::internal::lagrangian {
namespace {

/// Of a search's tolerance, what its pockets may use together. Theirs in turn make it a third.
constexpr double kPocketTolerance = 0.25;

struct TreeStart : WarmStart {
  TreeStart(const Kernel& kernel, TreePrices prices, double reach)
      : open(kernel.open), prices(std::move(prices)), reach(reach) {}

  std::size_t bytes() const override {
    return sizeof(*this) + open.size() * sizeof(int) +
           (prices.split.size() + prices.weights.size()) * sizeof(double);
  }

  /// The prices of the edges that are still open.
  TreePrices prices_for(const Kernel& kernel) const {
    std::vector<int> places;
    int old = 0;
    for (const int edge : kernel.open) {
      while (open[old] != edge) ++old;
      places.push_back(old);
    }
    return prices.at(places);
  }

  std::vector<int> open;
  TreePrices prices;
  double reach;
  /// The node waits for it, and has another start before it branches, so no child inherits it.
  std::unique_ptr<SideWork> work;
};

DescentLimits limits_for(const Subproblem& node, const Kernel& kernel) {
  const Settings& settings = *kernel.settings;
  if (node.depth > 0) return {settings.node_steps, settings.least_patience};
  const int most = std::clamp(kernel.size() / settings.edges_a_patience, settings.least_patience,
                              settings.most_patience);
  return {settings.root_steps,
          std::min(settings.least_patience + settings.patience_a_visit * node.visits, most)};
}

/// Decides each edge whose other choice would cost more than `room`, and returns the rest.
std::vector<Split> decide_by_penalties(const Kernel& kernel, const Lagrangian& dual,
                                       const std::vector<Lagrangian::Penalty>& penalties,
                                       double room, std::vector<Choice>& choices) {
  std::vector<Split> splits;
  for (int at = 0; at < kernel.size(); ++at) {
    const int edge = kernel.open[at];
    if (penalties[at].now > room) {
      choices[edge] = Choice::later;
    } else if (penalties[at].later > room) {
      choices[edge] = Choice::now;
    } else {
      splits.push_back({edge, dual.shares()[at], 1});
    }
  }
  return splits;
}

class TreeMethod : public Method {
 public:
  TreeMethod(const Part& part, const Settings& settings, Monitor& monitor)
      : objective_(std::make_unique<Objective>(part)),
        root_(make_kernel(part, *objective_, settings, monitor)),
        branch_(*objective_, settings, monitor),
        root_choices_(part.edge_count(), Choice::later),
        edge_tolerance_(kPocketTolerance / std::max(root_.size(), 1)) {
    for (const int edge : root_.open) root_choices_[edge] = Choice::open;
  }

  TreeMethod(Kernel kernel, TreePrices prices)
      : root_(std::move(kernel)),
        branch_(*root_.objective, *root_.settings, *root_.monitor),
        root_choices_(root_.size(), Choice::open),
        edge_tolerance_(kPocketTolerance / std::max(root_.size(), 1)),
        first_start_(std::make_shared<TreeStart>(root_, std::move(prices), unbounded)) {}

  std::vector<Choice> root_choices() const override { return root_choices_; }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    if (first_start_) node.warm = std::move(first_start_);
    const auto* warm = static_cast<const TreeStart*>(node.warm.get());
    const bool waited = warm != nullptr && warm->work;
    if (waited) {
      const bool done = warm->work->advance(node, incumbent, budget);
      if (!done || node.bound <= incumbent.cutoff()) return {node.bound, {}};
    }

    // What the root decides holds for every later node, so its kernel shrinks in place.
    if (node.depth > 0) branch_ = root_;
    Kernel& kernel = node.depth > 0 ? branch_ : root_;
    const std::optional<Ranges> ranges = shrink(kernel, node.choices, budget);
    if (!ranges) {
      if (!budget.expired()) node.bound = impossible;
      return {node.bound, {}};
    }
    TreePlans plans(kernel, incumbent);
    if (waited || kernel.open.empty()) plans.round(shares_of(kernel, incumbent.first()));
    if (kernel.open.empty()) {
      node.bound = incumbent.value();
      return {node.bound, {}};
    }

    TreePrices prices =
        warm != nullptr ? warm->prices_for(kernel) : wait_and_see_prices(kernel, *ranges);
    const double reach = warm != nullptr && node.visits > 0 ? warm->reach : unbounded;
    // The root's first visit often closes it, and otherwise gives a bound and a plan to go by.
    if ((node.depth > 0 || node.visits > 0) && !waited) {
      if (std::unique_ptr<SideWork> work = work_aside(kernel, *ranges, prices, incumbent)) {
        auto next = std::make_shared<TreeStart>(kernel, std::move(prices), reach);
        next->work = std::move(work);
        node.warm = std::move(next);
        return {node.bound, {}};
      }
    }
    Lagrangian dual(kernel, *ranges, std::move(prices));
    return work_on_dual(node, kernel, dual, reach, plans, incumbent, budget);
  }

 private:
  /// Matroid intersection if it applies. It closes the node, unless it finds a plan so much better
  /// that it must run again in a finer unit. Otherwise, if the kernel falls apart, solving all its
  /// pockets but the largest, which the node keeps.
  std::unique_ptr<SideWork> work_aside(const Kernel& kernel, const Ranges& ranges,
                                       const TreePrices& prices, const Incumbent& incumbent) {
    if (is_due_for_intersection(incumbent)) {
      intersected_at_ = incumbent.value();
      return std::make_unique<Intersection>(kernel, prices, incumbent);
    }
    const Settings& settings = *kernel.settings;
    if (!settings.pockets || kernel.size() < settings.least_size_for_pockets) return nullptr;
    std::vector<std::vector<int>> pockets = find_pockets(kernel, ranges);
    pockets.pop_back();
    if (pockets.empty()) return nullptr;
    return std::make_unique<PocketSolver>(kernel, prices, std::move(pockets), edge_tolerance_);
  }

  bool is_due_for_intersection(const Incumbent& incumbent) const {
    return root_.settings->intersection && Intersection::suits(root_) &&
           incumbent.value() > intersected_at_;
  }

  Verdict work_on_dual(Subproblem& node, const Kernel& kernel, Lagrangian& dual, double reach,
                       TreePlans& plans, const Incumbent& incumbent, Budget& budget) {
    const double before = std::min(node.bound, dual.evaluate());
    reach = descend(dual, plans, limits_for(node, kernel), reach, incumbent, budget);
    node.bound = std::min(node.bound, dual.best_bound());
    Verdict verdict{node.bound, {}};
    if (node.bound <= incumbent.cutoff()) return verdict;
    const auto next = std::make_shared<TreeStart>(kernel, dual.best_prices(), reach);
    node.warm = next;
    if (budget.expired()) return verdict;

    const auto penalties = dual.penalties();
    const Settings& settings = *kernel.settings;
    const double room =
        settings.fixing ? (dual.best_bound() - incumbent.cutoff()) * (1 + 1e-9) : unbounded;
    std::vector<Split> splits = decide_by_penalties(kernel, dual, penalties, room, node.choices);

    // Another visit is cheaper than branching while any of these holds.
    const bool root = node.depth == 0;
    const double gap = node.bound - incumbent.cutoff();
    const int fixed = kernel.size() - static_cast<int>(splits.size());
    const bool shrinking = fixed > settings.least_fixed_share * kernel.size();
    const bool falling =
        before - node.bound > (root ? settings.least_root_fall : settings.least_node_fall) * gap;
    const bool hopeful =
        root && reach > settings.least_root_reach * gap && node.visits < settings.most_root_visits;
    if (shrinking || falling || hopeful || is_due_for_intersection(incumbent)) return verdict;

    if (root && settings.disputes && !disputes_tried_ &&
        kernel.size() >= settings.least_size_for_disputes &&
        DisputedSearch::suits(*kernel.objective)) {
      disputes_tried_ = true;
      next->work = std::make_unique<DisputedSearch>(kernel, dual.best_prices(),
                                                    disputed_edges(dual, penalties));
      return verdict;
    }
    verdict.splits = std::move(splits);
    return verdict;
  }

  std::unique_ptr<Objective> objective_;  ///< Null if the kernel refers to another's.
  Kernel root_;
  Kernel branch_;
  std::vector<Choice> root_choices_;
  double edge_tolerance_;  ///< The share of the tolerance for each edge in a pocket.
  std::shared_ptr<const TreeStart> first_start_;
  bool disputes_tried_ = false;
  double intersected_at_ = impossible;  ///< The incumbent's value when the intersection last began.
};

}  // namespace

std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor) {
  monitor.enter("lagrangian");
  return std::make_unique<TreeMethod>(part, settings, monitor);
}

std::unique_ptr<Method> make_kernel_method(Kernel kernel, TreePrices prices) {
  return std::make_unique<TreeMethod>(std::move(kernel), std::move(prices));
}

}  // namespace twostage::internal::lagrangian
