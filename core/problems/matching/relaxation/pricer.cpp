#include "problems/matching/relaxation/pricer.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace twostage::internal {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Smaller costs would turn denormal and slow, and all of them together are far below 1e-9.
constexpr double kNegligible = 1e-24;

/// Lifts a cost above the rounding of its conversion and of one subtraction from it.
template <class Real>
Real upward(double cost) {
  constexpr double kMargin = 2 * std::numeric_limits<Real>::epsilon();
  const double lifted = larger(cost * (1 + kMargin), cost * (1 - kMargin));
  return static_cast<Real>(std::abs(lifted) > kNegligible ? lifted : 0);
}

}  // namespace

template <class Real>
Pricer<Real>::Pricer(const MatchingModel& model)
    : model_(model),
      costs_(model.links.size() * model.groups, splat(static_cast<Real>(impossible))),
      rebates_(model.vertex_count),
      prices_(model.vertex_count),
      held_(costs_.size()),
      usable_(model.links.size()) {
  Real* cost = numbers(costs_.data());
  for (const auto& link : model.links) {
    for (int s = 0; s < model.part.scenario_count(); ++s)
      cost[s] = upward<Real>(model.cost(link, s));
    cost += model.width;
  }
  first_costs_.reserve(model.candidates.size());
  for (const auto& candidate : model.candidates) first_costs_.push_back(candidate.cost);
}

/// Each vertex starts with half of its best edge.
template <class Real>
LpPoint<Real> Pricer<Real>::cold_start() {
  const int groups = model_.groups;
  LpPoint<Real> point;
  point.duals.assign(static_cast<std::size_t>(model_.vertex_count) * groups,
                     splat(static_cast<Real>(impossible)));
  const Vector* cost = costs_.data();
  for (const auto& link : model_.links) {
    for (int group = 0; group < groups; ++group) {
      for (const int end : {link.near, link.far}) {
        Vector& dual = point.duals[end * groups + group];
        dual = larger(dual, cost[group]);
      }
    }
    cost += groups;
  }
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    double now = impossible;
    for (const int at : model_.candidates_at[vertex]) now = larger(now, first_costs_[at]);
    Real* duals = numbers(&point.duals[vertex * groups]);
    for (int s = 0; s < model_.width; ++s) {
      const bool padding = s >= model_.part.scenario_count();
      const double best =
          padding ? 0 : larger(double{duals[s]}, weighted(model_.cost_factor[s], now));
      const bool keeps = model_.required[vertex] ? best != impossible : best > 0;
      duals[s] = static_cast<Real>(keeps ? best / 2 : 0);
    }
  }
  if (model_.any_required) {
    // Half of a negative cost is too little for a vertex whose partner need not be covered.
    repair_scenarios(point, std::vector<Choice>(model_.vertex_count, Choice::open));
    point.duals = repaired_;
  }
  if (!model_.risk.neutral()) {
    point.probabilities = model_.part.data().probabilities;
    model_.risk.project(point.probabilities);
  }
  point.primal_weight = Real{0.14};
  point.margin = Real{0.2};
  return point;
}

template <class Real>
void Pricer<Real>::charge_cuts(const LpPoint<Real>& point, bool scenarios) {
  Real* costs = numbers(costs_.data());
  tolls_.assign(model_.vertex_count, 0);
  for (const auto& held : point.cuts) {
    const MatchingCut* const cut = held.cut.get();
    const Real dual = held.dual;
    if (dual <= 0) continue;
    const double charge = mass_[cut->scenario] * dual;
    cut->for_terms(model_.width, [&](MatchingCut::Kind kind, int at, float weight) {
      if (kind == MatchingCut::Kind::second) {
        if (!scenarios || costs[at] == impossible) return;
        charged_.emplace_back(at, costs[at]);
        costs[at] = upward<Real>(costs[at] - double{weight} * dual);
      } else if (kind == MatchingCut::Kind::first) {
        charged_first_.emplace_back(at, first_costs_[at]);
        first_costs_[at] = upward<double>(first_costs_[at] - weight * charge);
      } else {
        tolls_[at] = -upward<double>(-tolls_[at] - weight * charge);
      }
    });
  }
}

