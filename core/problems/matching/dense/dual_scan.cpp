#include "problems/matching/dense/dual_scan.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace twostage::internal::dense {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

}  // namespace

DualScan::DualScan(const MatchingModel& model, Shortlist& shortlist, CutTerms& terms)
    : model_(model),
      shortlist_(shortlist),
      terms_(terms),
      floors_(model.row_count() / kLanes),
      repaired_(model.row_count()),
      rebates_(model.vertex_count),
      vertex_duals_(model.vertex_count) {
  first_costs_.reserve(model.candidates.size());
  for (const auto& candidate : model.candidates) first_costs_.push_back(candidate.cost);
}

/// Each vertex starts with half of its best edge or, if that loses, with the whole loss. The repair
/// can raise a dual by any amount but lower it only a little, so a cost that a vertex cannot avoid
/// has to be in its dual from the start.
LpPoint DualScan::cold_start() {
  LpPoint point;
  point.penalty = model_.settings.penalty.first;
  point.dual_step = model_.settings.dual_step.first;
  point.duals.resize(model_.row_count());
  const float* const highest = numbers(shortlist_.highest().data());
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    double now = impossible;
    for (const auto [at, other] : model_.candidates_at[vertex]) {
      now = larger(now, model_.candidates[at].cost);
    }
    for (int s = 0; s < model_.part.scenario_count(); ++s) {
      const int row = model_.row(vertex, s);
      const double best = larger(double{highest[row]}, weighted(model_.cost_factor[s], now));
      const bool keeps = model_.required[vertex] ? best != impossible : best > 0;
      point.duals[row] = keeps ? std::min(best, best / 2) : 0;
    }
  }
  if (model_.any_required) {
    find_close(point, std::vector<Choice>(model_.vertex_count, Choice::open), point.penalty);
    terms_.list(point);
    charge_scenarios(point);
    repair_scenarios(point);
    point.duals = repaired_;
  }
  if (!model_.risk.neutral()) {
    point.probabilities = model_.part.data().probabilities;
    model_.risk.project(point.probabilities);
  }
  return point;
}

void DualScan::find_close(const LpPoint& point, const std::vector<Choice>& choices, double margin) {
  constexpr float kNone = std::numeric_limits<float>::infinity();
  // Rounding must not lift a floor above its dual, however narrow the margin.
  const FloatLanes rounding = splat(2 * std::numeric_limits<float>::epsilon());
  const FloatLanes half_margin = splat(static_cast<float>(margin / 2));
  const double* duals = point.duals.data();
  FloatLanes* floor = floors_.data();
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    const float least = model_.required[vertex] ? -kNone : 0;
    const FloatLanes lowest = splat(choices[vertex] == Choice::now ? kNone : least);
    for (int group = 0; group < model_.groups; ++group) {
      const FloatLanes dual = narrow(duals);
      *floor = larger(lowest, dual - (half_margin + rounding * larger(dual, -dual)));
      ++floor;
      duals += kLanes;
    }
  }
  shortlist_.find_above(floors_, close_);
}

void DualScan::charge_scenarios(const LpPoint& point) {
  charges_.resize(shortlist_.size());
  for (const int column : close_) charges_[column] = 0;
  double* const charges = charges_.data();
  const MatchingCut* const cuts = point.cuts.data();
  for (const auto [column, cut, weight] : terms_.second())
    charges[column] += weight * cuts[cut].dual;
}

void DualScan::charge_first_stage(const LpPoint& point) {
  for (const int at : charged_first_) first_costs_[at] = model_.candidates[at].cost;
  cut_charges_.clear();
  for (const MatchingCut& cut : point.cuts) cut_charges_.push_back(mass_[cut.scenario] * cut.dual);
  charged_first_.resize(terms_.first().size());
  int* charged = charged_first_.data();
  for (const auto [candidate, cut, weight] : terms_.first()) {
    first_costs_[candidate] -= weight * cut_charges_[cut];
    *charged = candidate;
    ++charged;
  }
  tolls_.assign(model_.vertex_count, 0);
  for (const auto [vertex, cut, weight] : terms_.covers())
    tolls_[vertex] += weight * cut_charges_[cut];
}

/// A vertex left for later gets an infinite vertex dual, which rules out all of its candidates.
void DualScan::set_vertex_duals(const LpPoint& point, const std::vector<Choice>& choices,
                                const Exclusion& exclusion) {
  charge_first_stage(point);
  for (int v = 0; v < model_.vertex_count; ++v) {
    rebates_[v] = point.exclusion_dual * exclusion.sign(v) - tolls_[v];
    const double vertex_dual = weigh(mass_, &point.duals[model_.row(v, 0)]) - rebates_[v];
    vertex_duals_[v] = choices[v] == Choice::later ? kInfinity : vertex_dual;
  }
}

/// Gives each vertex in turn the least duals that cover its edges, given its neighbours' duals. One
/// side of a bipartite graph takes its turns all at once.
void DualScan::repair_scenarios(const LpPoint& point) {
  std::copy_n(numbers(floors_.data()), repaired_.size(), repaired_.begin());
  double* const repaired = repaired_.data();
  const double* const duals = point.duals.data();
  const auto repair = [&](const int* begin, const int* end) {
    for (const int* at = begin; at != end; ++at) {
      const auto [near, far, cost] = shortlist_[*at];
      repaired[near] = larger(repaired[near], cost - charges_[*at] - duals[far]);
    }
    for (const int* at = begin; at != end; ++at) {
      const auto [near, far, cost] = shortlist_[*at];
      repaired[far] = larger(repaired[far], cost - charges_[*at] - repaired[near]);
    }
  };
  if (model_.bipartite) {
    repair(close_.data(), close_.data() + close_.size());
    return;
  }
  const auto vertex_of = [&](int column) { return shortlist_[column].near / model_.width; };
  std::vector<int> begins(model_.vertex_count + 1);
  for (const int column : close_) ++begins[vertex_of(column)];
  std::partial_sum(begins.begin(), begins.end(), begins.begin());
  std::vector<int> sorted(close_.size());
  for (const int column : close_) sorted[--begins[vertex_of(column)]] = column;
  for (const int vertex : model_.order) {
    repair(sorted.data() + begins[vertex], sorted.data() + begins[vertex + 1]);
  }
}

