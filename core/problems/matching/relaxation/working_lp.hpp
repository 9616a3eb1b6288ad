#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>
#include <vector>

#include "problems/matching/relaxation/cut_rows.hpp"
#include "problems/matching/relaxation/model.hpp"
#include "problems/matching/relaxation/point.hpp"
#include "problems/matching/relaxation/pricer.hpp"

namespace twostage::internal {

/// The relaxation on a selection of its columns, and the first-order method that solves it:
/// primal-dual hybrid gradient, reflected, with Halpern anchoring and diagonal step sizes.
///
/// Write the program as max c'x subject to Ax <= b and x >= 0, with duals a. One plain step T is
///
///   x+ = max(0, x + tau (c - A'a))                 step_columns
///   a+ = max(0, a + sigma (A (2 x+ - x) - b))      step_rows, CutRows::step
///
/// from Chambolle and Pock, "A first-order primal-dual algorithm for convex problems with
/// applications to imaging" (2011). Every column and row has a weight. A column's tau is its weight
/// over w times those of its rows, and a row's sigma is w times its weight over those of its
/// columns, for the primal weight w. That is after Pock and Chambolle, "Diagonal preconditioning
/// for first order primal-dual algorithms in convex optimization" (2011). A scenario's columns and
/// rows count with its mass. Step k of a run moves z = (x, a) to
///
///   (1 - pull) (2 T(z) - z) + pull z_0,     pull = 1 / (k + 0.7)
///
/// where the anchor z_0 is the run's first point, after Lu and Yang, "Restarted Halpern PDHG for
/// linear programming" (2024). The pull damps the circling that plain steps show on a linear
/// program.
///
/// Under a risk the probabilities q are one more dual variable, with the step
///
///   q+ = projection(q - rho g)                     step_probabilities
///
/// where g_s is scenario s's part of the Lagrangian at 2 x+ - x. A scenario's own y and a are per
/// unit of its mass, so q changes only the prices that the first stage pays. A scenario that has no
/// share in q is still solved, and returns as soon as it is among the worst.
///
/// A step costs a few operations a column and needs no factorisation, so a child node simply
/// carries on from its parent's point.
template <class Real>
class WorkingLp {
 public:
  explicit WorkingLp(const MatchingModel& model);

  /// `costs` is d_es by column.
  void load(const LpPoint<Real>& point, const Selection& selection, const Real* costs,
            const std::vector<Choice>& choices, const Exclusion& exclusion);

  /// Anchors at the current point and takes this many steps.
  void run(int steps);

  /// Writes the current point, and returns its Lagrangian value. That is no bound, but it nears
  /// the optimum much sooner than the bound does.
  double store(LpPoint<Real>& point);

  /// How much farther the duals moved in the last run than the columns, each by its own steps.
  double imbalance() const;

  /// Scenario columns for each row that has any.
  double density() const { return density_; }

  /// The vectors that a step updates.
  int size() const {
    return pack_count_ + cuts_.size() + static_cast<int>(rows_.size() + first_.size());
  }

 private:
  using Vector = Lanes<Real>;

  /// One vertex in one group of scenarios.
  struct Row {
    Vector dual;
    Vector far_load;  ///< The reflected y of the columns that have this row at their far end.
    Vector near_load;
    Vector anchor;
    Vector step;
    Vector floor;
  };

  /// Four columns, one in each scenario of a group, that share their near end.
  struct Pack {
    Vector cost;  ///< Less the duals of the cuts.
    Vector reflected;
    Vector value;
    Vector anchor;
    Vector step;
    Row* near;
    int group;
    std::array<Real*, kLanes> far;  ///< The far ends' duals.
    std::array<int, kLanes> column;
  };

