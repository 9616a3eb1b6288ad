#include "problems/matching/relaxation/working_lp.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace twostage::internal {
namespace {

/// Step k is pulled toward the anchor by 1 / (k + kPullDelay).
constexpr float kPullDelay = 0.7F;

/// Keeps values that tend to 0 out of stored points, where they would end up denormal.
constexpr double kZero = 1e-14;

}  // namespace

template <class Real>
void WorkingLp<Real>::step_probabilities(const Blend<Real>& blend) {
  auto& [value, anchor, update, outcomes, step] = probabilities_;
  outcomes.assign(model_.groups, Vector{});
  for (int at = 0; at < pack_count_; ++at) {
    const Pack& pack = packs_[at];
    outcomes[pack.group] = outcomes[pack.group] + pack.cost * pack.reflected;
  }
  const Row* row = rows_.data();
  for (const VertexState& vertex : vertices_) {
    const Vector room = splat(1 - vertex.load);
    for (Vector& outcome : outcomes) {
      outcome = outcome + row->dual * (room - row->near_load - row->far_load);
      ++row;
    }
  }
  Real* const outcome = numbers(outcomes.data());
  cuts_.add_outcomes(outcome);

  update = value;
  for (std::size_t s = 0; s < value.size(); ++s) {
    update[s] -= step * model_.mass_factor[s] * outcome[s];
  }
  model_.risk.project(update);
  const Blend<double> mix{blend.own, blend.old, blend.anchor};
  for (std::size_t s = 0; s < value.size(); ++s) value[s] = mix(update[s], value[s], anchor[s]);
  set_masses();
}

template <class Real>
void WorkingLp<Real>::set_prices() {
  const Row* row = rows_.data();
  for (VertexState& vertex : vertices_) {
    Vector price{};
    for (const Vector& mass : mass_) {
      price = price + mass * row->dual;
      ++row;
    }
    vertex.price = total(price);
  }
}

template <class Real>
void WorkingLp<Real>::step_columns(const Blend<Real>& blend) {
  const Blend<Vector> mix{splat(blend.own), splat(blend.old), splat(blend.anchor)};
  Pack* const end = packs_.data() + pack_count_;
  for (Pack* pack = packs_.data(); pack != end; ++pack) {
    const auto [a, b, c, d] = pack->far;
    Row& near = *pack->near;
    const Vector value = pack->value;
    const Vector gain = pack->cost - near.dual - lanes(*a, *b, *c, *d);
    const Vector update = larger(Vector{}, value + pack->step * gain);
    const Vector reflected = update + update - value;
    pack->value = mix(update, value, pack->anchor);
    pack->reflected = reflected;
    near.near_load = near.near_load + reflected;
    a[kDualToFarLoad] += reflected[0];
    b[kDualToFarLoad] += reflected[1];
    c[kDualToFarLoad] += reflected[2];
    d[kDualToFarLoad] += reflected[3];
  }
  for (FirstColumn& column : first_) {
    const Real update = larger(Real{0}, column.value + column.step * gain_of(column));
    column.reflected = update + update - column.value;
    column.value = blend(update, column.value, column.anchor);
    vertices_[column.u].load += column.reflected;
    vertices_[column.v].load += column.reflected;
  }
}

template <class Real>
void WorkingLp<Real>::step_rows(const Blend<Real>& blend) {
  const Blend<Vector> mix{splat(blend.own), splat(blend.old), splat(blend.anchor)};
  Row* row = rows_.data();
  Real excluded = 0;
  for (VertexState& vertex : vertices_) {
    const Vector excess = splat(vertex.load - 1);
    Vector price{};
    for (const Vector& mass : mass_) {
      const Vector dual = row->dual;
      const Vector update =
          larger(row->floor, dual + row->step * (row->near_load + row->far_load + excess));
      const Vector next = mix(update, dual, row->anchor);
      row->dual = next;
      row->near_load = Vector{};
      row->far_load = Vector{};
      price = price + mass * next;
      ++row;
    }
    excluded += vertex.sign * vertex.load;
    vertex.price = total(price);
    vertex.reflected = vertex.load;
    vertex.load = 0;
  }
  auto& [dual, anchor, step, capacity] = exclusion_;
  const Real update = larger(Real{0}, dual + step * (excluded - capacity));
  dual = std::min(blend(update, dual, anchor), anchor + dual_range_);
}

