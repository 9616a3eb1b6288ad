#include "problems/matching/dense/cut_terms.hpp"

#include <algorithm>
#include <cstddef>

namespace twostage::internal::dense {

void CutTerms::list(const LpPoint& point) {
  const auto& cuts = point.cuts;
  lists_ = &point.terms;
  if (std::none_of(cuts.begin(), cuts.end(), [](const auto& cut) { return cut.set != nullptr; }))
    return;

  const bool known = columns_ == shortlist_.size() &&
                     std::equal(sets_.begin(), sets_.end(), cuts.begin(), cuts.end(),
                                [](const auto& set, const auto& cut) { return set == cut.set; });
  if (!known) spell_out_sets(cuts);
  const auto append = [](auto& list, std::size_t kept, const auto& terms) {
    list.resize(kept);
    list.insert(list.end(), terms.begin(), terms.end());
  };
  append(own_.second, second_of_sets_, point.terms.second);
  append(own_.first, first_of_sets_, point.terms.first);
  own_.covers = point.terms.covers;
  lists_ = &own_;
}

void CutTerms::spell_out_sets(const std::vector<MatchingCut>& cuts) {
  sets_.clear();
  own_.second.clear();
  own_.first.clear();
  for (const MatchingCut& cut : cuts) {
    const int at = static_cast<int>(sets_.size());
    sets_.push_back(cut.set);
    if (!cut.set) continue;
    cut.set->links.for_each([&](int link) {
      const int column = shortlist_.number(link, cut.scenario);
      if (column >= 0) own_.second.push_back({column, at, 1});
    });
    cut.set->candidates.for_each([&](int candidate) { own_.first.push_back({candidate, at, 1}); });
  }
  columns_ = shortlist_.size();
  second_of_sets_ = own_.second.size();
  first_of_sets_ = own_.first.size();
}

}  // namespace twostage::internal::dense
