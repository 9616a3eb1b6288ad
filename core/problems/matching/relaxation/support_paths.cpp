#include "problems/matching/relaxation/support_paths.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace twostage::internal {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.

/// A joint's z is at least this far from whole.
constexpr float kLeastShare = 0.07F;
/// A path's columns are above this value.
constexpr float kLeastStep = 0.05F;
constexpr float kMostSlack = 0.75F;
constexpr float kSlackPerEdge = 0.02F;
constexpr int kMostEdges = 4;
/// Distances take the square of this.
constexpr std::size_t kMostJoints = 1024;

}  // namespace

template <class Real>
void SupportPaths::find(const LpPoint<Real>& point) {
  const int vertices = model_.vertex_count;
  shares_.assign(vertices, 0);
  steps_.clear();
  heads_.assign(static_cast<std::size_t>(first_stage() + 1) * vertices, -1);
  for (const auto& [column, value] : point.first) {
    const auto& [u, v, cost] = model_.candidates[column];
    shares_[u] += static_cast<float>(value);
    shares_[v] += static_cast<float>(value);
    add_column(first_stage(), u, v, column, static_cast<float>(value));
  }
  for (const auto& [column, value] : point.second) {
    const auto& link = model_.links[column / model_.width];
    add_column(column % model_.width, link.near, link.far, column, static_cast<float>(value));
  }
  choose_joints();

  paths_.clear();
  columns_.clear();
  trail_.resize(kMostEdges);
  on_trail_.assign(vertices, 0);
  best_.assign(2 * joints_.size(), -1);
  for (start_ = 0; start_ < static_cast<int>(joints_.size()); ++start_) {
    const int vertex = joints_[start_];
    for (stage_ = 0; stage_ <= first_stage(); ++stage_) {
      walk(vertex, 0, 0, stage_ == first_stage() ? shares_[vertex] : 1 - shares_[vertex]);
    }
  }
}

void SupportPaths::add_column(int stage, int u, int v, int column, float value) {
  if (!(value > kLeastStep)) return;
  for (const auto& [from, to] : {std::pair(u, v), std::pair(v, u)}) {
    int& head = heads_[stage * model_.vertex_count + from];
    steps_.push_back({to, column, value, head});
    head = static_cast<int>(steps_.size()) - 1;
  }
}

void SupportPaths::choose_joints() {
  const auto certainty = [&](int vertex) { return std::abs(shares_[vertex] - 0.5F); };
  joints_.clear();
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    if (certainty(vertex) < 0.5F - kLeastShare) joints_.push_back(vertex);
  }
  if (joints_.size() > kMostJoints) {
    std::stable_sort(joints_.begin(), joints_.end(),
                     [&](int a, int b) { return certainty(a) < certainty(b); });
    joints_.resize(kMostJoints);
  }
  joint_at_.assign(model_.vertex_count, -1);
  for (int joint = 0; joint < static_cast<int>(joints_.size()); ++joint) {
    joint_at_[joints_[joint]] = joint;
  }
}

void SupportPaths::walk(int vertex, int edges, float slack, float room) {
  on_trail_[vertex] = 1;
  for (int at = heads_[stage_ * model_.vertex_count + vertex]; at >= 0; at = steps_[at].next) {
    const auto [to, column, value, next] = steps_[at];
    const float so_far = slack + room - value;
    if (so_far > kMostSlack || on_trail_[to] != 0) continue;
    trail_[edges] = column;
    if (joint_at_[to] > start_) {
      const float whole =
          so_far - value + (stage_ == first_stage() ? shares_[to] : 1 - shares_[to]);
      if (whole < kMostSlack) keep(joint_at_[to], edges + 1, whole);
    }
    if (edges + 1 < kMostEdges) walk(to, edges + 1, so_far, 1 - value);
  }
  on_trail_[vertex] = 0;
}

void SupportPaths::keep(int joint, int edges, float slack) {
  const float length = std::max(0.0F, slack) + kSlackPerEdge * static_cast<float>(edges);
  const Path path{start_,
                  joint,
                  stage_,
                  static_cast<int>(std::lround(length * kWhole)),
                  static_cast<int>(columns_.size()),
                  edges};
  int& best = best_[2 * joint + path.odd()];
  if (best < 0 || paths_[best].from != start_) {
    best = static_cast<int>(paths_.size());
    paths_.push_back(path);
  } else if (path.length < paths_[best].length) {
    paths_[best] = path;
  } else {
    return;
  }
  for (int at = 0; at < edges; ++at) columns_.push_back(trail_[at]);
}

template void SupportPaths::find(const LpPoint<float>&);
template void SupportPaths::find(const LpPoint<double>&);

}  // namespace twostage::internal