template <class Real>
void Pricer<Real>::refund_cuts() {
  for (; !charged_.empty(); charged_.pop_back()) {
    numbers(costs_.data())[charged_.back().first] = charged_.back().second;
  }
  for (; !charged_first_.empty(); charged_first_.pop_back()) {
    first_costs_[charged_first_.back().first] = charged_first_.back().second;
  }
}

template <class Real>
double Pricer<Real>::weigh(const Vector* duals) const {
  DoubleLanes sum{};
  for (int group = 0; group < model_.groups; ++group) {
    const double* mass = &mass_[group * kLanes];
    sum = sum + lanes(mass[0], mass[1], mass[2], mass[3]) * widen(duals[group]);
  }
  return total(sum);
}

/// A vertex left for later gets an infinite price, which rules out all of its candidates.
template <class Real>
void Pricer<Real>::set_prices(const LpPoint<Real>& point, const std::vector<Choice>& choices,
                              const Exclusion& exclusion) {
  for (int v = 0; v < model_.vertex_count; ++v) {
    rebates_[v] = double{point.exclusion_dual} * exclusion.sign(v) - tolls_[v];
    const double price = weigh(&point.duals[v * model_.groups]) - rebates_[v];
    prices_[v] = choices[v] == Choice::later ? kInfinity : price;
  }
}

template <class Real>
void Pricer<Real>::list_links(int vertex, const std::vector<Choice>& choices) {
  int count = 0;
  if (choices[vertex] != Choice::now) {
    const int groups = model_.groups;
    const int end = model_.links_to[vertex];
    for (int link = model_.links_from[vertex]; link < end; ++link) {
      const int far = model_.links[link].far;
      usable_[count] = {link, link * groups, far * groups};
      count += choices[far] != Choice::now ? 1 : 0;
    }
  }
  usable_count_ = count;
}

/// Gives each vertex in turn the least duals that cover its edges, given its neighbours' duals.
template <class Real>
void Pricer<Real>::repair_scenarios(const LpPoint<Real>& point,
                                    const std::vector<Choice>& choices) {
  const int groups = model_.groups;
  repaired_.assign(point.duals.size(), Vector{});
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    if (!model_.required[vertex]) continue;
    // Any floor would do. This one stays finite where the scenario has no edge at the vertex.
    for (int at = vertex * groups; at < (vertex + 1) * groups; ++at) {
      repaired_[at] = point.duals[at] - splat(Real{1});
    }
  }
  for (const int vertex : model_.order) {
    list_links(vertex, choices);
    const Usable* const begin = usable_.data();
    const Usable* const end = begin + usable_count_;
    for (int group = 0; group < groups; ++group) {
      const Vector* costs = costs_.data() + group;
      const Vector* duals = point.duals.data() + group;
      Vector* repaired = repaired_.data() + group;
      Vector own = repaired[vertex * groups];
      for (const Usable* at = begin; at != end; ++at) {
        own = larger(own, costs[at->cost] - duals[at->far]);
      }
      repaired[vertex * groups] = own;
      for (const Usable* at = begin; at != end; ++at) {
        repaired[at->far] = larger(repaired[at->far], costs[at->cost] - own);
      }
    }
  }
}

