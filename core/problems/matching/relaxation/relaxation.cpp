#include "problems/matching/relaxation/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <type_traits>

#include "problems/matching/relaxation/odd_sets.hpp"
#include "problems/matching/relaxation/pricer.hpp"
#include "problems/matching/relaxation/rounding.hpp"
#include "problems/matching/relaxation/working_lp.hpp"

namespace twostage::internal {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.

/// A round selects columns, takes kSteps steps on them and proves a bound.
constexpr int kSteps = 35;
constexpr int kNodeRounds = 8;
constexpr int kRootRounds = 12;
constexpr int kRootVisits = 3;
/// The first rounds move too far for cuts, plans or bounds to be worth their time.
constexpr int kColdRounds = 3;
constexpr int kColdSteps = 20;
/// The WorkingLp::density() and imbalance() to steer toward.
constexpr double kDensity = 2.4;
constexpr double kImbalance = 1.6;
/// A node branches once bound and estimate differ by less than this share of its gap.
constexpr double kRootDoubt = 0.4;
constexpr double kNodeDoubt = 2;
/// A point is rounded when its fractionality is below this, and in any case every so many nodes.
constexpr double kNearlyWhole = 0.4;
constexpr int kNodesPerRounding = 16;
/// The least relative gap that single precision can close.
constexpr double kSingleResolution = 2e-6;

template <class Real>
struct LpWorkspace {
  explicit LpWorkspace(const MatchingModel& model) : pricer(model), lp(model) {}

  Pricer<Real> pricer;
  WorkingLp<Real> lp;
};

class MatchingRelaxation : public Relaxation {
 public:
  explicit MatchingRelaxation(const Part& part) : model_(part), rounding_(part), single_(model_) {}

  std::vector<Choice> root_choices() const override {
    return std::vector<Choice>(model_.vertex_count, Choice::open);
  }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    if (!propagate(node.choices, incumbent)) {
      node.bound = incumbent.value();
      return {incumbent.value(), {}};
    }
    // A gap never widens, so a node that needed double precision passes it on to its children.
    if (const auto* precise = dynamic_cast<const LpPoint<double>*>(node.warm.get())) {
      return tighten_precisely(*precise, node, incumbent, budget);
    }
    LpPoint<float> point =
        node.warm ? static_cast<const LpPoint<float>&>(*node.warm) : single_.pricer.cold_start();
    const State state = iterate(single_, point, node, incumbent, budget);
    if (state == State::needs_precision) {
      return tighten_precisely(convert<double>(point), node, incumbent, budget);
    }
    return conclude(state, std::move(point), node, incumbent);
  }

 private:
  enum class State { settled, needs_time, needs_precision };

  Verdict tighten_precisely(LpPoint<double> point, Subproblem& node, Incumbent& incumbent,
                            Budget& budget) {
    if (!double_) double_.emplace(model_);
    const State state = iterate(*double_, point, node, incumbent, budget);
    return conclude(state, std::move(point), node, incumbent);
  }

  template <class Real>
  Verdict conclude(State state, LpPoint<Real> point, Subproblem& node, Incumbent& incumbent) {
    Verdict verdict{estimate_, {}};
    if (node.bound <= incumbent.cutoff()) return verdict;
    if (state != State::needs_time) {
      if (node.depth > 0) ++branched_;
      if (node.depth > 0 && branched_ % kNodesPerRounding == 0) round(point, incumbent);
      verdict.splits = splits(point, node.choices);
    }
    point.second.shrink_to_fit();
    node.warm = std::make_shared<LpPoint<Real>>(std::move(point));
    return verdict;
  }

