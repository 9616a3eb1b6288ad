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

void FirstColumns::load(const std::vector<LpPoint::Entry>& candidates, RowPrices& prices) {
  const auto& entries = extra_.first();
  columns_.clear();
  slots_.assign(entries.size() / kLanes + candidates.size(),
                {FloatLanes{}, FloatLanes{}, prices.idle()});
  weights_.resize(entries.size());
  float* const price = prices.of_extra_rows();
  Slot* slots = slots_.data();
  std::size_t at = 0;
  for (const auto [candidate, value] : candidates) {
    const int place = static_cast<int>(columns_.size());
    unsigned count = 0;
    for (; at < entries.size() && entries[at].place == place; ++at, ++count) {
      Slot& slot = slots[count / kLanes];
      slot.price[count % kLanes] = price + entries[at].row;
      numbers(&slot.coefficient)[count % kLanes] = entries[at].weight;
      weights_[at] = numbers(&slot.weight) + count % kLanes;
      price[entries[at].row] += entries[at].weight * value;
    }
    const auto& [u, v, cost] = model_.candidates[candidate];
    const int own_slots = static_cast<int>(count + kLanes - 1) / kLanes;
    columns_.push_back({candidate, u, v, own_slots, 0, value, 0});
    slots += own_slots;
    vertices_[u].move += value;
    vertices_[v].move += value;
  }
  spread_moves(prices);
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

void FirstColumns::sum_prices(RowPrices& prices) {
  const FloatLanes* price = prices.lanes();
  for (Vertex& vertex : vertices_) {
    FloatLanes sum{};
    for (const FloatLanes& mass : masses_) {
      sum += mass * *price;
      ++price;
    }
    vertex.price = total(sum);
  }
}

void FirstColumns::spread_moves(RowPrices& prices) {
  FloatLanes* price = prices.lanes();
  const int groups = model_.groups;
  for (Vertex& vertex : vertices_) {
    const FloatLanes move = splat(vertex.move);
    for (const FloatLanes* const end = price + groups; price != end; ++price) *price += move;
    vertex.move = 0;
  }
}

void FirstColumns::sweep(RowPrices& prices) {
  sum_prices(prices);
  const Slot* slots = slots_.data();
  Vertex* const vertices = vertices_.data();
  const float total_mass = total_mass_;
  for (Column& column : columns_) {
    Vertex& u = vertices[column.u];
    Vertex& v = vertices[column.v];
    const Slot* const end = slots + column.slots;
    FloatLanes charge{};
    for (const Slot* slot = slots; slot != end; ++slot)
      charge += slot->weight * gather(slot->price);
    const float gain = column.cost - u.price - v.price - total(charge);
    const float move = larger(-column.value, column.step * gain);
    if (move != 0) {
      column.value += move;
      u.move += move;
      v.move += move;
      u.price += total_mass * move;
      v.price += total_mass * move;
      for (const Slot* slot = slots; slot != end; ++slot) {
        add_to(slot->price, slot->coefficient * splat(move));
      }
    }
    slots = end;
  }
  spread_moves(prices);
}

}  // namespace twostage::internal::dense