/// The same for the vertices' prices, which must cover both their scenarios and the first stage.
template <class Real>
double Pricer<Real>::repair_first_stage(const std::vector<Choice>& choices) {
  const int groups = model_.groups;
  double sum = 0;
  double signed_duals = 0;
  magnitude_ = 0;
  for (const int vertex : model_.order) {
    // A vertex that the first stage must cover has an equation for a row, and a price of any sign.
    double price = -kInfinity;
    if (choices[vertex] != Choice::now) {
      Vector* duals = &repaired_[vertex * groups];
      price = weigh(duals);
      if (model_.any_required) {
        for (int at = 0; at < groups; ++at) duals[at] = larger(duals[at], Vector{} - duals[at]);
        signed_duals += weigh(duals);
      }
    }
    if (choices[vertex] != Choice::later) {
      double need = -kInfinity;
      for (const int at : model_.candidates_at[vertex]) {
        const int other = model_.candidates[at].u + model_.candidates[at].v - vertex;
        need = larger(need, first_costs_[at] - prices_[other]);
      }
      price = larger(price, need + rebates_[vertex]);
      prices_[vertex] = price - rebates_[vertex];
    }
    if (price == -kInfinity) return price;
    sum += price;
    magnitude_ += std::abs(price) + std::abs(rebates_[vertex]);
  }
  magnitude_ += signed_duals;
  const double operations = model_.vertex_count + model_.width + 8;
  // Where duals may be negative, one can be larger than its edge's cost, and so can its rounding.
  return sum + std::numeric_limits<Real>::epsilon() * signed_duals +
         std::numeric_limits<double>::epsilon() * operations * (magnitude_ + model_.vertex_count);
}

template <class Real>
double Pricer<Real>::bound(const LpPoint<Real>& point, const std::vector<Choice>& choices,
                           const Exclusion& exclusion) {
  std::vector<double> probabilities = point.probabilities;
  if (!model_.risk.neutral()) model_.risk.project(probabilities);
  model_.masses(probabilities, mass_);
  charge_cuts(point, true);
  repair_scenarios(point, choices);
  set_prices(point, choices, exclusion);
  const double prices = repair_first_stage(choices);
  refund_cuts();
  const double excluded = -double{point.exclusion_dual} * exclusion.least();
  double cuts = 0;
  for (const auto& [cut, dual] : point.cuts) cuts += mass_[cut->scenario] * dual * cut->capacity;
  magnitude_ += cuts;
  return prices + excluded + cuts + 1e-12 * (std::abs(excluded) + cuts);
}

template <class Real>
void Pricer<Real>::select(const LpPoint<Real>& point, const std::vector<Choice>& choices,
                          const Exclusion& exclusion, Selection& selection) {
  const int groups = model_.groups;
  for (const auto& entry : point.second)
    held_[entry.column / kLanes] |= 1U << (entry.column % kLanes);
  model_.masses(point.probabilities, mass_);
  // Cycles alone charge y too little to change which columns are worth a place.
  charge_cuts(point, !model_.bipartite);
  selection.hits.resize(costs_.size() + 1);
  selection.ends.clear();
  Selection::Hit* hit = selection.hits.data();
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    list_links(vertex, choices);
    const Usable* const begin = usable_.data();
    const Usable* const end = begin + usable_count_;
    for (int group = 0; group < groups; ++group) {
      const Vector* costs = costs_.data() + group;
      const Vector* duals = point.duals.data() + group;
      const std::uint8_t* held = held_.data() + group;
      const Vector own = duals[vertex * groups] - splat(point.margin);
      for (const Usable* at = begin; at != end; ++at) {
        const unsigned mask = exceeds(costs[at->cost], own + duals[at->far]) | held[at->cost];
        *hit = {at->link, mask};
        hit += mask != 0 ? 1 : 0;
      }
      selection.ends.push_back(static_cast<int>(hit - selection.hits.data()));
    }
  }
  for (const auto& entry : point.second) held_[entry.column / kLanes] = 0;
  set_prices(point, choices, exclusion);
  select_candidates(point, selection);
  refund_cuts();
}

template <class Real>
void Pricer<Real>::select_candidates(const LpPoint<Real>& point, Selection& selection) {
  for (const auto& entry : point.first) {
    charged_first_.emplace_back(entry.column, first_costs_[entry.column]);
    first_costs_[entry.column] = std::numeric_limits<double>::max();
  }
  selection.candidates.clear();
  for (int at = 0; at < static_cast<int>(model_.candidates.size()); ++at) {
    const auto& [u, v, cost] = model_.candidates[at];
    if (first_costs_[at] + point.margin > prices_[u] + prices_[v]) {
      selection.candidates.push_back(at);
    }
  }
}

template class Pricer<float>;
template class Pricer<double>;

}  // namespace twostage::internal
