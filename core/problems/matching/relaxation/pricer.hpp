#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "problems/matching/relaxation/model.hpp"
#include "problems/matching/relaxation/point.hpp"

namespace twostage::internal {

/// The columns worth iterating on.
struct Selection {
  /// Some lanes of one link and group.
  struct Hit {
    int link = 0;
    unsigned lanes = 0;
  };

  std::vector<Hit> hits;  ///< By vertex, then group; only those up to ends.back() count.
  std::vector<int> ends;  ///< Where the hits of each [vertex * groups + group] end.
  std::vector<int> candidates;
};

/// The passes over every column of the relaxation, each in O(m r). model.hpp has the symbols.
template <class Real>
class Pricer {
 public:
  explicit Pricer(const MatchingModel& model);

  /// Duals to start from.
  LpPoint<Real> cold_start();

  /// A bound, in the model's scale, on the plans that agree with the choices and the exclusion.
  ///
  /// The point's duals are only a guess, which one sweep makes feasible. Each vertex u in turn gets
  ///
  ///   a_us = max(0, d_es - a_vs over its edges e = uv)
  ///   P_u  = max(sum_s m_s a_us, c_e - P_v over its candidates e = uv)
  ///
  /// so an edge's constraint holds from the turn of its later end. A required vertex has no floor
  /// of 0. A vertex decided `now` loses its
  /// y and the first term of P_u; one decided `later` loses its x. Costs are rounded upward and the
  /// sum allows for its rounding, after Neumaier and Shcherbina, "Safe bounds in linear and
  /// mixed-integer linear programming" (2004). q is projected on the risk's set. So the bound holds
  /// for any finite vertex duals and q, and any duals of the cuts and the exclusion that are at
  /// least 0.
  double bound(const LpPoint<Real>& point, const std::vector<Choice>& choices,
               const Exclusion& exclusion);

  /// The sum of the sizes of the last bound's terms, to which its rounding error is in proportion.
  double magnitude() const { return magnitude_; }

  /// The point's own columns, and those whose reduced cost is within its margin.
  void select(const LpPoint<Real>& point, const std::vector<Choice>& choices,
              const Exclusion& exclusion, Selection& selection);

  /// d_es, by column.
  const Real* costs() { return numbers(costs_.data()); }

 private:
  using Vector = Lanes<Real>;

  /// Takes the cuts' duals from the costs: of the first stage, and if `scenarios`, of y too.
  void charge_cuts(const LpPoint<Real>& point, bool scenarios);
  void refund_cuts();
  void set_prices(const LpPoint<Real>& point, const std::vector<Choice>& choices,
                  const Exclusion& exclusion);
  void repair_scenarios(const LpPoint<Real>& point, const std::vector<Choice>& choices);
  double repair_first_stage(const std::vector<Choice>& choices);
  void select_candidates(const LpPoint<Real>& point, Selection& selection);
  double weigh(const Vector* duals) const;
  void list_links(int vertex, const std::vector<Choice>& choices);

  const MatchingModel& model_;
  std::vector<Vector> costs_;  ///< At [link * groups + group].
  std::vector<double> mass_;   ///< m, by lane.
  double magnitude_ = 0;

  /// Costs as they were before charge_cuts.
  std::vector<std::pair<int, Real>> charged_;
  std::vector<std::pair<int, double>> charged_first_;
  std::vector<Vector> repaired_;
  std::vector<double> tolls_;    ///< By vertex: what the cuts charge for covering it.
  std::vector<double> rebates_;  ///< By vertex: what the exclusion pays for that, less the toll.
  std::vector<double> prices_;   ///< By vertex: P_v, less its rebate.
  std::vector<double> first_costs_;  ///< c_e
  std::vector<std::uint8_t> held_;   ///< The lanes in which the point has a positive y.
  /// One vertex's usable links, as offsets of their costs and of their far ends' duals.
  struct Usable {
    int link;
    int cost;
    int far;
  };
  std::vector<Usable> usable_;
  int usable_count_ = 0;
};

}  // namespace twostage::internal
