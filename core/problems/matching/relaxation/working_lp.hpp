#pragma once

#include <array>
#include <vector>

#include "problems/matching/relaxation/model.hpp"
#include "problems/matching/relaxation/point.hpp"
#include "problems/matching/relaxation/pricer.hpp"

namespace twostage::internal {

/// The relaxation on a selection of its columns, and the first-order method that solves it:
/// primal-dual hybrid gradient, reflected, with Halpern anchoring and diagonal step sizes.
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
    return pack_count_ + static_cast<int>(rows_.size() + early_.size() + cut_late_.size() / kLanes);
  }

 private:
  using Vector = Lanes<Real>;

  /// One vertex in one group of scenarios.
  struct Row {
    Vector dual;
    Vector far_load;  ///< Directly after `dual`, so that a pack's pointer reaches both.
    Vector near_load;
    Vector anchor;
    Vector step;
    Vector floor;
    Vector mass;
  };

  /// Four columns, one in each scenario of a group, that share their near end.
  struct Pack {
    Vector cost;  ///< Less the duals of the cuts.
    Vector value;
    Vector anchor;
    Vector step;
    Vector reflected;
    Row* near;
    std::array<Real*, kLanes> far;  ///< The far ends' duals.
    std::array<int, kLanes> column;
  };

  struct EarlyColumn {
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
    Real price = 0;
    Real load = 0;  ///< From the first stage.

    Real sign = 0;  ///< In the exclusion.
  };

  /// A row of its own, with one dual.
  struct Single {
    Real dual = 0;
    Real anchor = 0;
    Real step = 0;
    Real capacity = 0;
  };

  struct CutRow : Single {
    Real mass = 0;
    int late_end = 0;
    int early_end = 0;
  };

  void load_packs(const LpPoint<Real>& point, const Selection& selection, const Real* costs);
  void load_early(const LpPoint<Real>& point, const Selection& selection);
  void load_cuts(const LpPoint<Real>& point);
  void set_steps();
  void set_prices();

  /// A step moves each variable to `own` times its update, plus `old` times its value, plus
  /// `anchor` times its anchor.
  struct Blend {
    Real own;
    Real old;
    Real anchor;

    template <class T>
    static T mix(const T& own, const T& update, const T& old, const T& value, const T& anchor,
                 const T& start) {
      return own * update + old * value + anchor * start;
    }
  };
  void step_columns(const Blend& blend);
  void step_rows(const Blend& blend);
  void step_cuts(const Blend& blend);
  static void step_single(Single& row, Real load, const Blend& blend);

  const MatchingModel& model_;
  std::vector<Vector> mass_;
  std::vector<Row> rows_;
  std::vector<Pack> packs_;
  int pack_count_ = 0;
  std::vector<EarlyColumn> early_;
  std::vector<VertexState> vertices_;
  std::vector<CutRow> cuts_;
  std::vector<Real*> cut_late_;  ///< The cuts' columns, as pointers to their packs' costs.
  std::vector<EarlyColumn*> cut_early_;
  Single exclusion_;
  Real balance_ = 1;
  /// How far a dual may fall in one run. Without a limit, a row whose columns were all left out of
  /// the selection would drop its dual far below what those columns need.
  Real reach_ = 1;
  double density_ = 0;

  // Scratch by column: zero between calls.
  std::vector<Real> values_;
  std::vector<Real*> places_;
  std::vector<int> early_places_;
  std::array<std::vector<int>, kLanes> lane_links_;
};

}  // namespace twostage::internal
