#include "relax/relax.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>

#include "linear/simplex.hpp"
#include "model/accurate_sum.hpp"
#include "model/budget.hpp"
#include "model/gains.hpp"
#include "model/limits.hpp"
#include "model/obstacles.hpp"
#include "model/places.hpp"
#include "model/rules.hpp"
#include "model/wording.hpp"
#include "relax/hull.hpp"
#include "rewrite/places.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// The most edges × scenarios.
constexpr int most_edges = 100'000;

/// An instance within the limits is given up after this much counted work, very roughly in seconds,
/// or once its rows have this many terms, which take about 50 bytes each.
constexpr double most_work = 15;
constexpr std::size_t most_terms = 4'000'000;

std::unique_ptr<Hull> make_hull(const Instance& instance) {
  switch (instance.problem()) {
    case Problem::spanning_tree:
      return make_spanning_tree_hull(instance);
    case Problem::matching:
    case Problem::full_matching:
      break;
  }
  return make_matching_hull(instance);
}

/// Claim 2 holds for fractions too: a share that gains no more now can wait in every scenario.
bool is_useful_now(const Instance& instance, int edge) {
  if (instance.edge(edge).u == instance.edge(edge).v) return false;
  const double sign = gain_sign(instance);
  const double least = rules_of(instance).may_leave_out(instance, edge) ? 0 : impossible;
  double later = 0;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    later += weighted(instance.probability(scenario),
                      std::max(least, sign * instance.second(edge, scenario)));
  }
  return is_available(instance.first(edge)) && better_now(sign * instance.first(edge), later);
}

/// So that a half is 0.5, and a whole edge 1.
double tidy(double share) { return std::clamp(std::round(share * 1e8) / 1e8, 0.0, 1.0) + 0.0; }

class CuttingPlanes {
 public:
  CuttingPlanes(const Instance& instance, const Hull& hull)
      : instance_(instance),
        hull_(hull),
        simplex_(first_program()),
        inside_(instance.vertex_count()) {}

  RelaxedPlan solve() {
    while (true) {
      optimise();
      const std::vector<double> point = simplex_.point();
      if (add_broken_rows(point)) continue;
      // The point is optimal for costs that are perturbed, and the duals' bound holds for ours.
      const double value = value_of(point);
      const double bound =
          linear::bound_from(simplex_.program(), simplex_.duals(), simplex_.ranges()).value;
      if (bound - value <= optimality_tolerance * scale_of(value)) return plan(point, value);
      if (!simplex_.sharpen()) return plan(point, bound);
    }
  }

