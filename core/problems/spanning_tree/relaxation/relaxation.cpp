#include "problems/spanning_tree/relaxation/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "problems/spanning_tree/relaxation/kernel.hpp"
#include "problems/spanning_tree/relaxation/lagrangian.hpp"
#include "problems/spanning_tree/relaxation/plans.hpp"

namespace twostage::internal {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.
constexpr int kRootSteps = 40;
constexpr int kNodeSteps = 15;
constexpr int kMostRootVisits = 200;
constexpr int kStepsPerRounding = 5;
/// Steps without a better bound before going back to the best prices.
constexpr int kPatience = 5;

struct Prices : WarmStart {
  EdgeSet open;
  std::vector<double> prices;  ///< At [scenario * open.size() + place].
  double reach = 0;            ///< How far below the best bound the steps were aiming.

  std::size_t bytes() const override {
    return sizeof(*this) + open.size() * sizeof(int) + prices.size() * sizeof(double);
  }
};

class TreeRelaxation : public Relaxation {
 public:
  explicit TreeRelaxation(const Part& part)
      : part_(part), root_(make_kernel(part)), root_choices_(part.edge_count(), Choice::later) {
    for (const int edge : part.candidates) root_choices_[edge] = Choice::open;
    shrink(part, root_, root_choices_);
  }

  std::vector<Choice> root_choices() const override { return root_choices_; }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    // What the root decides holds for every later node, so its kernel shrinks in place.
    if (node.depth > 0) branch_ = root_;
    Kernel& kernel = node.depth > 0 ? branch_ : root_;
    const bool fresh = !node.warm && node.depth == 0;
    const bool feasible = fresh || shrink(part_, kernel, node.choices);
    TreePlans plans(part_, kernel);
    if (!feasible || kernel.open.empty()) {
      if (feasible) plans.round({}, incumbent);
      node.bound = incumbent.value();
      return {incumbent.value(), {}};
    }

    const auto* warm = static_cast<const Prices*>(node.warm.get());
    Lagrangian dual(part_, kernel, starting_prices(kernel, warm));
    double reach = node.visits > 0 ? warm->reach : INFINITY;
    const double before = std::min(node.bound, dual.evaluate());
    descend(dual, plans, node.depth == 0 ? kRootSteps : kNodeSteps, reach, incumbent, budget);
    node.bound = std::min(node.bound, dual.best_bound());
    Verdict verdict{node.bound, {}};
    if (node.bound <= incumbent.cutoff()) return verdict;

    auto next = std::make_shared<Prices>();
    next->open = kernel.open;
    next->prices = dual.best_prices();
    next->reach = reach;
    node.warm = std::move(next);

    const double room = (dual.best_bound() - incumbent.cutoff()) * (1 + 1e-9);
    const auto penalties = dual.penalties();
    for (std::size_t at = 0; at < penalties.size(); ++at) {
      const int edge = kernel.open[at];
      if (penalties[at].now > room) {
        node.choices[edge] = Choice::later;
      } else if (penalties[at].later > room) {
        node.choices[edge] = Choice::now;
      } else {
        verdict.splits.push_back({edge, dual.shares()[at], 1});
      }
    }
    // Another visit is cheaper than branching while any of these holds.
    const bool root = node.depth == 0;
    const double gap = node.bound - incumbent.cutoff();
    const bool shrinking = 5 * verdict.splits.size() < 4 * kernel.open.size();
    const bool falling = before - node.bound > (root ? 0.05 : 0.5) * gap;
    const bool hopeful = root && reach > 0.02 * gap && node.visits < kMostRootVisits;
    if (shrinking || falling || hopeful) verdict.splits.clear();
    return verdict;
  }

 private:
  /// Steps toward a level `reach` below the best bound. The reach grows with success and halves
  /// with failure, and never passes the incumbent's value.
  void descend(Lagrangian& dual, TreePlans& plans, int steps, double& reach, Incumbent& incumbent,
               Budget& budget) const {
    int stalled = 0;
    for (int step = 1; step <= steps && dual.best_bound() > incumbent.cutoff(); ++step) {
      if (step % kStepsPerRounding == 1) plans.round(dual.shares(), incumbent);
      if (step == 2 * kStepsPerRounding + 1) plans.improve(incumbent);
      const double best = dual.best_bound();
      reach = std::min(reach, best - incumbent.value());
      if (!dual.step(best - reach)) {
        plans.round(dual.votes(), incumbent);
        break;
      }
      if (dual.evaluate() < best) {
        stalled = 0;
        reach *= 1.2;
      } else if (++stalled == kPatience) {
        stalled = 0;
        reach /= 2;
        dual.restart();
        dual.evaluate();
      }
      budget.spend(60.0 * static_cast<double>(dual.shares().size()) * part_.scenario_count());
      if (budget.expired()) return;
    }
    if (dual.best_bound() <= incumbent.cutoff()) return;
    plans.round(dual.shares(), incumbent);
    plans.improve(incumbent);
  }

  /// The warm start's prices for the edges that are still open, or else no split at all.
  std::vector<double> starting_prices(const Kernel& kernel, const Prices* warm) const {
    const std::size_t count = kernel.open.size();
    std::vector<double> prices(count * kernel.scenarios.size());
    if (warm == nullptr) {
      // Each scenario starts from the price at which it is indifferent to the edge alone.
      Kruskal kruskal;
      for (std::size_t s = 0; s < kernel.scenarios.size(); ++s) {
        const ScenarioGraph& graph = kernel.scenarios[s];
        kruskal.run_recorded(graph, {});
        for (std::size_t at = 0; at < count; ++at) {
          prices[s * count + at] = kruskal.bottleneck(graph.early[at].u, graph.early[at].v);
        }
      }
      return prices;
    }
    std::size_t old = 0;
    for (std::size_t at = 0; at < count; ++at) {
      while (warm->open[old] != kernel.open[at]) ++old;
      for (std::size_t s = 0; s < kernel.scenarios.size(); ++s) {
        prices[s * count + at] = warm->prices[s * warm->open.size() + old];
      }
    }
    return prices;
  }

  const Part& part_;
  Kernel root_;
  Kernel branch_;
  std::vector<Choice> root_choices_;
};

}  // namespace

std::unique_ptr<Relaxation> make_tree_relaxation(const Part& part) {
  return std::make_unique<TreeRelaxation>(part);
}

}  // namespace twostage::internal
