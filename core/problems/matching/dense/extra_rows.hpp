#pragma once

#include <vector>

#include "problems/matching/dense/cut_terms.hpp"
#include "problems/matching/dense/model.hpp"
#include "problems/matching/dense/point.hpp"

namespace twostage::internal::dense {

/// The rows beside those of the vertices, on a selection of the columns: a point's cuts, and last
/// the exclusion.
class ExtraRows {
 public:
  struct Row {
    double dual;  ///< The point's.
    float capacity;
    /// Its penalty, as a share of a vertex row's. A long row has less, or it would hold back all
    /// of its columns.
    float stiffness;
    int scenario;  ///< Whose mass it has. The model's width stands for a mass of 1.
  };

  struct Entry {
    int place;  ///< In the selection.
    int row;
    float weight;  ///< As in CutTerm.
  };

  ExtraRows(const MatchingModel& model, const Shortlist& shortlist);

  /// `terms` must be the point's.
  void load(const LpPoint& point, const CutTerms& terms, const Selection& selection,
            const Exclusion& exclusion);

  const std::vector<Row>& rows() const { return rows_; }
  const Buffer<Entry>& second() const { return second_; }
  /// By place. A candidate may be in a cut by itself and by both of its ends, and has one entry.
  const Buffer<Entry>& first() const { return first_; }

 private:
  void find_second(const CutTerms& terms, const std::vector<LpPoint::Entry>& columns);
  /// Sorts the first stage's terms by their owners: the vertices, then the selected candidates.
  void sort_by_owner(const CutTerms& terms, const std::vector<LpPoint::Entry>& candidates);
  void find_first(const std::vector<LpPoint::Entry>& candidates, const Exclusion& exclusion);

  const MatchingModel& model_;
  const Shortlist& shortlist_;
  std::vector<Row> rows_;
  Buffer<Entry> second_;
  Buffer<Entry> first_;

  std::vector<int> places_;  ///< By column. Both lists are -1 between loads.
  std::vector<int> owners_;  ///< By candidate.
  Buffer<CutTerm> owned_;
  std::vector<int> begins_;  ///< Of each owner's terms.
  std::vector<float> sums_;  ///< By row.
};

}  // namespace twostage::internal::dense
