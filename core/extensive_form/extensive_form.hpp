#pragma once

#include <string>
#include <utility>
#include <vector>

#include "extensive_form/named_program.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The columns of one scenario, for which a problem writes its rows.
struct ScenarioColumns {
  /// An edge that is no loop.
  struct Link {
    int edge;
    Edge ends;
    /// x_e + y_es: 1 if the scenario's solution has the edge. An unavailable term is left out.
    NamedProgram::Terms chosen;
  };

  int scenario;
  std::vector<Link> links;
  double share;                 ///< Of the scenario's weights, how much the objective counts.
  NamedProgram::Terms later{};  ///< The weight of all that the scenario adds.

  /// A column with this weight in the scenario.
  int add_weighted(NamedProgram& program, std::string name, NamedProgram::Domain domain,
                   double weight) {
    const int column = program.add_column(std::move(name), domain, share * weight);
    if (weight != 0) later.push_back({column, weight});
    return column;
  }
};

/// The whole problem as one program, in the sense of the data:
///
///   objective   Σ_e w_0(e) x_e + Σ_s p_s Σ_e w_s(e) y_es
///   such that   x + y_s is a solution, for each scenario s,
///
/// where x_e is 1 if edge e is chosen now, and y_es if it is chosen in scenario s. The problem's
/// rules say what a solution is. Where vertex v has a penalty, z_vs counts its empty places and is
/// weighted like a y. The row `take<e>` says x_e = 1, and an edge in `avoid` has no x_e.
///
/// Under a risk, with L_s = Σ_e w_s(e) y_es, the second sum of a maximum becomes
///
///   (1 - weight) Σ_s p_s L_s + weight (t - Σ_s min(1, p_s / tail) d_s),   d_s >= t - L_s, d_s >= 0
///
/// (Rockafellar and Uryasev 2000), and that of a minimum its mirror image. The first stage adds the
/// same to every outcome, so it stays out of these rows.
///
/// It takes data of the right shape and not an Instance, since one that has no plan is written
/// too, as an infeasible program. Throws Error "too-large" beyond `max_program_terms`.
NamedProgram extensive_form(const InstanceData& data, const Risk& risk = {},
                            const EdgeSet& take = {}, const EdgeSet& avoid = {});

}  // namespace twostage::internal
