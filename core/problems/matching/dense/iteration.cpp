#include "problems/matching/dense/iteration.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "problems/matching/dense/odd_sets.hpp"

namespace twostage::internal::dense {

Iteration::Iteration(const MatchingModel& model, const Exclusion& exclusion, Monitor& monitor)
    : model_(model),
      exclusion_(exclusion),
      monitor_(monitor),
      shortlist_(model),
      terms_(shortlist_),
      scan_(model, shortlist_, terms_),
      lp_(model, shortlist_),
      cycles_(model, shortlist_) {}

double Iteration::advance(LpPoint& point, const std::vector<Choice>& choices, const Round& round,
                          Budget& budget) {
  const Settings& settings = model_.settings;
  renew_cuts(point, choices, round);
  double factor = 1;
  if (round.phase == Round::Phase::branched) factor = settings.penalty.when_branched;
  if (round.phase == Round::Phase::closing) factor = settings.penalty.when_closing;
  scan_.select(point, choices, exclusion_, point.penalty * std::sqrt(factor), selection_);
  if (monitor_.optimum() != nullptr) audit_cuts(point, *monitor_.optimum());
  lp_.load(point, terms_, selection_, choices, exclusion_, point.penalty * factor);
  lp_.run(round.sweeps);
  const double estimate = model_.to_gain(lp_.store(point));

  const Settings::Work& work = settings.work;
  const auto walked = static_cast<double>(round.cycles ? point.second.size() : 0);
  budget.spend((work.per_entry + work.per_sweep * round.sweeps) * lp_.size() +
               work.per_listed * shortlist_.size() + work.per_walked * walked);
  monitor_.count("rounds");
  if (!std::isfinite(estimate + lp_.imbalance())) {
    // The sweeps have overflowed, and a bound needs finite duals.
    point = cold_start();
    return bound(point, choices);
  }
  steer(point, round.phase);
  return estimate;
}

void Iteration::renew_cuts(LpPoint& point, const std::vector<Choice>& choices, const Round& round) {
  point.drop_idle_cuts();
  const auto count = [&] { return static_cast<std::int64_t>(point.cuts.size()); };
  if (!model_.bipartite && round.phase != Round::Phase::cold && model_.settings.odd_sets.used) {
    const std::int64_t before = count();
    add_odd_sets(model_, shortlist_, choices, point);
    monitor_.count("odd sets", count() - before);
  }
  if (round.cycles) {
    const std::int64_t before = count();
    cycles_.separate(point);
    monitor_.count("odd cycles", count() - before);
  }
}

void Iteration::steer(LpPoint& point, Round::Phase phase) const {
  const Settings::DualStep& step = model_.settings.dual_step;
  point.dual_step = std::clamp(point.dual_step * (lp_.decay() > 1 ? step.retreat : step.advance),
                               step.least, step.most);

  const Settings::Penalty& penalty = model_.settings.penalty;
  if (phase == Round::Phase::closing) {
    point.penalty *= penalty.cooling;
  } else if (phase != Round::Phase::cold) {
    point.penalty *= std::clamp(std::sqrt(lp_.imbalance() / penalty.imbalance),
                                1 / penalty.most_change, penalty.most_change);
  }
}

/// The terms must have been listed.
void Iteration::audit_cuts(const LpPoint& point, const Plan& plan) const {
  const Part& part = model_.part;
  std::vector<bool> later(shortlist_.size());
  for (int s = 0; s < part.scenario_count(); ++s) {
    for (const int edge : plan.second[s]) {
      if (const int column = shortlist_.number(edge, s); column >= 0) later[column] = true;
    }
  }
  EdgeSet first;
  std::set_intersection(plan.first.begin(), plan.first.end(), part.candidates.begin(),
                        part.candidates.end(), std::back_inserter(first));
  const std::vector<bool> cover = cover_of(part, first);
  const auto taken = [&](int at) {
    return std::binary_search(first.begin(), first.end(), part.candidates[at]);
  };

  std::vector<float> sums(point.cuts.size());
  for (const auto [at, cut, weight] : terms_.second()) sums[cut] += later[at] ? 1 : 0;
  for (const auto [at, cut, weight] : terms_.first()) sums[cut] += taken(at) ? weight : 0;
  for (const auto [at, cut, weight] : terms_.covers()) sums[cut] += cover[at] ? weight : 0;
  for (std::size_t at = 0; at < sums.size(); ++at) {
    const MatchingCut& cut = point.cuts[at];
    require_kept(sums[at] <= static_cast<float>(cut.capacity),
                 cut.set ? "An odd set" : "An odd cycle");
  }
}

}  // namespace twostage::internal::dense
