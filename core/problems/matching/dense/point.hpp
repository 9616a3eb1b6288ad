#pragma once

#include <cstddef>
#include <vector>

#include "problems/matching/dense/cut.hpp"
#include "problems/matching/rounding.hpp"
#include "search/method.hpp"

namespace twostage::internal::dense {

/// An approximate primal and dual solution of the relaxation.
struct LpPoint : WarmStart {
  struct Entry {
    int column = 0;
    float value = 0;
  };

  std::vector<double> duals;  ///< By row, per unit of mass.
  std::vector<Entry> first;   ///< The positive x, by candidate.
  std::vector<Entry> second;  ///< The positive y, by their numbers in the Shortlist.
  std::vector<MatchingCut> cuts;
  TermLists terms;                    ///< Of the cuts that are not odd sets.
  std::vector<double> probabilities;  ///< q, in or near the risk's set. Empty without a risk.
  double exclusion_dual = 0;
  double penalty = 1;   ///< The duals' steps grow with it, and the columns' shrink.
  float dual_step = 1;  ///< gamma, a further factor on the duals' steps.

  /// Drops the cuts whose dual is 0.
  void drop_idle_cuts();

  /// Readies it to wait in an open node. An odd set is charged in equal shares to the points that
  /// hold it now, since bytes() must not change while the node waits.
  void pack();

  std::size_t bytes() const override { return sizeof(*this) + packed_bytes_; }

 private:
  std::size_t packed_bytes_ = 0;
};

/// The columns that a round works on, with their values.
struct Selection {
  std::vector<LpPoint::Entry> columns;
  std::vector<LpPoint::Entry> candidates;
};

}  // namespace twostage::internal::dense
