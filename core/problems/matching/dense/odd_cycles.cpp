#include "problems/matching/dense/odd_cycles.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>

namespace twostage::internal::dense {
namespace {

/// Known cuts are told by a few bits of their keys.
constexpr std::size_t kKeyBits = 1U << 17U;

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

void OddCycles::separate(LpPoint& point) {
  paths_.find(point);
  const auto& paths = paths_.all();
  list_arcs();
  find_distances();
  sort_closable();

  known_.assign(kKeyBits, false);
  for (const MatchingCut& cut : point.cuts) known_[cut.key % kKeyBits] = true;
  uses_.assign(paths.size(), 0);
  met_.assign(paths_.joints().size(), -1);
  const std::size_t most = point.cuts.size() + paths_.joints().size() * settings_.cuts_per_joint;
  for (const int path : closable_) {
    if (point.cuts.size() >= most) break;
    if (uses_[path] > 0 || !close(path)) continue;
    for (const Arc& arc : chain_) ++uses_[arc.path];
    const std::uint64_t key = chain_key();
    if (!known_[key % kKeyBits]) add_cut(key, point);
  }
}

void OddCycles::sort_closable() {
  const auto& paths = paths_.all();
  lengths_.resize(paths.size());
  std::array<int, SupportPaths::kWhole + 2> begins{};
  for (std::size_t at = 0; at < paths.size(); ++at) {
    const auto& path = paths[at];
    const int length = path.length + distances(path.to, 1 - path.odd())[path.from];
    lengths_[at] = std::min(length, settings_.longest_cycle);
    ++begins[lengths_[at] + 1];
  }
  std::partial_sum(begins.begin(), begins.end(), begins.begin());
  const int count = begins[settings_.longest_cycle];
  closable_.resize(paths.size());
  for (int at = 0; at < static_cast<int>(paths.size()); ++at) {
    closable_[begins[lengths_[at]]++] = at;
  }
  closable_.resize(count);
}

std::uint64_t OddCycles::chain_key() const {
  std::uint64_t key = 0;
  for (const Arc& arc : chain_) {
    const auto& path = paths_.all()[arc.path];
    const int first = path.stage == paths_.first_stage() ? 1 : 0;
    for (int edge = 0; edge < path.edges; ++edge) {
      key += scramble(2 * static_cast<std::uint64_t>(path.columns[edge]) + first);
    }
  }
  return key;
}

void OddCycles::list_arcs() {
  const auto& paths = paths_.all();
  arcs_from_.assign(paths_.joints().size() + 1, 0);
  for (const auto& path : paths) {
    const int counts = path.length <= settings_.longest_arc ? 1 : 0;
    arcs_from_[path.from] += counts;
    arcs_from_[path.to] += counts;
  }
  std::partial_sum(arcs_from_.begin(), arcs_from_.end(), arcs_from_.begin());
  arcs_.resize(arcs_from_.back());
  for (int at = 0; at < static_cast<int>(paths.size()); ++at) {
    const auto& path = paths[at];
    if (path.length > settings_.longest_arc) continue;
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
  for (int sweep = 0; sweep < settings_.passes; ++sweep) {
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
  const std::uint8_t* const home = distances_.data() + first.from;
  const int stride = stride_;
  for (int joint = first.to; joint != first.from; joint = chain_.back().to) {
    if (met_[joint] == path) return false;
    met_[joint] = path;
    const Arc* best = nullptr;
    int least = settings_.longest_cycle - length;
    const Arc* const end = arcs_.data() + arcs_from_[joint + 1];
    for (const Arc* at = arcs_.data() + arcs_from_[joint]; at != end; ++at) {
      const Arc& arc = *at;
      const int rest = arc.length + home[(2 * arc.to + (odd ^ arc.odd)) * stride];
      if (rest >= least) continue;
      if (uses_[arc.path] >= settings_.most_uses &&
          paths_.all()[arc.path].stage != paths_.first_stage())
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

void OddCycles::add_cut(std::uint64_t key, LpPoint& point) const {
  const auto& mass = model_.scaling.mass;
  const auto path_of = [&](const Arc& arc) -> const auto& { return paths_.all()[arc.path]; };
  const auto is_first = [&](const Arc& arc) { return path_of(arc).stage == paths_.first_stage(); };
  const int place = static_cast<int>(point.cuts.size());
  MatchingCut& cut = point.cuts.emplace_back();
  cut.key = key;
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
  const auto add = [&](std::vector<CutTerm>& list, int index, float weight) {
    list.push_back({index, place, weight});
    ++cut.length;
  };
  for (std::size_t at = 0; at < chain_.size(); ++at) {
    const Arc& arc = chain_[at];
    const auto& path = path_of(arc);
    const bool first = is_first(arc);
    const auto weight = static_cast<float>(first ? 1 : mass[cut.scenario] / mass[path.stage]);
    for (int edge = 0; edge < path.edges; ++edge) {
      add(first ? point.terms.first : point.terms.second, path.columns[edge], weight);
    }
    if (first == is_first(chain_[(at + 1) % chain_.size()])) {
      add(point.terms.covers, paths_.joints()[arc.to], first ? -1.0F : 1.0F);
    }
  }
}

}  // namespace twostage::internal::dense
