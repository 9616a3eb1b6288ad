#include "problems/spanning_tree/relaxation/plans.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/accurate_sum.hpp"

namespace twostage::internal {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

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

}  // namespace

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

Incumbent TreePlans::value(const std::vector<int>& places) {
  AccurateSum sum;
  sum.add(kernel_.constant);
  double magnitude = kernel_.magnitude;
  const auto add = [&](double worth) {
    sum.add(worth);
    magnitude += std::abs(worth);
  };
  EdgeSet first = kernel_.taken;
  for (const int at : places) {
    first.push_back(kernel_.open[at]);
    add(part_.first(kernel_.open[at]));
  }
  for (const ScenarioGraph& graph : kernel_.scenarios) {
    joined_.reset(graph.vertex_count);
    for (const int at : places) joined_.unite(graph.early[at].u, graph.early[at].v);
    for (const auto& [u, v, worth] : graph.late) {
      if (joined_.set_count() == 1) break;
      if (joined_.unite(u, v)) add(worth);
    }
  }
  return {std::move(first), sum.value(), magnitude};
}

void TreePlans::round(const std::vector<double>& shares, Incumbent& incumbent) {
  std::vector<int> places = forest(ranked(shares, 0.5));
  if (valued_ && places == chosen_) return;
  chosen_ = std::move(places);
  Incumbent found = value(chosen_);
  chosen_value_ = found.value();
  valued_ = true;
  improved_ = false;
  incumbent.offer(std::move(found));
}

/// What moving each open edge, and no other, into or out of the first stage would gain.
std::vector<double> TreePlans::flip_gains() {
  const int count = static_cast<int>(kernel_.open.size());
  std::vector<double> signs(count, 1);
  std::vector<Offer> offers;
  for (const int at : chosen_) {
    signs[at] = -1;
    offers.push_back({kInfinity, at, 0});
  }
  std::vector<double> gains(count);
  for (int at = 0; at < count; ++at) {
    if (signs[at] > 0) offers.push_back({-kInfinity, at, 0});
    gains[at] = part_.first(kernel_.open[at]);
  }
  std::vector<double> thresholds;
  for (const ScenarioGraph& graph : kernel_.scenarios) {
    kruskal_.thresholds(graph, offers, thresholds);
    for (int at = 0; at < count; ++at) gains[at] -= thresholds[at];
  }
  for (int at = 0; at < count; ++at) gains[at] *= signs[at];
  return gains;
}

void TreePlans::improve(Incumbent& incumbent) {
  constexpr int kMostPasses = 8;
  for (int pass = 0; pass < kMostPasses && !improved_; ++pass) {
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
      Incumbent found = value(places);
      if (found.value() <= chosen_value_) continue;
      chosen_ = std::move(places);
      chosen_value_ = found.value();
      improved_ = false;
      incumbent.offer(std::move(found));
    }
  }
}

}  // namespace twostage::internal
