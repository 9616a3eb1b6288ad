#include "problems/spanning_tree/lagrangian/disputed.hpp"

#include <algorithm>
#include <utility>

#include "problems/spanning_tree/lagrangian/plans.hpp"

namespace twostage::internal::lagrangian {
namespace {

/// Of the tolerance, for the search itself. With its pockets it loses less than twice that.
constexpr double kShare = 0.25;
/// Between two looks at whether the scenarios still agree.
constexpr int kStepsASlice = 16;

}  // namespace

std::vector<bool> disputed_edges(const Lagrangian& dual,
                                 const std::vector<Lagrangian::Penalty>& penalties) {
  const std::vector<double>& shares = dual.shares();
  std::vector<bool> disputed(shares.size());
  for (std::size_t at = 0; at < shares.size(); ++at) {
    disputed[at] = std::min(shares[at], 1 - shares[at]) > dual.kernel().settings->least_dissent ||
                   std::min(penalties[at].now, penalties[at].later) > 0;
  }
  return disputed;
}

bool DisputedSearch::suits(const Objective& objective) {
  const std::vector<double>& probabilities = objective.probabilities();
  return objective.neutral() &&
         *std::min_element(probabilities.begin(), probabilities.end()) > 1e-6;
}

DisputedSearch::DisputedSearch(Kernel kernel, TreePrices prices, std::vector<bool> disputed)
    : kernel_(std::move(kernel)), prices_(std::move(prices)), disputed_(std::move(disputed)) {}

std::vector<int> DisputedSearch::places_of(bool disputed) const {
  std::vector<int> places;
  for (int at = 0; at < kernel_.size(); ++at) {
    if (disputed_[at] == disputed) places.push_back(at);
  }
  return places;
}

Kernel DisputedSearch::relaxed_kernel() const {
  Kernel relaxed = kernel_;
  const std::vector<int> priced = places_of(false);
  std::vector<double> unsplit = kernel_.gains;
  DisjointSets joined;
  for (std::size_t s = 0; s < relaxed.scenarios.size(); ++s) {
    ScenarioGraph& graph = relaxed.scenarios[s];
    for (const int at : priced) {
      const double price = prices_.split[s * kernel_.open.size() + at];
      graph.late.push_back({graph.early[at].u, graph.early[at].v, price / prices_.weights[s]});
      unsplit[at] -= price;
    }
    std::stable_sort(graph.late.begin(), graph.late.end(),
                     [](const auto& a, const auto& b) { return a.gain > b.gain; });
    joined.reset(graph.vertex_count);
    std::size_t kept = 0;
    for (const ScenarioGraph::Late edge : graph.late) {
      if (joined.unite(edge.u, edge.v)) graph.late[kept++] = edge;
    }
    graph.late.resize(kept);
  }
  std::vector<Choice> choices(kernel_.open.back() + 1, Choice::open);
  for (const int at : priced) {
    choices[kernel_.open[at]] = Choice::later;
    relaxed.taken_gain.add(std::max(0.0, unsplit[at]));
  }
  contract(relaxed, choices);
  return relaxed;
}

/// By place, the share of the scenarios that take the edge if these disputed ones are taken now.
std::vector<double> DisputedSearch::votes_after(const EdgeSet& first) const {
  const std::vector<double> chosen = shares_of(kernel_, first);
  std::vector<Offer> offers;
  for (int at = 0; at < kernel_.size(); ++at) {
    if (!disputed_[at] || chosen[at] > 0) offers.push_back({0, at, 0});
  }
  std::vector<double> votes(kernel_.size());
  Kruskal kruskal;
  for (std::size_t s = 0; s < kernel_.scenarios.size(); ++s) {
    const double* split = &prices_.split[s * kernel_.open.size()];
    for (Offer& offer : offers) offer.price = disputed_[offer.at] ? unbounded : split[offer.at];
    sort_offers(offers);
    kruskal.run(kernel_.scenarios[s], prices_.weights[s], offers);
    for (const Offer& offer : offers) votes[offer.at] += offer.taken;
  }
  for (double& vote : votes) vote /= kernel_.scenario_count();
  return votes;
}

bool DisputedSearch::advance(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  if (!search_) {
    const std::vector<int> places = places_of(true);
    if (static_cast<double>(places.size()) > kernel_.settings->most_disputed_share * kernel_.size())
      return true;
    kernel_.monitor->count("searches of disputed edges");
    // TreePrices are no multiples of the plans' granularity.
    const SideSearch::Precision precision{kShare * incumbent.tolerance(), 0};
    Kernel relaxed = relaxed_kernel();
    const std::vector<double> start = shares_of(relaxed, incumbent.first());
    search_ =
        std::make_unique<SideSearch>(std::move(relaxed), prices_.at(places), start, precision);
  }
  int steps = kStepsASlice;
  const bool solved = search_->run(steps, budget);
  node.bound = std::min(node.bound, search_->bound() + 2 * kShare * incumbent.tolerance());

  const std::vector<double> votes = votes_after(search_->first());
  const Credit credit(incumbent, "disputed edges");
  TreePlans plans(kernel_, incumbent);
  plans.round(votes);
  plans.improve(budget);

  // There is no use in proving an optimum that is no plan.
  bool grown = false;
  for (const int at : places_of(false)) {
    disputed_[at] = votes[at] > 0 && votes[at] < 1;
    grown = grown || disputed_[at];
  }
  if (grown) search_.reset();
  return solved && !grown;
}

}  // namespace twostage::internal::lagrangian
