#include "problems/matching/relaxation/cut_terms.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

namespace twostage::internal {

void CutTerms::list(const LpPoint& point) {
  cuts_.clear();
  std::size_t most = 0;
  for (const auto& held : point.cuts) {
    cuts_.push_back(held.cut);
    most += held.cut->terms.size();
    __builtin_prefetch(held.cut->terms.data());
  }
  for (auto* terms : {&second_, &first_, &covers_}) terms->resize(most);
  std::array<Term*, 3> next{second_.data(), first_.data(), covers_.data()};
  const int count = static_cast<int>(cuts_.size());
  for (int at = 0; at < count; ++at) {
    // In the order of MatchingCut::Kind, and without a branch on it.
    for (const auto& [kind, index, weight] : cuts_[at]->terms) {
      Term*& own = next[static_cast<int>(kind)];
      *own = {index, at, weight};
      ++own;
    }
  }
  second_.resize(next[0] - second_.data());
  first_.resize(next[1] - first_.data());
  covers_.resize(next[2] - covers_.data());

  for (int at = 0; at < count; ++at) {
    const MatchingCut& cut = *cuts_[at];
    cut.links.for_each([&](int link) {
      const int column = shortlist_.number(link, cut.scenario);
      if (column >= 0) second_.push_back({column, at, 1});
    });
    cut.candidates.for_each([&](int candidate) { first_.push_back({candidate, at, 1}); });
  }
}

bool CutTerms::has_cuts_of(const LpPoint& point) const {
  return std::equal(cuts_.begin(), cuts_.end(), point.cuts.begin(), point.cuts.end(),
                    [](const auto& cut, const auto& held) { return cut == held.cut; });
}

}  // namespace twostage::internal