  // The inner loops hold one pointer to a lane, and reach that lane of other fields by an offset.
  static constexpr std::size_t kDualToFarLoad = offsetof(Row, far_load) / sizeof(Real);
  static constexpr std::size_t kDualToStep = offsetof(Row, step) / sizeof(Real);
  static constexpr std::size_t kCostToValue = offsetof(Pack, value) / sizeof(Real);
  static constexpr std::size_t kCostToAnchor = offsetof(Pack, anchor) / sizeof(Real);
  static constexpr std::size_t kCostToStep = offsetof(Pack, step) / sizeof(Real);
  static_assert(sizeof(Vector) == kLanes * sizeof(Real), "Lanes must hold their numbers alone.");
  static_assert(std::is_standard_layout_v<Row> && offsetof(Row, dual) == 0);
  static_assert(std::is_standard_layout_v<Pack> && offsetof(Pack, cost) == 0);
  static_assert(kLanes == 4, "A pack's far ends are unpacked as four names.");

  struct FirstColumn {
    int u;
    int v;
    int column;
    Real cost;
    Real value;
    Real anchor;
    Real step;
    Real reflected;
  };

  struct VertexState {
    Real cost = 0;  ///< Of covering it: what the cuts take from its candidates.
    Real price = 0;
    Real load = 0;       ///< From the first stage.
    Real sign = 0;       ///< In the exclusion.
    Real reflected = 0;  ///< The load of the last step.
    Real weight = 0;     ///< Of its cuts, in the step of each of its candidates.
  };

  // What CutRows relies on.
  static_assert(offsetof(Pack, reflected) == kLanes * sizeof(Real));
  static_assert(offsetof(FirstColumn, reflected) == offsetof(FirstColumn, cost) + sizeof(Vector));
  static_assert(offsetof(VertexState, reflected) == offsetof(VertexState, cost) + sizeof(Vector));

  struct ExclusionRow {
    Real dual = 0;
    Real anchor = 0;
    Real step = 0;
    Real capacity = 0;
  };

  void load_packs(const LpPoint<Real>& point, const Selection& selection, const Real* costs);
  /// Appends the packs that have this row at their near end, and returns their number of columns.
  int load_row(Row& near, int group, const Selection::Hit* hit, const Selection::Hit* end,
               const Real* costs);
  /// Where a column's cost is in its pack, or null if it is not loaded.
  Real* place_of(int column);
  void load_first_stage(const LpPoint<Real>& point, const Selection& selection);
  void load_cuts(const LpPoint<Real>& point);
  void set_steps();
  void set_prices();
  void set_masses() {
    model_.masses(probabilities_.value, exact_mass_);
    std::copy(exact_mass_.begin(), exact_mass_.end(), numbers(mass_.data()));
  }
  void set_probability_step();

  void step_columns(const Blend<Real>& blend);
  void step_probabilities(const Blend<Real>& blend);
  void step_rows(const Blend<Real>& blend);
  /// What a candidate gains beyond the duals of its rows.
  Real gain_of(const FirstColumn& column) const {
    const VertexState& u = vertices_[column.u];
    const VertexState& v = vertices_[column.v];
    return column.cost + (u.cost - u.price) + (v.cost - v.price) -
           exclusion_.dual * (u.sign + v.sign);
  }

  const MatchingModel& model_;
  std::vector<Vector> mass_;  ///< m, by group.
  std::vector<double> exact_mass_;
  Real total_mass_ = 1;  ///< When loaded. Only a risk moves it from 1.
  /// q, with what its step needs. The lists are empty without a risk.
  struct Probabilities {
    std::vector<double> value;
    std::vector<double> anchor;
    std::vector<double> update;
    std::vector<Vector> outcomes;  ///< g, by group and per unit of mass.
    double step = 0;
  };
  Probabilities probabilities_;
  std::vector<Row> rows_;
  std::vector<Pack> packs_;
  int pack_count_ = 0;
  std::vector<FirstColumn> first_;
  std::vector<VertexState> vertices_;
  CutRows<Real> cuts_;
  ExclusionRow exclusion_;
  Real primal_weight_ = 1;
  /// How far a dual may fall in one run. Without a limit, a row whose columns were all left out of
  /// the selection would drop its dual far below what those columns need.
  Real dual_range_ = 1;
  double density_ = 0;

  /// By column: its pack, if it is loaded. Others keep what they last had.
  std::vector<int> places_;
  std::vector<int> first_places_;  ///< By candidate, or -1.
};

}  // namespace twostage::internal
