#include "search/pseudo_costs.hpp"

#include <algorithm>

namespace twostage::internal {
namespace {

/// The rate of all items together counts as a move whose square is this.
constexpr double kPrior = 0.2;

/// How far the choice moves the item. Shares are inexact, so no move counts as nothing.
double distance(const Split& split, Choice choice) {
  return std::max(0.02, choice == Choice::now ? 1 - split.share : split.share);
}

}  // namespace

void PseudoCosts::observe(const Split& split, Choice choice, double drop) {
  const double move = distance(split, choice);
  for (History* history : {&history_[split.item], &overall_}) {
    history->drops += std::max(0.0, drop) / split.weight;
    history->squares += move * move;
  }
}

const Split& PseudoCosts::choose(const std::vector<Split>& splits) const {
  const double usual = overall_.drops > 0 ? overall_.drops / overall_.squares : 1;
  // The square root of the product.
  const auto score = [&](const Split& split) {
    const History& own = history_[split.item];
    const double rate = (own.drops + kPrior * usual) / (own.squares + kPrior);
    return rate * split.weight * distance(split, Choice::now) * distance(split, Choice::later);
  };
  return *std::max_element(splits.begin(), splits.end(),
                           [&](const Split& a, const Split& b) { return score(a) < score(b); });
}

}  // namespace twostage::internal