  /// Leaves for later each vertex that no candidate can cover. False if nothing is left to search.
  bool propagate(std::vector<Choice>& choices, Incumbent& incumbent) {
    bool any_open = false;
    for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
      if (choices[vertex] == Choice::later) continue;
      const auto usable = [&](int at) {
        return choices[model_.candidates[at].u] != Choice::later &&
               choices[model_.candidates[at].v] != Choice::later;
      };
      const auto& around = model_.candidates_at[vertex];
      if (std::none_of(around.begin(), around.end(), usable)) {
        if (choices[vertex] == Choice::now) return false;
        choices[vertex] = Choice::later;
      }
      any_open = any_open || choices[vertex] == Choice::open;
    }
    if (any_open) return true;
    std::vector<bool> cover(choices.size());
    for (std::size_t v = 0; v < choices.size(); ++v) cover[v] = choices[v] == Choice::now;
    rounding_.evaluate(cover, incumbent);
    return false;
  }

  /// Chooses the columns and cuts to work on, takes some steps, and adapts the point's settings.
  /// `gap` is relative, and stands for the size of the differences that are still in question.
  template <class Real>
  void advance(LpWorkspace<Real>& workspace, LpPoint<Real>& point,
               const std::vector<Choice>& choices, double gap, bool cold, Budget& budget) {
    auto& [pricer, lp] = workspace;
    if (!model_.bipartite && !cold) renew_odd_sets(model_, choices, point);
    pricer.select(point, choices, rounding_.exclusion(), selection_);
    lp.load(point, selection_, pricer.costs(), choices, rounding_.exclusion());
    lp.run(cold ? kColdSteps : kSteps);
    estimate_ = model_.unit * lp.store(point);
    budget.spend(200.0 * lp.size() +
                 3.0 * static_cast<double>(model_.links.size()) * model_.groups);

    const double widening = std::clamp(kDensity / std::max(1.0, lp.density()), 0.5, 1.5);
    point.margin = std::clamp(point.margin * widening, std::min(1e-4, gap), 1.0);
    if (cold) return;
    // To the power 3/4, by square roots since those round alike on every platform.
    const double root = std::sqrt(std::clamp(lp.imbalance() / kImbalance, 0.25, 4.0));
    point.primal_weight =
        std::clamp(point.primal_weight * root * std::sqrt(root), std::min(0.05, 10 * gap), 4.0);
  }

  template <class Real>
  State iterate(LpWorkspace<Real>& workspace, LpPoint<Real>& point, Subproblem& node,
                Incumbent& incumbent, Budget& budget) {
    const bool root = node.depth == 0;
    for (int at = 0; at < (root ? kRootRounds : kNodeRounds); ++at) {
      const bool cold = root && node.visits == 0 && at < kColdRounds;
      advance(workspace, point, node.choices, 1 - incumbent.value() / node.bound, cold, budget);
      const bool whole = fractionality(point) < kNearlyWhole;
      if (cold && !budget.expired()) continue;

      if (root ? whole || at % 4 == 3 : whole && estimate_ > incumbent.value()) {
        round(point, incumbent);
      }
      const double bound =
          model_.unit * workspace.pricer.bound(point, node.choices, rounding_.exclusion());
      node.bound = std::min(node.bound, bound);
      const double doubt = std::abs(bound - estimate_);
      estimate_ = std::min(estimate_, bound);

      const double cutoff = incumbent.cutoff();
      if (node.bound <= cutoff) return State::settled;
      if (budget.expired()) return State::needs_time;
      if (std::is_same_v<Real, float> && node.bound - cutoff < kSingleResolution * cutoff) {
        return State::needs_precision;
      }
      // More rounds would not close the node, so it is time to branch.
      if (doubt < (root ? kRootDoubt : kNodeDoubt) * (estimate_ - cutoff)) return State::settled;
    }
    return root && node.visits < kRootVisits ? State::needs_time : State::settled;
  }

  /// Sets shares_ to each vertex's z_v, and returns how far they are from whole, all together.
  template <class Real>
  double fractionality(const LpPoint<Real>& point) {
    shares_.assign(model_.vertex_count, 0);
    for (const auto& [column, value] : point.first) {
      shares_[model_.candidates[column].u] += value;
      shares_[model_.candidates[column].v] += value;
    }
    double sum = 0;
    for (const double share : shares_) sum += std::max(0.0, std::min(share, 1 - share));
    return sum;
  }

  /// Tries the vertices of a greedy matching on the largest x.
  template <class Real>
  void round(const LpPoint<Real>& point, Incumbent& incumbent) {
    auto entries = point.first;
    std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
      return std::pair(a.value, a.column) > std::pair(b.value, b.column);
    });
    std::vector<bool> cover(model_.vertex_count);
    for (const auto& entry : entries) {
      const auto& [u, v, cost] = model_.candidates[entry.column];
      if (cover[u] || cover[v] || shares_[u] + shares_[v] <= 1) continue;
      cover[u] = true;
      cover[v] = true;
    }
    rounding_.try_cover(cover, incumbent);
  }

  /// How far the scenarios disagree on the vertex's worth, which is what deciding it can cost.
  template <class Real>
  double spread(const LpPoint<Real>& point, int vertex) const {
    const auto dual = [&](int s) {
      return point.duals[vertex * model_.groups + s / kLanes][s % kLanes];
    };
    double mean = 0;
    for (int s = 0; s < model_.width; ++s) mean += model_.mass[s] * dual(s);
    double deviation = 0;
    for (int s = 0; s < model_.width; ++s) deviation += model_.mass[s] * std::abs(dual(s) - mean);
    return deviation;
  }

  template <class Real>
  std::vector<Split> splits(const LpPoint<Real>& point, const std::vector<Choice>& choices) const {
    std::vector<Split> found;
    for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
      if (choices[vertex] != Choice::open) continue;
      found.push_back({vertex, std::clamp(shares_[vertex], 0.0, 1.0),
                       0.1 * point.margin + spread(point, vertex)});
    }
    return found;
  }

  MatchingModel model_;
  Rounding rounding_;
  LpWorkspace<float> single_;
  std::optional<LpWorkspace<double>> double_;
  Selection selection_;
  std::vector<double> shares_;
  double estimate_ = 0;
  std::int64_t branched_ = 0;
};

}  // namespace

std::unique_ptr<Relaxation> make_matching_relaxation(const Part& part) {
  return std::make_unique<MatchingRelaxation>(part);
}

}  // namespace twostage::internal
