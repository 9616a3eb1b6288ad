#include "exact/pseudo_costs.hpp"

#include <algorithm>

namespace twostage::internal {
namespace {

int side(Choice choice) { return choice == Choice::now ? 1 : 0; }

/// How far the choice moves the item. Shares are inexact, so no move counts as nothing.
double distance(const Split& split, Choice choice) {
  return std::max(0.02, choice == Choice::now ? 1 - split.share : split.share);
}

}  // namespace

void PseudoCosts::observe(const Split& split, Choice choice, double drop) {
  const double rate = std::max(0.0, drop) / (distance(split, choice) * split.weight);
  for (Mean* mean : {&history_[split.item][side(choice)], &overall_[side(choice)]}) {
    mean->sum += rate;
    mean->count += 1;
  }
}

double PseudoCosts::expected_drop(const Split& split, Choice choice) const {
  // The mean over all items stands in for part of one observation.
  constexpr double kPrior = 0.5;
  const Mean& all = overall_[side(choice)];
  const Mean& own = history_[split.item][side(choice)];
  const double usual = all.sum > 0 ? all.sum / all.count : 1;
  const double rate = (own.sum + kPrior * usual) / (own.count + kPrior);
  // Relative to the usual rate, so that products stay in range at any scale of weights.
  return rate / usual * distance(split, choice) * split.weight;
}

const Split& PseudoCosts::choose(const std::vector<Split>& splits) const {
  const auto score = [&](const Split& split) {
    return expected_drop(split, Choice::now) * expected_drop(split, Choice::later);
  };
  return *std::max_element(splits.begin(), splits.end(),
                           [&](const Split& a, const Split& b) { return score(a) < score(b); });
}

}  // namespace twostage::internal
