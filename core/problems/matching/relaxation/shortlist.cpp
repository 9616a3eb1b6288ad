#include "problems/matching/relaxation/shortlist.hpp"

#include <cmath>
#include <limits>

namespace twostage::internal {
namespace {

constexpr float kInfinity = std::numeric_limits<float>::infinity();

/// A level falls this much further than it must, so that it seldom has to.
constexpr float kLeeway = 0.01F;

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
      ceilings_(model.links.size() * model.groups, splat(-kInfinity)),
      numbers_(model.links.size() * model.width, -1),
      levels_(model.row_count() / kLanes, splat(kInfinity)),
      highest_(levels_.size(), splat(-kInfinity)) {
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
      const int s = group * kLanes + lane;
      const MatchingModel::Link& link = model_.links[at];
      numbers_[at * model_.width + s] = size();
      columns_.push_back({model_.row(link.near, s), model_.row(link.far, s), ceiling[lane]});
      costs_.push_back(upward<double>(model_.cost(link, s)));
      numbers(&ceiling)[lane] = -kInfinity;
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
  found.resize(columns_.size() + 1);
  int* next = found.data();
  const float* const floor = numbers(floors.data());
  const Column* const columns = columns_.data();
  const int count = size();
  for (int at = 0; at < count; ++at) {
    *next = at;
    next += columns[at].ceiling > floor[columns[at].near] + floor[columns[at].far] ? 1 : 0;
  }
  found.resize(next - found.data());
}

}  // namespace twostage::internal
