#include "problems/matching/dense/shortlist.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>

namespace twostage::internal::dense {
namespace {

constexpr float kUnbounded = std::numeric_limits<float>::infinity();

/// A level falls this much further than it must, so that it seldom has to.
constexpr float kLeeway = 0.01F;

/// By mask: the lanes that are set in it, and then anything.
constexpr std::array<IntLanes, 1U << kLanes> kSetLanes{
    IntLanes{},     IntLanes{0},       IntLanes{1},       IntLanes{0, 1},
    IntLanes{2},    IntLanes{0, 2},    IntLanes{1, 2},    IntLanes{0, 1, 2},
    IntLanes{3},    IntLanes{0, 3},    IntLanes{1, 3},    IntLanes{0, 1, 3},
    IntLanes{2, 3}, IntLanes{0, 2, 3}, IntLanes{1, 2, 3}, IntLanes{0, 1, 2, 3}};

/// Lifts a cost above the rounding of its conversion and of one sum that it is compared with.
template <class Real>
Real upward(double cost) {
  // Smaller costs would turn denormal and slow, and all of them together are far below 1e-9.
  constexpr double kNegligible = 1e-24;
  constexpr double kMargin = 2 * std::numeric_limits<Real>::epsilon();
  const double lifted = larger(cost * (1 + kMargin), cost * (1 - kMargin));
  return static_cast<Real>(std::abs(lifted) > kNegligible ? lifted : 0);
}

}  // namespace

Shortlist::Shortlist(const MatchingModel& model)
    : model_(model),
      ceilings_(model.links.size() * model.groups, splat(-kUnbounded)),
      numbers_(model.links.size() * model.width, -1),
      levels_(model.row_count() / kLanes, splat(kUnbounded)),
      floors_(levels_.size()),
      highest_(levels_.size(), splat(-kUnbounded)) {
  FloatLanes* ceilings = ceilings_.data();
  for (const auto& link : model.links) {
    for (int s = 0; s < model.part.scenario_count(); ++s) {
      numbers(ceilings)[s] = upward<float>(model.cost(link, s));
    }
    for (const int end : {link.near, link.far}) {
      FloatLanes* const highest = &highest_[end * model.groups];
      for (int at = 0; at < model.groups; ++at) highest[at] = larger(highest[at], ceilings[at]);
    }
    ceilings += model.groups;
  }
}

void Shortlist::add(int link, int scenario, float ceiling) {
  const MatchingModel::Link& ends = model_.links[link];
  const int near = model_.row(ends.near, scenario);
  const int far = model_.row(ends.far, scenario);
  float* const floors = numbers(floors_.data());
  const int lane = size() % kLanes;
  if (lane == 0) {
    const Addresses any{floors, floors, floors, floors};
    blocks_.push_back({splat(-kUnbounded), any, any});
  }
  Block& block = blocks_.back();
  numbers(&block.ceilings)[lane] = ceiling;
  block.near[lane] = floors + near;
  block.far[lane] = floors + far;
  numbers_[link * model_.width + scenario] = size();
  columns_.push_back({near, far, upward<double>(model_.cost(ends, scenario))});
}

void Shortlist::read_edges(int vertex, int group) {
  const int groups = model_.groups;
  const FloatLanes* const levels = levels_.data() + group;
  FloatLanes* const ceilings = ceilings_.data() + group;
  const FloatLanes own = levels[vertex * groups];
  for (const auto [at, other] : model_.links_at[vertex]) {
    FloatLanes& ceiling = ceilings[at * groups];
    unsigned left = exceeds(ceiling, own + levels[other * groups]);
    for (; left != 0; left &= left - 1) {
      const int lane = __builtin_ctz(left);
      add(at, group * kLanes + lane, ceiling[lane]);
      numbers(&ceiling)[lane] = -kUnbounded;
    }
  }
}

void Shortlist::find_above(const std::vector<FloatLanes>& floors, Buffer<int>& found) {
  for (int at = 0; at < static_cast<int>(levels_.size()); ++at) {
    if (exceeds(levels_[at], floors[at]) == 0) continue;
    const FloatLanes lower = floors[at] - splat(kLeeway);
    levels_[at] = lower < levels_[at] ? lower : levels_[at];
    read_edges(at / model_.groups, at % model_.groups);
  }
  std::copy(floors.begin(), floors.end(), floors_.begin());
  found.resize(blocks_.size() * kLanes);
  int* next = found.data();
  IntLanes first{};
  for (const Block& block : blocks_) {
    const unsigned above = exceeds(block.ceilings, gather(block.near) + gather(block.far));
    const IntLanes columns = first + kSetLanes[above];
    std::memcpy(next, &columns, sizeof(columns));
    next += __builtin_popcount(above);
    first += kLanes;
  }
  found.resize(next - found.data());
}

}  // namespace twostage::internal::dense
