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

/// Weights in the diagonal steps, beside the 1 of a positive y and of a cut with a positive dual.
/// What is at 0 mostly stays there, and a low weight leaves longer steps to the rest.
constexpr float kRestingWeight = 0.4F;
constexpr float kFirstWeight = 0.8F;
constexpr float kRestingCutWeight = 0.6F;

constexpr float kIdleCost = -1e30F;

}  // namespace

template <class Real>
WorkingLp<Real>::WorkingLp(const MatchingModel& model)
    : model_(model),
      mass_(model.groups),
      rows_(static_cast<std::size_t>(model.vertex_count) * model.groups),
      vertices_(model.vertex_count),
      places_(model.links.size() * model.width),
      first_places_(model.candidates.size()) {}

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
    vertices_[v] = {0, 0, 0, static_cast<Real>(-exclusion.sign(v))};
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

// Until set_steps, each `step` holds the sum of the weights in its row or column, and a column's
// `anchor` holds the weight that it has in its rows. A vertex's `load` sums those of its
// candidates.

template <class Real>
void WorkingLp<Real>::load_packs(const LpPoint<Real>& point, const Selection& selection,
                                 const Real* costs) {
  if (packs_.size() < static_cast<std::size_t>(selection.ends.back()))
    packs_.resize(selection.ends.back());
  pack_count_ = 0;
  int columns = 0;
  // A group at a time, so that the far rows of a step stay in the fastest cache.
  for (int group = 0; group < model_.groups; ++group) {
    for (int row = group; row < static_cast<int>(rows_.size()); row += model_.groups) {
      const Selection::Hit* const hits = selection.hits.data();
      const int begin = row == 0 ? 0 : selection.ends[row - 1];
      columns += load_row(rows_[row], group, hits + begin, hits + selection.ends[row], costs);
    }
  }
  for (const auto& [column, value] : point.second) {
    if (Real* cost = place_of(column)) cost[kCostToValue] = value;
  }
  for (int at = 0; at < pack_count_; ++at) {
    Pack& pack = packs_[at];
    const Vector present =
        where_above(pack.cost, splat(Real{kIdleCost}), splat(Real{kRestingWeight}));
    pack.anchor = larger(present, where_above(pack.value, Vector{}, splat(Real{1})));
    pack.near->step = pack.near->step + pack.anchor;
    for (int lane = 0; lane < kLanes; ++lane) pack.far[lane][kDualToStep] += pack.anchor[lane];
  }
  int used = 0;
  for (const Row& row : rows_) used += __builtin_popcount(exceeds(row.step, Vector{}));
  density_ = 2.0 * columns / std::max(1, used);
}

template <class Real>
int WorkingLp<Real>::load_row(Row& near, int group, const Selection::Hit* hit,
                              const Selection::Hit* end, const Real* costs) {
  // An idle lane points at the near row. It must stay at 0 even while reflection takes that row's
  // dual below 0, or it would load the row unaccounted and the iteration could diverge.
  Real* const own = numbers(&near.dual);
  Pack* const packs = packs_.data();
  const int begin = pack_count_;
  for (Pack* pack = packs + begin; pack != packs + begin + (end - hit); ++pack) {
    pack->cost = splat(Real{kIdleCost});
    pack->reflected = pack->value = Vector{};
    pack->step = splat(Real{2});
    pack->near = &near;
    pack->group = group;
    pack->far = {own, own + 1, own + 2, own + 3};
    pack->column.fill(-1);
  }
  std::array<int, kLanes> next{begin, begin, begin, begin};
  for (; hit != end; ++hit) {
    const int first_column = hit->link * model_.width + group * kLanes;
    Real* const far = numbers(&rows_[model_.links[hit->link].far * model_.groups + group].dual);
    for (unsigned left = hit->lanes; left != 0; left &= left - 1) {
      const int lane = __builtin_ctz(left);
      const int column = first_column + lane;
      const int at = next[lane]++;
      numbers(&packs[at].cost)[lane] = costs[column];
      packs[at].far[lane] = far + lane;
      packs[at].column[lane] = column;
      places_[column] = at;
    }
  }
  pack_count_ = *std::max_element(next.begin(), next.end());
  return std::accumulate(next.begin(), next.end(), -kLanes * begin);
}

template <class Real>
Real* WorkingLp<Real>::place_of(int column) {
  const int at = places_[column];
  const int lane = column % kLanes;
  const bool loaded = at < pack_count_ && packs_[at].column[lane] == column;
  return loaded ? numbers(&packs_[at].cost) + lane : nullptr;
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
  }
  for (const auto& [column, value] : point.first) {
    if (first_places_[column] >= 0) first_[first_places_[column]].value = value;
  }
  for (FirstColumn& column : first_) {
    VertexState& u = vertices_[column.u];
    VertexState& v = vertices_[column.v];
    column.anchor = column.value > 0 ? kFirstWeight : kFirstWeight * kRestingWeight;
    u.load += column.anchor;
    v.load += column.anchor;
    exclusion_.step += column.anchor * std::abs(u.sign + v.sign);
  }
}

template <class Real>
void WorkingLp<Real>::load_cuts(const LpPoint<Real>& point) {
  cuts_.clear();
  for (const auto& [cut, dual] : point.cuts) {
    const Real own = dual > 0 ? 1 : kRestingCutWeight;
    const Real share = own * numbers(mass_.data())[cut->scenario] / total_mass_;
    Real entries = 0;
    cut->for_terms(model_.width, [&](MatchingCut::Kind kind, int at, float weight) {
      if (kind == MatchingCut::Kind::second) {
        Real* cost = place_of(at);
        if (cost == nullptr) return;
        cost[kCostToStep] += own * weight;
        entries += cost[kCostToAnchor];
        cuts_.add_second({cost, weight});
      } else if (kind == MatchingCut::Kind::first) {
        if (first_places_[at] < 0) return;
        FirstColumn& first = first_[first_places_[at]];
        first.step += share;
        entries += first.anchor;
        cuts_.add_first({&first.cost, weight});
      } else {
        VertexState& vertex = vertices_[at];
        vertex.weight += share;
        entries += vertex.load;
        cuts_.add_first({&vertex.cost, weight});
      }
    });
    const Real step = own * primal_weight_ / std::max(Real{1}, entries);
    cuts_.add_row({dual, static_cast<Real>(cut->capacity), step, cut->scenario});
  }
  cuts_.arrange(numbers(mass_.data()));
}

/// Pock and Chambolle's diagonal steps: one over the weight in each row and each column.
template <class Real>
void WorkingLp<Real>::set_steps() {
  const Real primal = 1 / primal_weight_;
  const Real dual = primal_weight_;
  const Vector one = splat(Real{1});
  for (int at = 0; at < pack_count_; ++at) {
    Vector& step = packs_[at].step;
    // An idle lane has no weight, but imbalance() divides by its step.
    step = larger(splat(Real{kRestingWeight}), packs_[at].anchor) * splat(primal) / step;
  }
  const Real for_risk = model_.risk.neutral() ? 0 : kRiskWeight;
  for (FirstColumn& column : first_) {
    const Real in_covers = vertices_[column.u].weight + vertices_[column.v].weight;
    column.step = column.anchor * primal / (total_mass_ * (column.step + for_risk + in_covers));
  }
  if (!model_.risk.neutral()) set_probability_step();
  Row* row = rows_.data();
  for (VertexState& vertex : vertices_) {
    for (int group = 0; group < model_.groups; ++group, ++row) {
      row->step = splat(dual) / larger(one, row->step + splat(vertex.load));
    }
    vertex.load = 0;
  }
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
