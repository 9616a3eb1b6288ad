#include "exact/tree/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "exact/tree/kernel.hpp"
#include "exact/tree/lagrangian.hpp"
#include "exact/tree/plans.hpp"
#include "exact/tune.hpp"

namespace twostage::internal {
namespace {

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
    const int steps = node.depth == 0 ? TUNE("tsteps", 40) : TUNE("nsteps", 20);
    int stalled = 0;
    for (int step = 1; step <= steps && dual.best_bound() > incumbent.cutoff(); ++step) {
      if (step % (int)TUNE("tround", 5) == 1) plans.round(dual.shares(), incumbent);
      if (step == TUNE("imp", 11)) plans.improve(incumbent);
      const double gap = dual.best_bound() - incumbent.value();
      reach = std::min(reach, TUNE("over", 1.0) * gap);
      if (!dual.step(dual.best_bound() - reach)) {
        plans.round(dual.votes(), incumbent);
        break;
      }
      const double best = dual.best_bound();
      const double bound = dual.evaluate();
      if (TUNE("v", 0) > 1)
        printf("   %d %.6f best %.6f inc %.6f reach %g\n", step, bound, best, incumbent.value(),
               reach);
      if (bound < best) {
        stalled = 0;
        reach *= TUNE("grow", 1.2);
      } else if (++stalled >= TUNE("stall", 5)) {
        stalled = 0;
        reach *= TUNE("shrink", 0.5);
        if (TUNE("restart", 1)) {
          dual.restart();
          dual.evaluate();
        }
      }
      budget.spend(60.0*kernel.open.size()*kernel.scenarios.size());
if (budget.expired()) break;
    }
    if (dual.best_bound() > incumbent.cutoff() && !budget.expired()) {
      plans.round(dual.shares(), incumbent);
      plans.improve(incumbent);
    }
    node.bound = std::min(node.bound, dual.best_bound());
    Verdict verdict{node.bound, {}};
    if (TUNE("v", 0))
      printf("d%d visit %d open %zu bound %.6f inc %.6f reach %g\n", node.depth, node.visits,
             kernel.open.size(), node.bound, incumbent.value(), reach);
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
    const double gap = node.bound - incumbent.cutoff();
    const bool shrinking = verdict.splits.size() < TUNE("shrinking", 0.8) * kernel.open.size();
    const bool falling =
        before - node.bound > (node.depth == 0 ? TUNE("rfall", 0.05) : TUNE("fall", 0.5)) * gap;
    const bool hopeful = node.depth == 0 && reach > TUNE("hope", 0.02) * gap && node.visits < 200;
    if (shrinking || falling || hopeful) verdict.splits.clear();
    return verdict;
  }

 private:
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
          prices[s * count + at] =
              TUNE("init", 1) * kruskal.bottleneck(graph.early[at].u, graph.early[at].v);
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
