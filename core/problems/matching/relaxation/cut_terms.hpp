#pragma once

#include <memory>
#include <vector>

#include "problems/matching/relaxation/point.hpp"
#include "problems/matching/relaxation/shortlist.hpp"

namespace twostage::internal {

/// The terms of a point's cuts in three plain lists. A round reads them several
/// times, and the cuts themselves lie all over memory.
class CutTerms {
 public:
  struct Term {
    int index;
    int cut;       ///< Its place in the point.
    float weight;  ///< As in MatchingCut::Term.
  };

  explicit CutTerms(const Shortlist& shortlist) : shortlist_(shortlist) {}

  /// Of the columns of an odd set, it lists those that are in the shortlist by now. The cut holds
  /// without the others.
  void list(const LpPoint& point);

  /// Whether these are the cuts that were last listed.
  bool has_cuts_of(const LpPoint& point) const;

  const std::vector<Term>& second() const { return second_; }  ///< Of y, by column.
  const std::vector<Term>& first() const { return first_; }    ///< Of x, by candidate.
  const std::vector<Term>& covers() const { return covers_; }  ///< Of z, by vertex.

 private:
  const Shortlist& shortlist_;
  std::vector<std::shared_ptr<const MatchingCut>> cuts_;
  std::vector<Term> second_;
  std::vector<Term> first_;
  std::vector<Term> covers_;
};

}  // namespace twostage::internal