template <class Real>
void WorkingLp<Real>::run(int steps) {
  for (int at = 0; at < pack_count_; ++at) packs_[at].anchor = packs_[at].value;
  for (FirstColumn& column : first_) column.anchor = column.value;
  for (Row& row : rows_) row.anchor = row.dual;
  cuts_.set_anchors();
  exclusion_.anchor = exclusion_.dual;
  probabilities_.anchor = probabilities_.value;
  set_prices();
  for (int step = 1; step <= steps; ++step) {
    // The last step is a plain one, which leaves every variable within its bounds.
    const Real pull = 1 / (static_cast<Real>(step) + kPullDelay);
    const auto blend =
        step < steps ? Blend<Real>{2 - 2 * pull, pull - 1, pull} : Blend<Real>{1, 0, 0};
    step_columns(blend);
    if (!model_.risk.neutral()) step_probabilities(blend);
    step_rows(blend);
    cuts_.step(blend, numbers(mass_.data()));
  }
}

template <class Real>
double WorkingLp<Real>::imbalance() const {
  const auto moved = [](const auto& now, const auto& anchor, const auto& step) {
    return (now - anchor) * (now - anchor) / step;
  };
  Vector second{};
  for (int at = 0; at < pack_count_; ++at) {
    const Pack& pack = packs_[at];
    second = second + mass_[pack.group] * moved(pack.value, pack.anchor, pack.step);
  }
  double primal = total(second);
  for (const FirstColumn& column : first_)
    primal += moved(column.value, column.anchor, column.step);
  Vector dual{};
  for (std::size_t at = 0; at < rows_.size(); at += model_.groups) {
    for (int group = 0; group < model_.groups; ++group) {
      const Row& row = rows_[at + group];
      dual = dual + mass_[group] * moved(row.dual, row.anchor, row.step);
    }
  }
  return primal > 0 && total(dual) > 0 ? std::sqrt(total(dual) / primal) : 1;
}

template <class Real>
double WorkingLp<Real>::store(LpPoint<Real>& point) {
  const int groups = model_.groups;
  double lagrangian = double{exclusion_.dual} * exclusion_.capacity;
  point.second.resize(static_cast<std::size_t>(pack_count_) * kLanes + 1);
  auto* entry = point.second.data();
  for (int at = 0; at < pack_count_; ++at) {
    const Pack& pack = packs_[at];
    const auto [a, b, c, d] = pack.far;
    const Vector gain = pack.cost - pack.near->dual - lanes(*a, *b, *c, *d);
    pack.near->near_load = pack.near->near_load + gain * pack.value;
    const unsigned positive = exceeds(pack.value, splat(Real{kZero}));
    for (int lane = 0; lane < kLanes; ++lane) {
      *entry = {pack.column[lane], pack.value[lane]};
      entry += positive >> lane & static_cast<unsigned>(pack.column[lane] >= 0);
    }
  }
  point.second.resize(entry - point.second.data());
  DoubleLanes sum{};
  for (std::size_t at = 0; at < rows_.size(); at += groups) {
    for (int group = 0; group < groups; ++group) {
      Row& row = rows_[at + group];
      sum = sum + widen(mass_[group] * (row.dual + row.near_load));
      row.near_load = Vector{};
      point.duals[at + group] = row.dual;
    }
  }
  point.first.clear();
  for (const FirstColumn& column : first_) {
    if (!(column.value > kZero)) continue;
    lagrangian += column.value * gain_of(column);
    point.first.push_back({column.column, column.value});
  }
  cuts_.for_duals([&](int at, Real dual) {
    const MatchingCut& cut = *point.cuts[at].cut;
    lagrangian += exact_mass_[cut.scenario] * dual * cut.capacity;
    point.cuts[at].dual = dual;
  });
  point.exclusion_dual = exclusion_.dual;
  point.probabilities = probabilities_.value;
  return lagrangian + total(sum);
}

template void WorkingLp<float>::run(int);
template double WorkingLp<float>::imbalance() const;
template double WorkingLp<float>::store(LpPoint<float>&);
template void WorkingLp<double>::run(int);
template double WorkingLp<double>::imbalance() const;
template double WorkingLp<double>::store(LpPoint<double>&);

}  // namespace twostage::internal
