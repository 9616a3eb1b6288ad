#pragma once

#include <vector>

#include "problems/matching/dense/first_columns.hpp"
#include "problems/matching/dense/second_columns.hpp"

namespace twostage::internal::dense {

/// The relaxation on a selection of its columns, and the method of multipliers that solves it.
///
/// Write the program as max c'x subject to Ax + s = b and x, s >= 0, with duals a. With a penalty
/// rho for each row, its augmented Lagrangian is
///
///   L = c'x - a'(Ax + s - b) - 1/2 sum of rho (Ax + s - b)²
///
/// whose slope in x is c - A't, where t = a + rho (Ax + s - b) is a row's *trial dual*. A sweep
/// maximises L over each variable in turn, with t kept up to date, and then moves the duals:
///
///   x = max(0, x + (c - A't) / sum of rho A²)      FirstColumns::sweep, SecondColumns::sweep
///   s = the least that keeps t at its floor        move_duals
///   a = a + gamma (t - a)
///
/// A y goes only part of that way. A row's floor is 0 unless it is an equation. A scenario's
/// columns and rows count with its mass. The duals circle as they settle, so the mean of the last t
/// is what is kept.
///
/// This is Hestenes's and Powell's method of multipliers (1969) with one pass in place of each
/// maximisation: the alternating direction method, with a block for each column. Each column sees
/// the moves of those before it, so its step need not allow for theirs. With more than two blocks
/// the method can diverge (Chen, He, Ye and Yuan, 2016). The caller then shortens gamma, and no
/// bound relies on it.
///
/// linear/multipliers.hpp is its twin for any program, in double precision and with a penalty for
/// each row. That one runs once, to start a simplex. This one is the whole solver at every node, so
/// it is laid out for a matching's rows, four scenarios abreast.
///
/// Costs are loaded as reduced costs at the starting point, and a and t as distances from it, all
/// in units of the penalty. So t moves just as its row's columns do, and single precision serves
/// however near the optimum the start is.
///
/// Under a risk the probabilities q are one more dual variable, with the step
///
///   q+ = projection(q - sigma g)                   move_probabilities
///
/// where g_s is scenario s's part of the Lagrangian, and the first stage sees 2 q+ - q, as in
/// Chambolle and Pock's primal-dual method (2011). A scenario's own y and a are per unit of its
/// mass, so q changes only the vertex duals that the first stage sees. A scenario that has no share
/// in q is still solved, and returns as soon as it is among the worst.
///
/// Nothing is factorised, so a child node simply carries on from its parent's point.
class WorkingLp {
 public:
  WorkingLp(const MatchingModel& model, const Shortlist& shortlist);

  /// Refers to the point and the selection until store(). `terms` must be the point's.
  void load(const LpPoint& point, const CutTerms& terms, const Selection& selection,
            const std::vector<Choice>& choices, const Exclusion& exclusion, double penalty);

  void run(int sweeps);

  /// Moves the point that was loaded to where the sweeps have led, and returns its Lagrangian
  /// value. That is no bound, but it nears the optimum much sooner than the bound does.
  double store(LpPoint& point);

  /// The rows' squared excesses in the second half of the run, over those in the first.
  double decay() const { return decay_; }

  /// How much farther store() moved the duals, in penalties, than the columns. It is near 1 if
  /// neither moved.
  double imbalance() const { return imbalance_; }

  /// The entries that a sweep visits.
  double size() const {
    return static_cast<double>(2 * selection_->columns.size() + extra_.second().size() +
                               extra_.first().size() + rows_.size());
  }

 private:
  /// Four rows, but for their trial duals.
  struct Rows {
    FloatLanes dual;
    FloatLanes slack;
    FloatLanes floor;
    FloatLanes mean;  ///< Of the last trial duals.
  };

  /// q, with what its step needs. The lists are empty without a risk.
  struct Probabilities {
    std::vector<double> value;
    std::vector<double> mean;
    std::vector<double> update;
    double step = 0;
  };

  void load_rows(const std::vector<Choice>& choices);
  void set_masses(const std::vector<double>& probabilities);
  void set_probability_step();

  /// `recency` is the share of the new trial duals in the means. Returns the squares of the rows'
  /// excesses.
  float move_duals(float dual_step, float recency);
  void move_probabilities(float recency);
  /// Sets outcomes_, at the mean trial duals.
  void find_outcomes();

  /// These return the squares of the moves, summed.
  double store_columns(LpPoint& point) const;
  double store_duals(LpPoint& point) const;

  const MatchingModel& model_;
  const LpPoint* start_ = nullptr;
  const Selection* selection_ = nullptr;
  double penalty_ = 1;
  std::vector<double> masses_;  ///< m, by lane.

  TrialDuals trials_;
  std::vector<Rows> rows_;  ///< In the order of the trial duals.
  ExtraRows extra_;
  FirstColumns first_;
  SecondColumns second_;
  Probabilities probabilities_;

  /// g by lane, per unit of mass, and last the exclusion's part of the Lagrangian.
  std::vector<double> outcomes_;
  std::vector<FloatLanes> gains_;  ///< By row.
  std::vector<double> shares_;     ///< z
  double decay_ = 0;
  double imbalance_ = 1;
};

}  // namespace twostage::internal::dense
