#include "problems/spanning_tree/lagrangian/plans.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "model/outcomes.hpp"

namespace twostage::internal::lagrangian {
namespace {

/// The places whose score is above `least`, highest first.
std::vector<int> ranked(const std::vector<double>& scores, double least) {
  std::vector<int> places;
  for (int at = 0; at < static_cast<int>(scores.size()); ++at) {
    if (scores[at] > least) places.push_back(at);
  }
  std::sort(places.begin(), places.end(),
            [&](int a, int b) { return std::pair(scores[a], a) > std::pair(scores[b], b); });
  return places;
}

bool has_gap(const ScenarioGraph& graph) {
  return !graph.late.empty() && std::isinf(graph.late.back().gain);
}

}  // namespace

std::vector<double> shares_of(const Kernel& kernel, const EdgeSet& first) {
  std::vector<double> shares(kernel.size());
  for (const int edge : first) {
    const auto place = std::lower_bound(kernel.open.begin(), kernel.open.end(), edge);
    if (place != kernel.open.end() && *place == edge) shares[place - kernel.open.begin()] = 1;
  }
  return shares;
}

/// Contraction has added no cycle among the open edges, so any scenario's graph can judge.
std::vector<int> TreePlans::forest(const std::vector<int>& places) {
  const ScenarioGraph& graph = kernel_.scenarios.front();
  joined_.reset(graph.vertex_count);
  std::vector<int> kept;
  for (const int at : places) {
    if (joined_.unite(graph.early[at].u, graph.early[at].v)) kept.push_back(at);
  }
  std::sort(kept.begin(), kept.end());
  return kept;
}

void TreePlans::close_gaps(const std::vector<double>& shares, std::vector<int>& places) {
  std::vector<int> spare;
  for (const ScenarioGraph& graph : kernel_.scenarios) {
    if (!has_gap(graph)) continue;
    if (spare.empty()) spare = ranked(shares, impossible);
    joined_.reset(graph.vertex_count);
    for (const int at : places) joined_.unite(graph.early[at].u, graph.early[at].v);
    for (const auto& [u, v, gain] : graph.late) {
      if (std::isfinite(gain)) joined_.unite(u, v);
    }
    for (const int at : spare) {
      if (joined_.set_count() == 1) break;
      if (joined_.unite(graph.early[at].u, graph.early[at].v)) places.push_back(at);
    }
  }
  if (!spare.empty()) std::sort(places.begin(), places.end());
}

/// It has no plan if a gap stays.
Incumbent TreePlans::value(const std::vector<int>& places, std::vector<double>& outcomes) {
  Total total = kernel_.taken_gain;
  EdgeSet first = kernel_.taken;
  for (const int at : places) {
    first.push_back(kernel_.open[at]);
    total.add(kernel_.gains[at]);
  }
  outcomes.clear();
  std::vector<double> magnitudes;
  for (const ScenarioGraph& graph : kernel_.scenarios) {
    Total later = graph.contracted;
    joined_.reset(graph.vertex_count);
    for (const int at : places) joined_.unite(graph.early[at].u, graph.early[at].v);
    for (const auto& [u, v, gain] : graph.late) {
      if (joined_.set_count() == 1) break;
      if (!joined_.unite(u, v)) continue;
      if (std::isinf(gain)) return {};
      later.add(gain);
    }
    outcomes.push_back(later.sum.value());
    magnitudes.push_back(later.magnitude);
  }
  total.sum.add(kernel_.objective->least(outcomes.data()));
  // A scenario outside the tail adds no rounding error, however large its weights are.
  total.magnitude += expectation(kernel_.objective->weights_for(outcomes), magnitudes);
  return {std::move(first), total.sum.value(), total.magnitude};
}

void TreePlans::choose(std::vector<int> places) {
  if (!outcomes_.empty() && places == chosen_) return;
  chosen_ = std::move(places);
  Incumbent found = value(chosen_, outcomes_);
  chosen_value_ = found.value();
  improved_ = false;
  incumbent_.offer(std::move(found));
}

void TreePlans::round(const std::vector<double>& shares) {
  std::vector<int> places = forest(ranked(shares, 0.5));
  close_gaps(shares, places);
  choose(std::move(places));
}

/// What moving each open edge, and no other, into or out of the first stage would gain.
std::vector<double> TreePlans::flip_gains() {
  const int count = kernel_.size();
  const std::size_t scenarios = kernel_.scenarios.size();
  std::vector<double> signs(count, 1);
  std::vector<Offer> offers;
  for (const int at : chosen_) {
    signs[at] = -1;
    offers.push_back({unbounded, at, 0});
  }
  for (int at = 0; at < count; ++at) {
    if (signs[at] > 0) offers.push_back({impossible, at, 0});
  }
  // An expectation changes by the mean change, which keeps more digits than a difference does.
  const std::vector<double> before =
      kernel_.objective->neutral() ? std::vector<double>(scenarios) : outcomes_;
  std::vector<double> after(count * scenarios);
  std::vector<double> gains(count);
  for (std::size_t s = 0; s < scenarios; ++s) {
    tree_.build(kernel_.scenarios[s], 1, offers);
    tree_.thresholds(gains);
    for (int at = 0; at < count; ++at)
      after[at * scenarios + s] = before[s] - signs[at] * gains[at];
  }
  const double base = kernel_.objective->least(before.data());
  for (int at = 0; at < count; ++at) {
    gains[at] =
        signs[at] * kernel_.gains[at] + (kernel_.objective->least(&after[at * scenarios]) - base);
  }
  return gains;
}

void TreePlans::improve(Budget& budget) {
  const Credit credit(incumbent_, "local search");
  std::vector<double> outcomes;
  for (int pass = 0; pass < kernel_.settings->most_passes && !improved_ && !budget.expired();
       ++pass) {
    std::vector<int> flips = ranked(flip_gains(), 0);
    improved_ = true;
    // Moves that pay alone may clash, so this tries them all, then the better half, and so on.
    for (; !flips.empty() && improved_; flips.resize(flips.size() / 2)) {
      std::vector<int> places;
      std::vector<int> sorted = flips;
      std::sort(sorted.begin(), sorted.end());
      std::set_symmetric_difference(chosen_.begin(), chosen_.end(), sorted.begin(), sorted.end(),
                                    std::back_inserter(places));
      places = forest(places);
      Incumbent found = value(places, outcomes);
      if (found.value() <= chosen_value_) continue;
      chosen_ = std::move(places);
      outcomes_.swap(outcomes);
      chosen_value_ = found.value();
      improved_ = false;
      incumbent_.offer(std::move(found));
    }
  }
}

void TreePlans::prune() {
  while (true) {
    const std::vector<double> gains = flip_gains();
    std::vector<int> places = chosen_;
    const auto useless =
        std::find_if(places.begin(), places.end(), [&](int at) { return gains[at] > 0; });
    if (useless == places.end()) return;
    places.erase(useless);
    choose(std::move(places));
  }
}

}  // namespace twostage::internal::lagrangian
