#include "problems/matching/relaxation/odd_cycles.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <memory>
#include <numeric>
#include <utility>

namespace twostage::internal {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.

constexpr int kLongestCycle = SupportPaths::kWhole * 95 / 100;
constexpr int kSweeps = 2;
/// New cuts that may share a scenario's path.
constexpr int kMostUses = 2;

constexpr int kBytes = 16;
using Bytes = std::uint8_t __attribute__((vector_size(kBytes)));

/// own = min(own, length + other). Distances are at most kWhole, so no sum overflows.
void shorten(std::uint8_t* own, const std::uint8_t* other, int length, int count) {
  const Bytes added = Bytes{} + static_cast<std::uint8_t>(length);
  for (int at = 0; at < count; at += kBytes) {
    Bytes mine;
    Bytes theirs;
    std::memcpy(&mine, own + at, kBytes);
    std::memcpy(&theirs, other + at, kBytes);
    theirs += added;
    mine = theirs < mine ? theirs : mine;
    std::memcpy(own + at, &mine, kBytes);
  }
}

}  // namespace

template <class Real>
void OddCycles::separate(LpPoint<Real>& point) {
  paths_.find(point);
  const auto& paths = paths_.all();
  list_arcs();
  find_distances();

  std::vector<std::pair<int, int>> closable;
  for (int at = 0; at < static_cast<int>(paths.size()); ++at) {
    const auto& path = paths[at];
    const int length = path.length + distances(path.to, 1 - path.odd())[path.from];
    if (length < kLongestCycle) closable.emplace_back(length, at);
  }
  std::sort(closable.begin(), closable.end());

  std::vector<std::uint64_t> known;
  known.reserve(point.cuts.size());
  for (const auto& held : point.cuts) known.push_back(held.cut->key);
  uses_.assign(paths.size(), 0);
  met_.assign(paths_.joints().size(), -1);
  const std::size_t most = point.cuts.size() + paths_.joints().size() * 3 / 2;
  for (const auto& [length, path] : closable) {
    if (point.cuts.size() >= most) break;
    if (uses_[path] > 0 || !close(path)) continue;
    for (const Arc& arc : chain_) ++uses_[arc.path];
    MatchingCut cut = make_cut();
    if (std::find(known.begin(), known.end(), cut.key) != known.end()) continue;
    point.cuts.push_back({std::make_shared<MatchingCut>(std::move(cut)), 0});
  }
}

void OddCycles::list_arcs() {
  const auto& paths = paths_.all();
  arcs_from_.assign(paths_.joints().size() + 1, 0);
  for (const auto& path : paths) {
    ++arcs_from_[path.from];
    ++arcs_from_[path.to];
  }
  std::partial_sum(arcs_from_.begin(), arcs_from_.end(), arcs_from_.begin());
  arcs_.resize(2 * paths.size());
  for (int at = 0; at < static_cast<int>(paths.size()); ++at) {
    const auto& path = paths[at];
    arcs_[--arcs_from_[path.from]] = {path.to, path.odd(), path.length, at};
    arcs_[--arcs_from_[path.to]] = {path.from, path.odd(), path.length, at};
  }
}

/// A few sweeps of Bellman and Ford's method, which find the chains of few paths.
void OddCycles::find_distances() {
  const int joints = static_cast<int>(paths_.joints().size());
  stride_ = (joints + kBytes - 1) / kBytes * kBytes;
  distances_.assign(static_cast<std::size_t>(2 * joints) * stride_, SupportPaths::kWhole);
  for (int joint = 0; joint < joints; ++joint) distances(joint, 0)[joint] = 0;
  const int stride = stride_;
  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    for (int turn = 0; turn < joints; ++turn) {
      const int joint = sweep % 2 == 0 ? turn : joints - 1 - turn;
      std::uint8_t* const own = distances(joint, 0);
      const int end = arcs_from_[joint + 1];
      for (int at = arcs_from_[joint]; at < end; ++at) {
        const Arc arc = arcs_[at];
        const std::uint8_t* const same = distances(arc.to, arc.odd);
        const std::uint8_t* const other = distances(arc.to, 1 - arc.odd);
        shorten(own, same, arc.length, stride);
        shorten(own + stride, other, arc.length, stride);
      }
    }
  }
}

bool OddCycles::close(int path) {
  const auto& first = paths_.all()[path];
  chain_.assign(1, {first.to, first.odd(), first.length, path});
  int length = first.length;
  int odd = 1 - first.odd();
  for (int joint = first.to; joint != first.from; joint = chain_.back().to) {
    if (met_[joint] == path) return false;
    met_[joint] = path;
    const Arc* best = nullptr;
    int least = kLongestCycle - length;
    for (int at = arcs_from_[joint]; at < arcs_from_[joint + 1]; ++at) {
      const Arc& arc = arcs_[at];
      const int rest = arc.length + distances(arc.to, odd ^ arc.odd)[first.from];
      if (rest >= least) continue;
      if (uses_[arc.path] >= kMostUses && paths_.all()[arc.path].stage != paths_.first_stage())
        continue;
      least = rest;
      best = &arc;
    }
    if (best == nullptr) return false;
    chain_.push_back(*best);
    length += best->length;
    odd ^= best->odd;
  }
  return odd == 0;
}

MatchingCut OddCycles::make_cut() const {
  const auto& mass = model_.scaling.mass;
  const auto path_of = [&](const Arc& arc) -> const auto& { return paths_.all()[arc.path]; };
  const auto is_first = [&](const Arc& arc) { return path_of(arc).stage == paths_.first_stage(); };
  MatchingCut cut;
  int twice_capacity = 0;
  int lightest = -1;
  for (const Arc& arc : chain_) {
    const auto& path = path_of(arc);
    twice_capacity += path.edges + (is_first(arc) ? -1 : 1);
    if (is_first(arc)) continue;
    if (lightest < 0 || mass[path.stage] < mass[lightest]) lightest = path.stage;
  }
  cut.capacity = twice_capacity / 2;
  cut.scenario = std::max(0, lightest);
  cut.terms.reserve(twice_capacity + 2 * chain_.size());
  for (std::size_t at = 0; at < chain_.size(); ++at) {
    const Arc& arc = chain_[at];
    const auto& path = path_of(arc);
    const bool first = is_first(arc);
    const double ratio = first ? 1 : mass[cut.scenario] / mass[path.stage];
    const float weight =
        first || path.stage == cut.scenario ? 1 : std::nextafter(static_cast<float>(ratio), 0.0F);
    for (int edge = 0; edge < path.edges; ++edge) {
      const int column = paths_.columns()[path.begin + edge];
      cut.terms.push_back(
          {first ? MatchingCut::Kind::first : MatchingCut::Kind::second, column, weight});
      cut.key += scramble(2 * static_cast<std::uint64_t>(column) + (first ? 1 : 0));
    }
    if (first == is_first(chain_[(at + 1) % chain_.size()])) {
      const int vertex = paths_.joints()[arc.to];
      cut.terms.push_back({MatchingCut::Kind::cover, vertex, first ? -1.0F : 1.0F});
      cut.key += scramble(scramble(vertex));
    }
  }
  return cut;
}

template void OddCycles::separate(LpPoint<float>&);
template void OddCycles::separate(LpPoint<double>&);

}  // namespace twostage::internal
