#pragma once

#include <vector>

#include "model/lanes.hpp"
#include "problems/matching/dense/extra_rows.hpp"
#include "problems/matching/dense/trial_duals.hpp"

namespace twostage::internal::dense {

/// The x of a WorkingLp. A candidate is in every scenario's rows at its two ends, so a sweep works
/// on each vertex's mean trial dual, and tells the rows afterwards how far the vertex's z has
/// moved.
class FirstColumns {
 public:
  struct Column {
    int candidate;
    int u;
    int v;
    int slots;
    float cost;
    float value;
    float step;
  };

  /// Refers to the rows, which must be loaded before the columns.
  FirstColumns(const MatchingModel& model, const ExtraRows& extra);

  /// Adds the columns' values to the trial duals, and refers to those from here on.
  void load(const std::vector<LpPoint::Entry>& candidates, TrialDuals& trials);

  /// Sets the reduced costs at the point, and all else that depends on m. `masses` is by lane.
  void set_masses(const std::vector<double>& masses, const LpPoint& point, double penalty);

  /// A vertex row counts for 1 in a column's curvature, and q for `of_risk`.
  void set_steps(float of_risk);

  /// Moves each column in turn, and its rows' trial duals with it.
  void sweep(TrialDuals& trials);

  const std::vector<Column>& all() const { return columns_; }

 private:
  /// Four extra rows of one column.
  struct Slot {
    FloatLanes weight;  ///< Of the trial dual, in the column's gain.
    FloatLanes coefficient;
    Addresses trial;
  };

  struct Vertex {
    float trial = 0;  ///< The sum of its rows' trial duals, by their masses.
    float move = 0;   ///< Of z, since its rows were last told.
  };

  void sum_trials(TrialDuals& trials);
  void spread_moves(TrialDuals& trials);

  const MatchingModel& model_;
  const ExtraRows& extra_;
  std::vector<Column> columns_;
  std::vector<Slot> slots_;
  std::vector<float*> weights_;  ///< By entry of the extra rows: its weight in slots_.
  std::vector<Vertex> vertices_;
  std::vector<FloatLanes> masses_;
  float total_mass_ = 1;  ///< Only a risk moves it from 1.

  std::vector<double> duals_;    ///< By vertex: P_v at the point.
  std::vector<double> charges_;  ///< By column.
};

}  // namespace twostage::internal::dense
