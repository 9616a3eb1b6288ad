#pragma once

#include <vector>

#include "model/lanes.hpp"
#include "problems/matching/dense/extra_rows.hpp"
#include "problems/matching/dense/trial_duals.hpp"

namespace twostage::internal::dense {

/// The y of a WorkingLp, laid out to move four abreast. A scenario keeps to one lane, so the four
/// never share a vertex row.
class SecondColumns {
 public:
  /// A column makes the share `step` of its best move.
  SecondColumns(const Shortlist& shortlist, float step) : shortlist_(shortlist), step_(step) {}

  /// Adds the columns' values to the trial duals, and refers to those from here on.
  void load(const std::vector<LpPoint::Entry>& columns, const LpPoint& point,
            const ExtraRows& extra, double penalty, TrialDuals& trials);

  /// Moves each column in turn, and its rows' trial duals with it.
  void sweep();

  /// Adds each column's value times its reduced cost at loading, in penalties, to its near row.
  void add_gains(TrialDuals& trials, float* by_row) const;

  /// Of the column at this place in the selection.
  float value(int place) const {
    const auto lane = static_cast<unsigned>(lanes_[place]);
    return numbers(&packs_[lane / kLanes].value)[lane % kLanes];
  }

 private:
  struct Pack {
    FloatLanes cost;
    FloatLanes value;
    Addresses near;  ///< The trial duals of the vertex rows.
    Addresses far;
  };

  /// What a pack has besides, if some of its columns are in cuts.
  struct InCuts {
    FloatLanes step;
    int slots;
  };

  /// One cut for each column of a pack.
  struct Slot {
    FloatLanes weight;  ///< Of the trial dual, in the column's gain.
    Addresses trial;
  };

  void choose_lanes(const std::vector<LpPoint::Entry>& columns, TrialDuals& trials);
  void load_packs(const std::vector<LpPoint::Entry>& columns, const LpPoint& point, double penalty,
                  TrialDuals& trials);
  void load_slots(const ExtraRows& extra, TrialDuals& trials);

  const Shortlist& shortlist_;
  float step_;
  std::vector<Pack> packs_;      ///< By falling number of cuts.
  std::vector<InCuts> in_cuts_;  ///< Of the first of those.
  std::vector<Slot> slots_;
  std::vector<int> lanes_;  ///< By place: pack * kLanes + lane.

  // For loading.
  std::vector<int> cut_counts_;  ///< By place.
  std::vector<double> charges_;
  std::vector<int> next_slots_;  ///< By pack and lane.
};

}  // namespace twostage::internal::dense
