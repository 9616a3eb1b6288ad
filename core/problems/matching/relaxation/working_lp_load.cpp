// Lays a point and its selected columns out for the steps, and sets the step sizes.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>

#include "problems/matching/relaxation/working_lp.hpp"

namespace twostage::internal {
namespace {

/// The exclusion spans most first-stage columns. Weighing it less keeps their steps long.
constexpr float kExclusionWeight = 0.2F;

/// Under a risk: q's weight in each candidate's column, beside the 2 of its rows; then q's step, as
/// a multiple of one over its coupling, and the least coupling, as a share of the primal weight.
constexpr double kRiskWeight = 4;
constexpr double kRiskStep = 1.6;
constexpr double kLeastCoupling = 0.1;

/// WorkingLp::dual_range_ is at least this many margins, and this many primal weights.
constexpr double kRangeInMargins = 2;
constexpr double kRangeInWeights = 0.8;

constexpr float kIdleCost = -1e30F;

}  // namespace

template <class Real>
WorkingLp<Real>::WorkingLp(const MatchingModel& model)
    : model_(model),
      mass_(model.groups),
      rows_(static_cast<std::size_t>(model.vertex_count) * model.groups),
      vertices_(model.vertex_count),
      values_(model.links.size() * model.width),
      places_(model.bipartite ? 0 : values_.size()),
      first_places_(model.candidates.size()) {
  for (auto& links : lane_links_) links.resize(model.links.size() + 1);
}

template <class Real>
void WorkingLp<Real>::load(const LpPoint<Real>& point, const Selection& selection,
                           const Real* costs, const std::vector<Choice>& choices,
                           const Exclusion& exclusion) {
  primal_weight_ = point.primal_weight;
  dual_range_ = std::max(kRangeInMargins * point.margin, kRangeInWeights * point.primal_weight);
  probabilities_.value = point.probabilities;
  set_masses();
  total_mass_ = static_cast<Real>(std::accumulate(exact_mass_.begin(), exact_mass_.end(), 0.0));

  const int padding = model_.width - model_.part.scenario_count();
  for (int v = 0; v < model_.vertex_count; ++v) {
    const bool equation = choices[v] == Choice::now || model_.required[v];
    const Real floor = equation ? std::numeric_limits<Real>::lowest() : 0;
    vertices_[v] = {0, 0, static_cast<Real>(-exclusion.sign(v))};
    for (int at = v * model_.groups; at < (v + 1) * model_.groups; ++at) {
      rows_[at] = Row();
      rows_[at].dual = point.duals[at];
      rows_[at].floor = larger(splat(floor), point.duals[at] - splat(dual_range_));
    }
    Real* last_floors = numbers(&rows_[(v + 1) * model_.groups - 1].floor);
    std::fill(last_floors + kLanes - padding, last_floors + kLanes, Real{0});
  }
  exclusion_ = {point.exclusion_dual, 0, 0, static_cast<Real>(-exclusion.least())};
  load_packs(point, selection, costs);
  load_first_stage(point, selection);
  load_cuts(point);
  set_steps();
}

// Until set_steps, each `step` holds the sum of the weights in its row or column.

template <class Real>
void WorkingLp<Real>::load_packs(const LpPoint<Real>& point, const Selection& selection,
                                 const Real* costs) {
  for (const auto& [column, value] : point.second) values_[column] = value;
  if (packs_.size() < static_cast<std::size_t>(selection.ends.back()))
    packs_.resize(selection.ends.back());
  const int groups = model_.groups;
  const int width = model_.width;
  Pack* pack = packs_.data();
  int at = 0;
  for (int row = 0; row < static_cast<int>(rows_.size()); ++row) {
    const int end = selection.ends[row];
    if (at == end) continue;
    const int group = row % groups;
    std::array<int, kLanes> counts{};
    for (; at < end; ++at) {
      const auto [link, mask] = selection.hits[at];
      for (int lane = 0; lane < kLanes; ++lane) {
        lane_links_[lane][counts[lane]] = link;
        counts[lane] += static_cast<int>(mask >> lane & 1U);
      }
    }
    const int packs = *std::max_element(counts.begin(), counts.end());
    Row& near = rows_[row];
    for (int slot = 0; slot < packs; ++slot) {
      // An idle lane points at the near row. It must stay at 0 even while reflection takes that
      // row's dual below 0, or it would load the row unaccounted and the iteration could diverge.
      Real* own = numbers(&near.dual);
      pack[slot] = Pack();
      pack[slot].cost = splat(Real{kIdleCost});
      pack[slot].near = &near;
      pack[slot].group = group;
      pack[slot].far = {own, own + 1, own + 2, own + 3};
      pack[slot].column.fill(-1);
    }
    for (int lane = 0; lane < kLanes; ++lane) {
      numbers(&near.step)[lane] += static_cast<Real>(counts[lane]);
      for (int slot = 0; slot < counts[lane]; ++slot) {
        const int link = lane_links_[lane][slot];
        const int column = link * width + group * kLanes + lane;
        Row& far = rows_[model_.links[link].far * groups + group];
        numbers(&far.step)[lane] += 1;
        numbers(&pack[slot].cost)[lane] = costs[column];
        numbers(&pack[slot].value)[lane] = values_[column];
        numbers(&pack[slot].step)[lane] = 2;
        pack[slot].far[lane] = numbers(&far.dual) + lane;
        pack[slot].column[lane] = column;
      }
    }
    pack += packs;
  }
  pack_count_ = static_cast<int>(pack - packs_.data());
  for (const auto& entry : point.second) values_[entry.column] = 0;

  Vector ends{};
  int used = 0;
  for (const Row& row : rows_) {
    ends = ends + row.step;
    used += __builtin_popcount(exceeds(row.step, Vector{}));
  }
  density_ = total(ends) / std::max(1, used);
}

template <class Real>
void WorkingLp<Real>::load_first_stage(const LpPoint<Real>& point, const Selection& selection) {
  std::fill(first_places_.begin(), first_places_.end(), -1);
  first_.clear();
  for (const int column : selection.candidates) {
    const auto& [u, v, cost] = model_.candidates[column];
    first_places_[column] = static_cast<int>(first_.size());
    const Real excluded = std::abs(vertices_[u].sign + vertices_[v].sign);
    first_.push_back(
        {u, v, column, static_cast<Real>(cost), 0, 0, 2 + kExclusionWeight * excluded, 0});
    vertices_[u].load += 1;
    vertices_[v].load += 1;
    exclusion_.step += excluded;
  }
  for (const auto& [column, value] : point.first) {
    if (first_places_[column] >= 0) first_[first_places_[column]].value = value;
  }
}

template <class Real>
void WorkingLp<Real>::load_cuts(const LpPoint<Real>& point) {
  cuts_.clear();
  cut_second_.clear();
  cut_first_.clear();
  if (point.cuts.empty()) return;
  const auto mark_places = [&](bool set) {
    for (int at = 0; at < pack_count_; ++at) {
      for (int lane = 0; lane < kLanes; ++lane) {
        const int column = packs_[at].column[lane];
        if (column >= 0) places_[column] = set ? numbers(&packs_[at].cost) + lane : nullptr;
      }
    }
  };
  mark_places(true);
  for (const auto& [set, dual] : point.cuts) {
    CutRow cut;
    cut.dual = dual;
    cut.capacity = static_cast<Real>(set->capacity());
    cut.scenario = set->scenario;
    const Real mass = numbers(mass_.data())[cut.scenario];
    cut.charge = mass * dual;
    for (const int link : set->links) {
      Real* cost = places_[link * model_.width + set->scenario];
      if (cost == nullptr) continue;
      *cost -= dual;
      cost[kCostToStep] += 1;
      cut.step += 1;
      cut_second_.push_back(cost);
    }
    for (const int column : set->candidates) {
      if (first_places_[column] < 0) continue;
      FirstColumn& first = first_[first_places_[column]];
      first.cost -= cut.charge;
      first.step += mass / total_mass_;
      cut.step += 1;
      cut_first_.push_back(&first);
    }
    cut.second_end = static_cast<int>(cut_second_.size());
    cut.first_end = static_cast<int>(cut_first_.size());
    cuts_.push_back(cut);
  }
  mark_places(false);
}

/// Pock and Chambolle's diagonal steps: one over the weight in each row and each column.
template <class Real>
void WorkingLp<Real>::set_steps() {
  const Real primal = 1 / primal_weight_;
  const Real dual = primal_weight_;
  const Vector one = splat(Real{1});
  for (int at = 0; at < pack_count_; ++at) {
    Vector& step = packs_[at].step;
    step = splat(primal) / larger(one, step);
  }
  const Real for_risk = model_.risk.neutral() ? 0 : kRiskWeight;
  for (FirstColumn& column : first_)
    column.step = primal / (total_mass_ * (column.step + for_risk));
  if (!model_.risk.neutral()) set_probability_step();
  Row* row = rows_.data();
  for (VertexState& vertex : vertices_) {
    for (int group = 0; group < model_.groups; ++group, ++row) {
      row->step = splat(dual) / larger(one, row->step + splat(vertex.load));
    }
    vertex.load = 0;
  }
  for (CutRow& cut : cuts_) cut.step = dual / std::max(Real{1}, cut.step);
  exclusion_.step = total_mass_ * dual * kExclusionWeight / std::max(Real{1}, exclusion_.step);
}

/// q meets a candidate through the duals at its ends, and only through how far those differ between
/// scenarios, since q keeps its sum. rho is in inverse proportion to the squares of that coupling.
template <class Real>
void WorkingLp<Real>::set_probability_step() {
  const int scenarios = model_.part.scenario_count();
  double coupling = 0;
  for (const FirstColumn& column : first_) {
    double sum = 0;
    double squares = 0;
    for (int s = 0; s < scenarios; ++s) {
      const auto dual = [&](int v) {
        return rows_[v * model_.groups + s / kLanes].dual[s % kLanes];
      };
      const double slope = model_.mass_factor[s] * (dual(column.u) + dual(column.v));
      sum += slope;
      squares += slope * slope;
    }
    coupling += column.step * (squares - sum * sum / scenarios);
  }
  // Where the scenarios agree, q would otherwise leap at mere noise.
  const double least = kLeastCoupling * primal_weight_;
  probabilities_.step = kRiskStep / std::max(coupling, least);
}

template WorkingLp<float>::WorkingLp(const MatchingModel&);
template void WorkingLp<float>::load(const LpPoint<float>&, const Selection&, const float*,
                                     const std::vector<Choice>&, const Exclusion&);
template WorkingLp<double>::WorkingLp(const MatchingModel&);
template void WorkingLp<double>::load(const LpPoint<double>&, const Selection&, const double*,
                                      const std::vector<Choice>&, const Exclusion&);

}  // namespace twostage::internal
