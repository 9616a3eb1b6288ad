#include "problems/matching/dense/second_columns.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

namespace twostage::internal::dense {
namespace {

/// Columns are sorted by their number of cuts up to this, so that few slots are idle.
constexpr int kMostSorted = 15;
/// Neighbours in the selection often share a row, and would have to wait for each other.
constexpr int kStride = 13;
/// Keeps a lane that has no column at 0, whatever the idle trial duals have taken in.
constexpr float kIdleCost = -1e30F;

}  // namespace

void SecondColumns::load(const std::vector<LpPoint::Entry>& columns, const LpPoint& point,
                         const ExtraRows& extra, double penalty, TrialDuals& trials) {
  cut_counts_.assign(columns.size(), 0);
  charges_.assign(columns.size(), 0);
  const ExtraRows::Row* const rows = extra.rows().data();
  for (const auto [place, row, weight] : extra.second()) {
    ++cut_counts_[place];
    charges_[place] += weight * rows[row].dual;
  }
  choose_lanes(columns, trials);
  load_packs(columns, point, penalty, trials);
  load_slots(extra, trials);
}

/// A counting sort within each lane.
void SecondColumns::choose_lanes(const std::vector<LpPoint::Entry>& columns, TrialDuals& trials) {
  const int count = static_cast<int>(columns.size());
  lanes_.resize(count);
  std::array<int, (kMostSorted + 1) * kLanes> next{};
  for (int at = 0; at < count; ++at) {
    const unsigned lane = static_cast<unsigned>(shortlist_[columns[at].column].near) % kLanes;
    lanes_[at] = std::min(cut_counts_[at], kMostSorted) * kLanes + static_cast<int>(lane);
    ++next[lanes_[at]];
  }
  std::array<int, kLanes> filled{};
  const auto most_filled = [&] { return *std::max_element(filled.begin(), filled.end()); };
  for (int cuts = kMostSorted; cuts >= 0; --cuts) {
    if (cuts == 0) in_cuts_.assign(most_filled(), {splat(2.0F), 0});
    for (int lane = 0; lane < kLanes; ++lane) {
      const int columns_here = next[cuts * kLanes + lane];
      next[cuts * kLanes + lane] = filled[lane] * kLanes + lane;
      filled[lane] += columns_here;
    }
  }
  for (int start = 0; start < kStride; ++start) {
    for (int at = start; at < count; at += kStride) {
      int& own = next[lanes_[at]];
      lanes_[at] = own;
      own += kLanes;
    }
  }
  packs_.resize(most_filled());
  const Pack idle{splat(kIdleCost), FloatLanes{}, trials.idle(), trials.idle()};
  std::fill(packs_.begin() + *std::min_element(filled.begin(), filled.end()), packs_.end(), idle);
}

void SecondColumns::load_packs(const std::vector<LpPoint::Entry>& columns, const LpPoint& point,
                               double penalty, TrialDuals& trials) {
  float* const trial = trials.of_vertices();
  const double* const duals = point.duals.data();
  const double scale = 1 / penalty;
  Pack* const packs = packs_.data();
  const int count = static_cast<int>(columns.size());
  for (int at = 0; at < count; ++at) {
    const auto [column, value] = columns[at];
    const auto [near, far, cost] = shortlist_[column];
    const double reduced = cost - duals[near] - duals[far] - charges_[at];
    Pack& pack = packs[static_cast<unsigned>(lanes_[at]) / kLanes];
    const unsigned lane = static_cast<unsigned>(lanes_[at]) % kLanes;
    numbers(&pack.cost)[lane] = static_cast<float>(reduced * scale);
    numbers(&pack.value)[lane] = value;
    pack.near[lane] = trial + near;
    pack.far[lane] = trial + far;
    trial[near] += value;
    trial[far] += value;
  }
}

void SecondColumns::load_slots(const ExtraRows& extra, TrialDuals& trials) {
  next_slots_.assign(in_cuts_.size() * kLanes, 0);
  for (const auto& entry : extra.second()) ++next_slots_[lanes_[entry.place]];
  int slots = 0;
  for (std::size_t at = 0; at < in_cuts_.size(); ++at) {
    int* const own = &next_slots_[at * kLanes];
    in_cuts_[at].slots = std::max(std::max(own[0], own[1]), std::max(own[2], own[3]));
    std::fill_n(own, kLanes, slots);
    slots += in_cuts_[at].slots;
  }
  slots_.assign(slots, {FloatLanes{}, trials.idle()});
  float* const trial = trials.of_extra_rows();
  const ExtraRows::Row* const rows = extra.rows().data();
  for (const auto [place, row, weight] : extra.second()) {
    const unsigned pack = static_cast<unsigned>(lanes_[place]) / kLanes;
    const unsigned lane = static_cast<unsigned>(lanes_[place]) % kLanes;
    int& next = next_slots_[lanes_[place]];
    const float share = weight * rows[row].stiffness;
    slots_[next].trial[lane] = trial + row;
    numbers(&slots_[next].weight)[lane] = share;
    ++next;
    numbers(&in_cuts_[pack].step)[lane] += share;
    trial[row] += numbers(&packs_[pack].value)[lane];
  }
  for (InCuts& own : in_cuts_) own.step = splat(step_) / own.step;
}

void SecondColumns::sweep() {
  const FloatLanes half = splat(step_ / 2);
  Pack* pack = packs_.data();
  Pack* const end = pack + packs_.size();
  const Slot* slots = slots_.data();
  for (const auto [step, count] : in_cuts_) {
    const Slot* const last = slots + count;
    const FloatLanes near = gather(pack->near);
    const FloatLanes far = gather(pack->far);
    FloatLanes gain = pack->cost - near - far;
    for (const Slot* slot = slots; slot != last; ++slot) gain -= slot->weight * gather(slot->trial);
    const FloatLanes move = larger(-pack->value, step * gain);
    pack->value += move;
    scatter(pack->near, near + move);
    scatter(pack->far, far + move);
    for (; slots != last; ++slots) add_to(slots->trial, move);
    ++pack;
  }
  for (; pack != end; ++pack) {
    const FloatLanes near = gather(pack->near);
    const FloatLanes far = gather(pack->far);
    const FloatLanes move = larger(-pack->value, half * (pack->cost - near - far));
    pack->value += move;
    scatter(pack->near, near + move);
    scatter(pack->far, far + move);
  }
}

void SecondColumns::add_gains(TrialDuals& trials, float* by_row) const {
  const float* const trial = trials.of_vertices();
  for (const Pack& pack : packs_) {
    const auto beside = [&](int lane) { return by_row + (pack.near[lane] - trial); };
    add_to({beside(0), beside(1), beside(2), beside(3)}, pack.cost * pack.value);
  }
}

}  // namespace twostage::internal::dense