/// The same for the vertex duals, which must cover both their scenarios and the first stage.
DualScan::Sum DualScan::repair_first_stage(const std::vector<Choice>& choices) {
  double sum = 0;
  double magnitude = 0;
  for (const int vertex : model_.order) {
    // A vertex that the first stage must cover has an equation for a row, and a dual of any sign.
    double vertex_dual = -kInfinity;
    if (choices[vertex] != Choice::now) {
      double* const duals = &repaired_[model_.row(vertex, 0)];
      vertex_dual = weigh(mass_, duals);
      if (model_.required[vertex]) {
        // Where duals may be negative, one can be larger than their sum, and so can its rounding.
        for (int s = 0; s < model_.width; ++s) magnitude += mass_[s] * std::abs(duals[s]);
      }
    }
    if (choices[vertex] != Choice::later) {
      double need = -kInfinity;
      for (const auto [at, other] : model_.candidates_at[vertex]) {
        need = larger(need, first_costs_[at] - vertex_duals_[other]);
      }
      vertex_dual = larger(vertex_dual, need + rebates_[vertex]);
      vertex_duals_[vertex] = vertex_dual - rebates_[vertex];
    }
    if (vertex_dual == -kInfinity) return {vertex_dual, 0};
    sum += vertex_dual;
    magnitude += std::abs(vertex_dual) + std::abs(rebates_[vertex]);
  }
  return {sum, magnitude};
}

double DualScan::bound(const LpPoint& point, const std::vector<Choice>& choices,
                       const Exclusion& exclusion) {
  std::vector<double> probabilities = point.probabilities;
  if (!model_.risk.neutral()) model_.risk.project(probabilities);
  model_.masses(probabilities, mass_);
  find_close(point, choices, point.penalty);
  terms_.list(point);
  charge_scenarios(point);
  repair_scenarios(point);
  set_vertex_duals(point, choices, exclusion);
  auto [sum, magnitude] = repair_first_stage(choices);
  const double excluded = -point.exclusion_dual * exclusion.least();
  sum += excluded;
  magnitude += std::abs(excluded);
  for (std::size_t at = 0; at < point.cuts.size(); ++at) {
    const MatchingCut& cut = point.cuts[at];
    sum += cut_charges_[at] * cut.capacity;
    // A plan has no more of the cut's columns than this, each charged with some rounding.
    magnitude += cut_charges_[at] * (cut.length + cut.capacity);
  }
  const auto operations =
      static_cast<double>(point.cuts.size()) + model_.vertex_count + model_.width + 8;
  return sum + kEpsilon * operations * (magnitude + model_.vertex_count);
}

void DualScan::select(const LpPoint& point, const std::vector<Choice>& choices,
                      const Exclusion& exclusion, double margin, Selection& selection) {
  model_.masses(point.probabilities, mass_);
  find_close(point, choices, margin);
  terms_.list(point);
  select_columns(point, selection.columns);
  set_vertex_duals(point, choices, exclusion);
  select_candidates(point, margin, selection.candidates);
}

void DualScan::select_columns(const LpPoint& point, std::vector<LpPoint::Entry>& selected) {
  const float* const floors = numbers(floors_.data());
  const auto floors_of = [&](int column) {
    return floors[shortlist_[column].near] + floors[shortlist_[column].far];
  };
  // Cycles alone charge y too little to change which columns are worth a place.
  if (!model_.bipartite) {
    charge_scenarios(point);
    const auto idle = [&](int at) { return shortlist_[at].cost - charges_[at] < floors_of(at); };
    close_.erase(std::remove_if(close_.begin(), close_.end(), idle), close_.end());
  }
  values_.resize(shortlist_.size());
  float* const values = values_.data();
  for (const auto [column, value] : point.second) values[column] = value;
  selected.resize(close_.size());
  LpPoint::Entry* next = selected.data();
  for (const int column : close_) {
    *next = {column, values[column]};
    ++next;
    values[column] = 0;
  }
  for (const auto& entry : point.second) {
    if (values[entry.column] == 0) continue;
    values[entry.column] = 0;
    if (std::isfinite(floors_of(entry.column))) selected.push_back(entry);
  }
}

void DualScan::select_candidates(const LpPoint& point, double margin,
                                 std::vector<LpPoint::Entry>& selected) {
  const auto duals_of = [&](int at) {
    return vertex_duals_[model_.candidates[at].u] + vertex_duals_[model_.candidates[at].v];
  };
  selected.clear();
  for (const auto& entry : point.first) {
    charged_first_.push_back(entry.column);
    first_costs_[entry.column] = -kInfinity;
    if (std::isfinite(duals_of(entry.column))) selected.push_back(entry);
  }
  const int count = static_cast<int>(first_costs_.size());
  for (int at = 0; at < count; ++at) {
    if (first_costs_[at] + margin > duals_of(at)) selected.push_back({at, 0});
  }
}

}  // namespace twostage::internal::dense