 private:
  linear::Simplex first_program() {
    linear::Program program;
    EdgeShares now;
    for (int edge = 0; edge < instance_.edge_count(); ++edge) {
      if (!is_useful_now(instance_, edge)) continue;
      first_edges_.push_back(edge);
      const double gain = gain_sign(instance_) * instance_.first(edge);
      now.push_back({instance_.edge(edge), program.add_column(gain), gain, true});
    }
    std::vector<double> gains;
    for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
      scenario_gains(instance_, scenario, gains);
      EdgeShares& shares = shares_.emplace_back(now);
      for (const int edge : hull_.useful_later(gains)) {
        const double cost = instance_.probability(scenario) * gains[edge];
        shares.push_back({instance_.edge(edge), program.add_column(cost), gains[edge], false});
      }
      hull_.add_rows(shares, program);
    }
    first_rows_ = program.row_count();
    const std::vector<double> duals = hull_.guess_duals(program, budget_);
    return {std::move(program), duals};
  }

  void optimise() {
    while (!budget_.expired() && simplex_.program().rows.room() <= most_terms) {
      const auto outcome =
          simplex_.solve(-infinity, std::numeric_limits<std::int64_t>::max(), budget_);
      if (outcome == linear::Simplex::Outcome::optimal) return;
      if (outcome != linear::Simplex::Outcome::infeasible) continue;
      throw Error("infeasible",
                  "The instance has no plan: no first stage suits every scenario, even with "
                  "fractions of edges.");
    }
    throw Error("too-large",
                "The linear relaxation of this instance takes too long, and was given up.");
  }

  bool add_broken_rows(const std::vector<double>& point) {
    std::vector<std::pair<linear::Terms, int>> rows;
    for (const EdgeShares& shares : shares_) {
      for (const VertexSet& set : hull_.sets_to_check(shares, point)) {
        linear::Terms terms = terms_within(set, shares);
        double sum = 0;
        for (const linear::Term& term : terms) sum += point[term.index];
        if (sum > set.most + 5 * least_share) rows.emplace_back(std::move(terms), set.most);
      }
    }
    if (rows.empty()) return false;
    remove_loose_rows();
    for (const auto& [terms, most] : rows) simplex_.add_row(span_of(terms), {0, 1.0 * most});
    return true;
  }

  linear::Terms terms_within(const VertexSet& set, const EdgeShares& shares) {
    for (const int vertex : set.vertices) inside_[vertex] = 1;
    linear::Terms terms;
    for (const EdgeShare& share : shares) {
      if (inside_[share.ends.u] != 0 && inside_[share.ends.v] != 0)
        terms.push_back({share.column, 1});
    }
    for (const int vertex : set.vertices) inside_[vertex] = 0;
    budget_.spend(static_cast<double>(shares.size()));
    return terms;
  }

  /// Only after the objective has fallen, so that no set of rows comes round again.
  void remove_loose_rows() {
    const double objective = simplex_.objective();
    if (last_objective_ - objective <= optimality_tolerance * std::abs(objective)) return;
    last_objective_ = objective;
    std::vector<bool> loose(simplex_.program().row_count());
    int count = 0;
    for (int row = first_rows_; row < simplex_.program().row_count(); ++row) {
      loose[row] = simplex_.is_loose(row);
      count += static_cast<int>(loose[row]);
    }
    if (4 * count > simplex_.program().row_count()) simplex_.remove_rows(loose);
  }

  double value_of(const std::vector<double>& point) const {
    AccurateSum sum;
    for (std::size_t at = 0; at < point.size(); ++at)
      sum.add(point[at] * simplex_.program().costs[at]);
    return sum.value();
  }

  /// What the tolerance is a share of. A value near 0 is measured by the least cost instead.
  double scale_of(double value) const {
    double least = infinity;
    for (const double cost : simplex_.program().costs) {
      if (cost != 0) least = std::min(least, std::abs(cost));
    }
    return std::max(std::abs(value), least);
  }

  RelaxedPlan plan(const std::vector<double>& point, double gain) const {
    RelaxedPlan plan{weight_of(instance_, gain), std::vector<double>(instance_.edge_count())};
    for (std::size_t column = 0; column < first_edges_.size(); ++column) {
      plan.first[first_edges_[column]] = tidy(point[column]);
    }
    return plan;
  }

  const Instance& instance_;
  const Hull& hull_;
  std::vector<int> first_edges_;    ///< By column.
  std::vector<EdgeShares> shares_;  ///< By scenario.
  int first_rows_ = 0;
  Budget budget_{infinity, most_work, [] { return true; }};
  linear::Simplex simplex_;
  double last_objective_ = infinity;
  std::vector<std::uint8_t> inside_;
};

RelaxedPlan relax_plain(const Instance& instance, const Instance& original) {
  const std::unique_ptr<Hull> hull = make_hull(instance);
  const auto check = [&](int count, int most, const char* things) {
    const double size = 1.0 * count * instance.scenario_count();
    if (size <= most) return;
    throw Error("too-large", std::string("The linear relaxation of a ") +
                                 rules_of(original).name() + " takes up to " + number_text(most) +
                                 " " + things + " × scenarios, and this instance has " +
                                 number_text(size) + ".");
  };
  check(instance.edge_count(), most_edges, "edges");
  check(instance.vertex_count(), hull->most_vertices(), "vertices");
  check_each_scenario(original);
  return CuttingPlanes(instance, *hull).solve();
}

}  // namespace

RelaxedPlan relax(const Instance& instance) {
  if (is_plain(instance)) return relax_plain(instance, instance);
  const Rewriting plainer = Places(instance, instance.scenario_count()).rewriting();
  const RelaxedPlan copies = relax_plain(plainer.instance, instance);
  RelaxedPlan plan{copies.bound, std::vector<double>(instance.edge_count())};
  for (std::size_t copy = 0; copy < copies.first.size(); ++copy) {
    const int edge = plainer.edge_of[copy];
    if (edge != Rewriting::invented) plan.first[edge] = tidy(plan.first[edge] + copies.first[copy]);
  }
  return plan;
}

}  // namespace twostage::internal
