#include "problems/matching/dense/support_paths.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace twostage::internal::dense {
namespace {

constexpr int kWhole = SupportPaths::kWhole;
/// An entry is a length, shifted left by this, plus a step.
constexpr int kStepBits = 20;
constexpr int kMostSteps = 1 << kStepBits;
/// No path can take this in and be short.
constexpr int kTooLong = 7 * kWhole;

int to_length(float slack) { return static_cast<int>(std::min(slack, 2.0F) * 2 * kWhole + 1) / 2; }
int step_of(int entry) { return entry & (kMostSteps - 1); }
int length_of(int entry) { return entry >> kStepBits; }

}  // namespace

void SupportPaths::find(const LpPoint& point) {
  shares_.assign(model_.vertex_count, 0);
  for (const auto& [column, value] : point.first) {
    shares_[model_.candidates[column].u] += value;
    shares_[model_.candidates[column].v] += value;
  }
  choose_joints();
  list_steps(point);
  list_paths();
}

void SupportPaths::choose_joints() {
  const auto certainty = [&](int vertex) { return std::abs(shares_[vertex] - 0.5F); };
  joints_.clear();
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    if (certainty(vertex) < 0.5F - settings_.least_share) joints_.push_back(vertex);
  }
  if (joints_.size() > settings_.most_joints) {
    std::stable_sort(joints_.begin(), joints_.end(),
                     [&](int a, int b) { return certainty(a) < certainty(b); });
    joints_.resize(settings_.most_joints);
  }
  const int first_rows = model_.row_count();
  joint_at_.assign(first_rows + model_.vertex_count, -1);
  rooms_.assign(joint_at_.size(), kTooLong);
  for (int joint = 0; joint < static_cast<int>(joints_.size()); ++joint) {
    const int vertex = joints_[joint];
    const int share = to_length(shares_[vertex]);
    std::fill_n(&joint_at_[model_.row(vertex, 0)], model_.width, joint);
    std::fill_n(&rooms_[model_.row(vertex, 0)], model_.width, kWhole - share);
    joint_at_[first_rows + vertex] = joint;
    rooms_[first_rows + vertex] = share;
  }
}

void SupportPaths::list_steps(const LpPoint& point) {
  entries_.assign(joint_at_.size(), Entries{} + kTooLong * kMostSteps);
  steps_.resize(2 * (point.first.size() + point.second.size()));
  int count = 0;
  const auto enter = [&](int step, int from, int to, int column, int twice_value) {
    steps_[step] = {from, column, joint_at_[from], twice_value};
    const Entries entry = Entries{} + ((rooms_[from] - twice_value) * kMostSteps + step);
    const Entries old = entries_[to];
    const Entries before = {std::numeric_limits<int>::min(), old[0], old[1], old[2]};
    const Entries pushed = before > entry ? before : entry;
    entries_[to] = pushed < old ? pushed : old;
  };
  const auto add = [&](int near, int far, int column, float value) {
    if (!(value > settings_.least_value) || count == kMostSteps) return;
    const int twice_value = to_length(2 * value);
    enter(count, near, far, column, twice_value);
    enter(count + 1, far, near, column, twice_value);
    count += 2;
  };
  for (const auto& [column, value] : point.first) {
    const auto& [u, v, cost] = model_.candidates[column];
    add(model_.row_count() + u, model_.row_count() + v, column, value);
  }
  for (const auto& [column, value] : point.second) {
    add(shortlist_[column].near, shortlist_[column].far, column, value);
  }
  steps_.resize(count);
}

void SupportPaths::list_paths() {
  const int count = static_cast<int>(steps_.size());
  const Step* const steps = steps_.data();
  // Most paths are too long, but which ones cannot be foreseen, so each is written down in any
  // case.
  drafts_.resize(std::max(drafts_.size(), 3 * entries_.size() + count + 1));
  Draft* next = drafts_.data();
  const int longest = settings_.longest_path;
  const auto offer = [&](int slack, int edges, int first, int middle, int last) {
    *next = {slack, edges, {first, last, middle}};
    next += slack < longest ? 1 : 0;
  };
  for (const Entries& entries : entries_) {
    const auto join = [&](int a, int b) {
      offer(kWhole + length_of(a) + length_of(b), 2, step_of(a), 0, step_of(b));
    };
    join(entries[0], entries[1]);
    join(entries[0], entries[2]);
    join(entries[1], entries[2]);
  }
  for (int step = 0; step < count; step += 2) {
    const int near = steps[step].row;
    const int far = steps[step + 1].row;
    const int twice_value = steps[step].twice_value;
    offer(rooms_[near] + rooms_[far] - twice_value, 1, step, 0, step + 1);
    const auto best_but = [&](int row, int other) {
      const Entries entries = entries_[row];
      return step_of(entries[0]) == other ? entries[1] : entries[0];
    };
    const int a = best_but(near, step + 1);
    const int b = best_but(far, step);
    offer(2 * kWhole - twice_value + length_of(a) + length_of(b), 3, step_of(a), step, step_of(b));
  }

  paths_.clear();
  for (const Draft* draft = drafts_.data(); draft != next; ++draft) {
    const auto [first, last, middle] = draft->steps;
    const int row = steps[first].row;
    if (steps[first].joint == steps[last].joint) continue;
    paths_.push_back({steps[first].joint,
                      steps[last].joint,
                      row < model_.row_count() ? row % model_.width : first_stage(),
                      std::max(0, draft->slack) + draft->edges * settings_.length_per_edge,
                      draft->edges,
                      {steps[first].column, steps[last].column, steps[middle].column}});
  }
}

}  // namespace twostage::internal::dense
