#include "problems/matching/relaxation/cut_rows.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace twostage::internal {
namespace {

/// A stable counting sort by length. Rare long ones stay as they come.
template <class Length>
void sort_by_length(const std::vector<int>& from, std::vector<int>& to, Length length) {
  constexpr int kLongest = 62;
  std::array<int, kLongest + 2> starts{};
  for (const int at : from) ++starts[std::min(length(at), kLongest) + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  to.resize(from.size());
  for (const int at : from) to[starts[std::min(length(at), kLongest)]++] = at;
}

}  // namespace

template <class Real>
void CutRows<Real>::clear() {
  second_entries_.clear();
  first_entries_.clear();
  rows_.clear();
}

template <class Real>
void CutRows<Real>::add_row(const Row& row) {
  const int second = rows_.empty() ? 0 : rows_.back().second_begin + rows_.back().second_count;
  const int first = rows_.empty() ? 0 : rows_.back().first_begin + rows_.back().first_count;
  rows_.push_back({row, second, static_cast<int>(second_entries_.size()) - second, first,
                   static_cast<int>(first_entries_.size()) - first});
}

template <class Real>
void CutRows<Real>::arrange(const Real* masses) {
  order_.resize(rows_.size());
  std::iota(order_.begin(), order_.end(), 0);
  sort_by_length(order_, sorted_, [&](int at) { return rows_[at].second_count; });
  sort_by_length(sorted_, order_, [&](int at) { return rows_[at].first_count; });

  groups_.assign((rows_.size() + kLanes - 1) / kLanes, Group{});
  slots_.clear();
  const Slot idle{Vector{}, {&idle_[0], &idle_[1], &idle_[2], &idle_[3]}};
  for (std::size_t start = 0; start < rows_.size(); start += kLanes) {
    Group& group = groups_[start / kLanes];
    const int count = static_cast<int>(std::min<std::size_t>(kLanes, rows_.size() - start));
    for (int lane = 0; lane < count; ++lane) {
      const Loaded& row = rows_[order_[start + lane]];
      group.second_count = std::max(group.second_count, row.second_count);
      group.first_count = std::max(group.first_count, row.first_count);
    }
    const std::size_t begin = slots_.size();
    slots_.resize(begin + group.second_count + group.first_count, idle);
    Slot* const slots = slots_.data() + begin;
    for (int lane = 0; lane < count; ++lane) {
      const Loaded& row = rows_[order_[start + lane]];
      numbers(&group.dual)[lane] = row.dual;
      numbers(&group.step)[lane] = row.step;
      numbers(&group.capacity)[lane] = row.capacity;
      group.scenario[lane] = row.scenario;
      const auto place = [lane](const Entry* entries, int length, Slot* to) {
        for (int at = 0; at < length; ++at) {
          to[at].cost[lane] = entries[at].cost;
          numbers(&to[at].weight)[lane] = entries[at].weight;
        }
      };
      place(second_entries_.data() + row.second_begin, row.second_count, slots);
      place(first_entries_.data() + row.first_begin, row.first_count, slots + group.second_count);
    }
    charge(group, slots, group.dual, masses);
  }
}

template <class Real>
inline void CutRows<Real>::charge(Group& group, const Slot* slots, const Vector& rise,
                                  const Real* masses) {
  const auto take = [](const Slot* slot, const Slot* end, const Vector amount) {
    for (; slot != end; ++slot) {
      const Vector part = amount * slot->weight;
      const auto [a, b, c, d] = slot->cost;
      *a -= part[0];
      *b -= part[1];
      *c -= part[2];
      *d -= part[3];
    }
  };
  const auto [a, b, c, d] = group.scenario;
  const Vector charge = group.dual * lanes(masses[a], masses[b], masses[c], masses[d]);
  const Slot* const first = slots + group.second_count;
  take(slots, first, rise);
  take(first, first + group.first_count, charge - group.charge);
  group.charge = charge;
}

template <class Real>
void CutRows<Real>::set_anchors() {
  for (Group& group : groups_) group.anchor = group.dual;
}

template <class Real>
void CutRows<Real>::step(const Blend<Real>& blend, const Real* masses) {
  const Blend<Vector> mix{splat(blend.own), splat(blend.old), splat(blend.anchor)};
  const Slot* slot = slots_.data();
  for (Group& group : groups_) {
    const Slot* const begin = slot;
    const Slot* const first = begin + group.second_count;
    const Slot* const end = first + group.first_count;
    Vector load{};
    for (; slot != first; ++slot) load = load + slot->reflected();
    for (; slot != end; ++slot) load = load + slot->weight * slot->reflected();
    const Vector before = group.dual;
    const Vector update = larger(Vector{}, before + group.step * (load - group.capacity));
    group.dual = mix(update, before, group.anchor);
    charge(group, begin, group.dual - before, masses);
  }
}

template <class Real>
void CutRows<Real>::add_outcomes(Real* outcomes) const {
  const Slot* slot = slots_.data();
  for (const Group& group : groups_) {
    Vector room = group.capacity;
    slot += group.second_count;
    for (int at = 0; at < group.first_count; ++at, ++slot) {
      room = room - slot->weight * slot->reflected();
    }
    const Vector part = group.dual * room;
    for (int lane = 0; lane < kLanes; ++lane) outcomes[group.scenario[lane]] += part[lane];
  }
}

template class CutRows<float>;
template class CutRows<double>;

}  // namespace twostage::internal
