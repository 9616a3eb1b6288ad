#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "problems/matching/dense/point.hpp"
#include "problems/matching/dense/shortlist.hpp"

namespace twostage::internal::dense {

/// The terms of all of a point's cuts, with its odd sets spelt out.
class CutTerms {
 public:
  explicit CutTerms(const Shortlist& shortlist) : shortlist_(shortlist) {}

  /// Refers to the point. Of the columns of an odd set, it lists those that are in the shortlist by
  /// now. The cut holds without the others.
  void list(const LpPoint& point);

  const std::vector<CutTerm>& second() const { return lists_->second; }
  const std::vector<CutTerm>& first() const { return lists_->first; }
  const std::vector<CutTerm>& covers() const { return lists_->covers; }

 private:
  void spell_out_sets(const std::vector<MatchingCut>& cuts);

  const Shortlist& shortlist_;
  const TermLists* lists_ = nullptr;
  TermLists own_;  ///< The sets' terms, and then the point's.

  // What the sets' terms were made from, and how many they are.
  std::vector<std::shared_ptr<const OddSet>> sets_;
  int columns_ = 0;
  std::size_t second_of_sets_ = 0;
  std::size_t first_of_sets_ = 0;
};

}  // namespace twostage::internal::dense
