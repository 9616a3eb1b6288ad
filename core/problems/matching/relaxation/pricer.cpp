#include "problems/matching/relaxation/pricer.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace twostage::internal {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Lifts a cost above the rounding of its conversion and of one subtraction from it.
template <class Real>
constexpr Real kUpward = 1 + 2 * std::numeric_limits<Real>::epsilon();

/// Smaller costs would turn denormal and slow, and all of them together are far below 1e-9.
constexpr double kNegligible = 1e-24;

}  // namespace

template <class Real>
Pricer<Real>::Pricer(const MatchingModel& model)
    : model_(model),
      costs_(model.links.size() * model.groups),
      prices_(model.vertex_count),
      first_costs_(model.candidates.size()),
      held_(costs_.size()),
      usable_(model.links.size()) {
  const int scenarios = model.part.scenario_count();
  std::vector<double> factors(scenarios);
  for (int s = 0; s < scenarios; ++s) factors[s] = kUpward<Real> / model.mass[s];
  Real* cost = numbers(costs_.data());
  for (const auto& link : model.links) {
    for (int s = 0; s < scenarios; ++s) {
      const double scaled = model.part.worth(link.edge, s) / model.unit * factors[s];
      cost[s] = static_cast<Real>(scaled > kNegligible ? scaled : 0);
    }
    cost += model.width;
  }
  for (int s = 0; s < model.width; s += kLanes) {
    mass_.push_back(lanes(model.mass[s], model.mass[s + 1], model.mass[s + 2], model.mass[s + 3]));
  }
}

template <class Real>
LpPoint<Real> Pricer<Real>::cold_start() const {
  const int groups = model_.groups;
  LpPoint<Real> point;
  point.duals.resize(static_cast<std::size_t>(model_.vertex_count) * groups);
  const Vector* cost = costs_.data();
  for (const auto& link : model_.links) {
    const Vector now = splat(static_cast<Real>(model_.part.first(link.edge) / model_.unit));
    for (int group = 0; group < groups; ++group) {
      const Vector half = larger(cost[group], now) * splat(Real{0.5});
      for (const int end : {link.near, link.far}) {
        Vector& dual = point.duals[end * groups + group];
        dual = larger(dual, half);
      }
    }
    cost += groups;
  }
  point.primal_weight = Real{0.14};
  point.margin = Real{0.2};
  return point;
}

template <class Real>
void Pricer<Real>::charge_cuts(const LpPoint<Real>& point) {
  Real* costs = numbers(costs_.data());
  for (const auto& [set, dual] : point.cuts) {
    if (dual <= 0) continue;
    for (const int link : set->links) {
      const int column = link * model_.width + set->scenario;
      if (costs[column] <= 0) continue;
      charged_.emplace_back(column, costs[column]);
      costs[column] = std::max(Real{0}, costs[column] - dual) * kUpward<Real>;
    }
  }
}

template <class Real>
void Pricer<Real>::refund_cuts() {
  for (; !charged_.empty(); charged_.pop_back()) {
    numbers(costs_.data())[charged_.back().first] = charged_.back().second;
  }
}

template <class Real>
double Pricer<Real>::weigh(const Vector* duals) const {
  DoubleLanes sum{};
  for (int group = 0; group < model_.groups; ++group)
    sum = sum + mass_[group] * widen(duals[group]);
  return total(sum);
}

template <class Real>
void Pricer<Real>::price_first_stage(const LpPoint<Real>& point, const Exclusion& exclusion) {
  for (int v = 0; v < model_.vertex_count; ++v) prices_[v] = weigh(&point.duals[v * model_.groups]);
  for (std::size_t at = 0; at < first_costs_.size(); ++at) {
    const auto& [u, v, cost] = model_.candidates[at];
    first_costs_[at] =
        cost + double{point.exclusion_dual} * (exclusion.sign(u) + exclusion.sign(v));
  }
  for (const auto& [set, dual] : point.cuts) {
    for (const int at : set->candidates) first_costs_[at] -= model_.mass[set->scenario] * dual;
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
  double sum = 0;
  double magnitude = 0;
  for (const int vertex : model_.order) {
    // A vertex that the first stage must cover has an equation for a row, and a price of any sign.
    double price =
        choices[vertex] == Choice::now ? -kInfinity : weigh(&repaired_[vertex * model_.groups]);
    if (choices[vertex] != Choice::later) {
      for (const int at : model_.candidates_at[vertex]) {
        const int other = model_.candidates[at].u + model_.candidates[at].v - vertex;
        const double need = first_costs_[at] - prices_[other];
        price = std::max(price, choices[other] == Choice::later ? -kInfinity : need);
      }
    }
    if (price == -kInfinity) return price;
    prices_[vertex] = price;
    sum += price;
    magnitude += std::abs(price) + 1;
  }
  const double operations = model_.vertex_count + model_.width + 8;
  return sum + std::numeric_limits<double>::epsilon() * operations * magnitude;
}

template <class Real>
double Pricer<Real>::bound(const LpPoint<Real>& point, const std::vector<Choice>& choices,
                           const Exclusion& exclusion) {
  charge_cuts(point);
  repair_scenarios(point, choices);
  refund_cuts();
  price_first_stage(point, exclusion);
  double constant = -double{point.exclusion_dual} * exclusion.least();
  for (const auto& [set, dual] : point.cuts) {
    constant += model_.mass[set->scenario] * dual * set->capacity();
  }
  return repair_first_stage(choices) + constant + 1e-12 * std::abs(constant);
}

template <class Real>
void Pricer<Real>::select(const LpPoint<Real>& point, const std::vector<Choice>& choices,
                          const Exclusion& exclusion, Selection& selection) {
  const int groups = model_.groups;
  for (const auto& entry : point.second)
    held_[entry.column / kLanes] |= 1U << (entry.column % kLanes);
  charge_cuts(point);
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
        const unsigned mask =
            exceeds(costs[at->cost], larger(Vector{}, own + duals[at->far])) | held[at->cost];
        *hit = {at->link, mask};
        hit += mask != 0 ? 1 : 0;
      }
      selection.ends.push_back(static_cast<int>(hit - selection.hits.data()));
    }
  }
  refund_cuts();
  for (const auto& entry : point.second) held_[entry.column / kLanes] = 0;

  price_first_stage(point, exclusion);
  for (const auto& entry : point.first) first_costs_[entry.column] = kInfinity;
  selection.candidates.clear();

  for (int at = 0; at < static_cast<int>(model_.candidates.size()); ++at) {
    const auto& [u, v, cost] = model_.candidates[at];
    if (first_costs_[at] + point.margin > prices_[u] + prices_[v] && choices[u] != Choice::later &&
        choices[v] != Choice::later) {
      selection.candidates.push_back(at);
    }
  }
}

template class Pricer<float>;
template class Pricer<double>;

}  // namespace twostage::internal
