#include "exact/matching/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "exact/matching/odd_sets.hpp"
#include "exact/matching/pricer.hpp"
#include "exact/matching/rounding.hpp"
#include "exact/matching/working_lp.hpp"
#include "exact/tune.hpp"

namespace twostage::internal {
namespace {

template <class Real>
struct Machinery {
  explicit Machinery(const MatchingModel& model) : pricer(model), lp(model) {}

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
    auto point = std::make_shared<LpPoint<float>>(
        node.warm ? static_cast<const LpPoint<float>&>(*node.warm) : single_.pricer.cold_start());
    State state = iterate(single_, *point, node, incumbent, budget);
    if (state == State::needs_precision) {
      if (!double_) double_.emplace(model_);
      LpPoint<double> precise = convert<double>(*point);
      state = iterate(*double_, precise, node, incumbent, budget);
      *point = convert<float>(precise);
    }
    Verdict verdict{estimate_, {}};
    if (node.bound <= incumbent.cutoff()) return verdict;
    if (state != State::needs_time) {
      if (node.depth > 0 && ++branched_ % (int)TUNE("evalevery", 16) == 0) round(*point, incumbent);
      verdict.splits = splits(*point, node.choices);
    }
    point->late.shrink_to_fit();
    node.warm = std::move(point);
    return verdict;
  }

 private:
  enum class State { settled, needs_time, needs_precision };

  /// Leaves for later each vertex that no candidate can cover. False if nothing is left to search.
  bool propagate(std::vector<Choice>& choices, Incumbent& incumbent) {
    bool any_open = false;
    for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
      if (choices[vertex] == Choice::later) continue;
      const auto usable = [&](int at) {
        return choices[model_.early[at].u] != Choice::later &&
               choices[model_.early[at].v] != Choice::later;
      };
      const auto& around = model_.early_at[vertex];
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

  template <class Real>
  State iterate(Machinery<Real>& machinery, LpPoint<Real>& point, Subproblem& node,
                Incumbent& incumbent, Budget& budget) {
    auto& [pricer, lp] = machinery;
    const bool root = node.depth == 0;
    const int rounds = root ? TUNE("rootrounds", 12) : TUNE("rounds", 8);
    for (int at = 0; at < rounds; ++at) {
      int added = 0;
      const bool cold = root && node.visits == 0 && at < TUNE("cold", 3);
      if (cold || at % (int)TUNE("resel", 2) == 0) {
        if (!model_.bipartite && !cold) added = renew_odd_sets(model_, point);
        if (TUNE("cb",0)) point.balance = TUNE("cb",0)*(0.15*std::pow(point.margin/0.15, TUNE("ce",1)));
pricer.select(point, node.choices, rounding_.exclusion(), selection_);
        lp.load(point, selection_, pricer.costs(), node.choices, rounding_.exclusion());
        const double ratio = TUNE("density", 3.5) / std::max(1.0, lp.density());
        point.margin = std::clamp(point.margin * std::clamp(ratio, 0.5, 1.5), 1e-4, 1.0);
      }
      lp.run(cold ? TUNE("coldsteps", 20) : TUNE("steps", 30));
      estimate_ = model_.unit * lp.store(point);
 budget.spend(200.0*lp.size() + 3.0*model_.links.size()*model_.groups);
      const double fractional = fractionality(point);
      if (root ? at >= TUNE("cold", 3) &&
                     (at % (int)TUNE("rooteval", 4) == 3 || fractional < TUNE("frac", 1))
               : fractional < TUNE("frac", 1) && estimate_ > incumbent.value())
        round(point, incumbent);
      if (cold) continue;
      const double bound = model_.unit * pricer.bound(point, node.choices, rounding_.exclusion());
      node.bound = std::min(node.bound, bound);
      if (TUNE("v", 0))
        printf(
            "d%d at %d bound %.5f est %.5f inc %.5f frac %.2f dens %.2f margin %.3f cuts %zu nu "
            "%.4f\n",
            node.depth, at, bound, estimate_, incumbent.value(), fractional, lp.density(),
            point.margin, point.cuts.size(), point.exclusion_dual);
      const double slack = std::abs(bound - estimate_); estimate_ = std::min(estimate_, bound);
const double cutoff = incumbent.cutoff();
      if (node.bound <= cutoff) return State::settled;
      if (budget.expired()) return State::needs_time;
      if (sizeof(Real) == sizeof(float) && node.bound - cutoff < 2e-6 * cutoff &&
          bound - estimate_ < 4e-6 * cutoff)
        return State::needs_precision;
      if (added <= TUNE("added", 1000) &&
          slack < (root ? TUNE("rootk", 0.2) : TUNE("k", 1)) * (estimate_ - cutoff))
        return State::settled;
    }
    return root && node.visits < TUNE("visits", 3) ? State::needs_time : State::settled;
  }

  /// Sets shares_ to each vertex's z_v, and returns how far they are from whole, all together.
  template <class Real>
  double fractionality(const LpPoint<Real>& point) {
    shares_.assign(model_.vertex_count, 0);
    for (const auto& [column, value] : point.early) {
      shares_[model_.early[column].u] += value;
      shares_[model_.early[column].v] += value;
    }
    double sum = 0;
    for (const double share : shares_) sum += std::max(0.0, std::min(share, 1 - share));
    return sum;
  }

  /// Tries the vertices of a greedy matching on the largest x.
  template <class Real>
  void round(const LpPoint<Real>& point, Incumbent& incumbent) {
    auto entries = point.early;
    std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
      return std::pair(a.value, a.column) > std::pair(b.value, b.column);
    });
    std::vector<bool> cover(model_.vertex_count);
    for (const auto& entry : entries) {
      const auto& [u, v, cost] = model_.early[entry.column];
      if (!cover[u] && !cover[v] && shares_[u] + shares_[v] > TUNE("round", 1))
        cover[u] = cover[v] = true;
    }
    rounding_.try_cover(cover, incumbent);
  }

  std::vector<Split> splits(const LpPoint<float>& point, const std::vector<Choice>& choices) const {
    std::vector<Split> found;
    for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
      if (choices[vertex] != Choice::open) continue;
      double weight = 1;
      if (TUNE("wt", 0)) {
        const float* d = reinterpret_cast<const float*>(&point.duals[vertex * model_.groups]);
        double mean = 0, sq = 0;
        for (int s = 0; s < model_.width; ++s) mean += model_.mass[s] * d[s];
        for (int s = 0; s < model_.width; ++s) sq += model_.mass[s] * std::abs(d[s] - mean);
        weight = 0.01 + (TUNE("wt", 0) == 1 ? mean : sq);
      }
      found.push_back({vertex, std::clamp(shares_[vertex], 0.0, 1.0), weight});
    }
    return found;
  }

  MatchingModel model_;
  Rounding rounding_;
  Machinery<float> single_;
  std::optional<Machinery<double>> double_;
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
