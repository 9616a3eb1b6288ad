#pragma once

#include <vector>

#include "problems/matching/dense/cut_terms.hpp"
#include "problems/matching/dense/model.hpp"
#include "problems/matching/dense/point.hpp"
#include "problems/matching/dense/shortlist.hpp"

namespace twostage::internal::dense {

/// Compares a point's duals with every column of the relaxation. model.hpp has the symbols.
///
/// Each row gets a *floor*, half of a margin below its dual. Only the few columns that cost more
/// than their two floors need a closer look.
class DualScan {
 public:
  /// It extends the shortlist and renews the terms as it needs to.
  DualScan(const MatchingModel& model, Shortlist& shortlist, CutTerms& terms);

  /// Duals to start from.
  LpPoint cold_start();

  /// A bound, in the model's scale, on the plans that agree with the choices and the exclusion.
  ///
  /// The point's duals are only a guess, which one sweep makes feasible. Each vertex u in turn gets
  ///
  ///   a_us = max(its floor, d_es - a_vs over its edges e = uv)
  ///   P_u  = max(sum_s m_s a_us, c_e - P_v over its candidates e = uv)
  ///
  /// so an edge's constraint holds from the turn of its later end. Only a required vertex's floor
  /// can be below 0. A vertex decided `now` loses its y and the first term of P_u; one decided
  /// `later` loses its x. Costs are rounded upward and the sum allows for its rounding, after
  /// Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming" (2004).
  /// q is projected on the risk's set. So the bound holds for any finite vertex duals and q, and
  /// any duals of the cuts and the exclusion that are at least 0.
  double bound(const LpPoint& point, const std::vector<Choice>& choices,
               const Exclusion& exclusion);

  /// The point's own columns, and those whose reduced cost is within the margin. It lists the cuts'
  /// terms.
  void select(const LpPoint& point, const std::vector<Choice>& choices, const Exclusion& exclusion,
              double margin, Selection& selection);

 private:
  struct Sum {
    double value;
    double magnitude;  ///< Of its terms, to which its rounding error is in proportion.
  };

  /// Sets floors_, and close_ to the columns above them.
  void find_close(const LpPoint& point, const std::vector<Choice>& choices, double margin);
  /// These set what the cuts' duals take from the costs.
  void charge_scenarios(const LpPoint& point);
  void charge_first_stage(const LpPoint& point);
  void set_vertex_duals(const LpPoint& point, const std::vector<Choice>& choices,
                        const Exclusion& exclusion);
  void repair_scenarios(const LpPoint& point);
  Sum repair_first_stage(const std::vector<Choice>& choices);
  void select_columns(const LpPoint& point, std::vector<LpPoint::Entry>& selected);
  void select_candidates(const LpPoint& point, double margin,
                         std::vector<LpPoint::Entry>& selected);

  const MatchingModel& model_;
  Shortlist& shortlist_;
  CutTerms& terms_;
  std::vector<double> mass_;        ///< m, by lane.
  std::vector<FloatLanes> floors_;  ///< Infinite at a vertex that is decided `now`.
  Buffer<int> close_;
  std::vector<double> charges_;      ///< By column, of those in close_.
  std::vector<double> first_costs_;  ///< c_e, less its charges.
  std::vector<int> charged_first_;   ///< Where those may differ from c_e.
  std::vector<double> cut_charges_;  ///< By cut: its dual times its mass.
  std::vector<double> repaired_;
  std::vector<double> tolls_;    ///< By vertex: what the cuts charge for covering it.
  std::vector<double> rebates_;  ///< By vertex: what the exclusion pays for that, less the toll.
  std::vector<double> vertex_duals_;  ///< By vertex: P_v, less its rebate.
  std::vector<float> values_;         ///< By column; 0 outside select_columns.
};

}  // namespace twostage::internal::dense
