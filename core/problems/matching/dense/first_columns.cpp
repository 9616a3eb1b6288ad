#include "problems/matching/dense/first_columns.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace twostage::internal::dense {

FirstColumns::FirstColumns(const MatchingModel& model, const ExtraRows& extra)
    : model_(model),
      extra_(extra),
      vertices_(model.vertex_count),
      masses_(model.groups),
      duals_(model.vertex_count) {}

void FirstColumns::load(const std::vector<LpPoint::Entry>& candidates, TrialDuals& trials) {
  const auto& entries = extra_.first();
  columns_.clear();
  slots_.assign(entries.size() / kLanes + candidates.size(),
                {FloatLanes{}, FloatLanes{}, trials.idle()});
  weights_.resize(entries.size());
  float* const trial = trials.of_extra_rows();
  Slot* slots = slots_.data();
  std::size_t at = 0;
  for (const auto [candidate, value] : candidates) {
    const int place = static_cast<int>(columns_.size());
    unsigned count = 0;
    for (; at < entries.size() && entries[at].place == place; ++at, ++count) {
      Slot& slot = slots[count / kLanes];
      slot.trial[count % kLanes] = trial + entries[at].row;
      numbers(&slot.coefficient)[count % kLanes] = entries[at].weight;
      weights_[at] = numbers(&slot.weight) + count % kLanes;
      trial[entries[at].row] += entries[at].weight * value;
    }
    const auto& [u, v, cost] = model_.candidates[candidate];
    const int own_slots = static_cast<int>(count + kLanes - 1) / kLanes;
    columns_.push_back({candidate, u, v, own_slots, 0, value, 0});
    slots += own_slots;
    vertices_[u].move += value;
    vertices_[v].move += value;
  }
  spread_moves(trials);
}

void FirstColumns::set_masses(const std::vector<double>& masses, const LpPoint& point,
                              double penalty) {
  std::copy(masses.begin(), masses.end(), numbers(masses_.data()));
  total_mass_ = static_cast<float>(std::accumulate(masses.begin(), masses.end(), 0.0));
  for (int v = 0; v < model_.vertex_count; ++v) {
    duals_[v] = weigh(masses, &point.duals[model_.row(v, 0)]);
  }
  charges_.assign(columns_.size(), 0);
  float* const* own_weight = weights_.data();
  for (const auto [place, at, coefficient] : extra_.first()) {
    const ExtraRows::Row& row = extra_.rows()[at];
    const double weight = coefficient * (row.scenario < model_.width ? masses[row.scenario] : 1);
    **own_weight = static_cast<float>(weight) * row.stiffness;
    ++own_weight;
    charges_[place] += weight * row.dual;
  }
  for (std::size_t at = 0; at < columns_.size(); ++at) {
    Column& column = columns_[at];
    const double cost = model_.candidates[column.candidate].cost - charges_[at];
    column.cost = static_cast<float>((cost - duals_[column.u] - duals_[column.v]) / penalty);
  }
}

void FirstColumns::set_steps(float of_risk) {
  const Slot* slot = slots_.data();
  for (Column& column : columns_) {
    FloatLanes curvature{};
    for (const Slot* const end = slot + column.slots; slot != end; ++slot) {
      curvature += slot->weight * slot->coefficient;
    }
    column.step = 1 / ((2 + of_risk) * total_mass_ + total(curvature));
  }
}

void FirstColumns::sum_trials(TrialDuals& trials) {
  const FloatLanes* trial = trials.lanes();
  for (Vertex& vertex : vertices_) {
    FloatLanes sum{};
    for (const FloatLanes& mass : masses_) {
      sum += mass * *trial;
      ++trial;
    }
    vertex.trial = total(sum);
  }
}

void FirstColumns::spread_moves(TrialDuals& trials) {
  FloatLanes* trial = trials.lanes();
  const int groups = model_.groups;
  for (Vertex& vertex : vertices_) {
    const FloatLanes move = splat(vertex.move);
    for (const FloatLanes* const end = trial + groups; trial != end; ++trial) *trial += move;
    vertex.move = 0;
  }
}

void FirstColumns::sweep(TrialDuals& trials) {
  sum_trials(trials);
  const Slot* slots = slots_.data();
  Vertex* const vertices = vertices_.data();
  const float total_mass = total_mass_;
  for (Column& column : columns_) {
    Vertex& u = vertices[column.u];
    Vertex& v = vertices[column.v];
    const Slot* const end = slots + column.slots;
    FloatLanes charge{};
    for (const Slot* slot = slots; slot != end; ++slot)
      charge += slot->weight * gather(slot->trial);
    const float gain = column.cost - u.trial - v.trial - total(charge);
    const float move = larger(-column.value, column.step * gain);
    if (move != 0) {
      column.value += move;
      u.move += move;
      v.move += move;
      u.trial += total_mass * move;
      v.trial += total_mass * move;
      for (const Slot* slot = slots; slot != end; ++slot) {
        add_to(slot->trial, slot->coefficient * splat(move));
      }
    }
    slots = end;
  }
  spread_moves(trials);
}

}  // namespace twostage::internal::dense
