// The simplex method, its bound and its cuts, on programs small enough to list every solution.

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ostream>
#include <vector>

#include "linear/branch_and_cut.hpp"
#include "linear/multipliers.hpp"
#include "linear/parity_cuts.hpp"
#include "linear/simplex.hpp"
#include "support/checks.hpp"

using namespace twostage::internal;
using twostage::testing::endless_budget;

namespace {

using Values = std::vector<double>;
using Outcome = linear::Simplex::Outcome;

constexpr int kColumns = 9;

double product(linear::Span<const linear::Term> terms, const Values& point) {
  double sum = 0;
  for (const auto& [column, value] : terms) sum += value * point[column];
  return sum;
}

bool holds(linear::Span<const linear::Term> terms, linear::Range range, const Values& point) {
  const double sum = product(terms, point);
  return sum >= range.low - 1e-6 && sum <= range.high + 1e-6;
}

bool is_feasible(const linear::Program& program, const std::vector<linear::Range>& ranges,
                 const Values& point) {
  for (int column = 0; column < program.column_count(); ++column) {
    const linear::Term own{column, 1};
    if (!holds({&own, &own + 1}, ranges[column], point)) return false;
  }
  for (int row = 0; row < program.row_count(); ++row) {
    if (!holds(program.rows[row], program.ranges[row], point)) return false;
  }
  return true;
}

double value_of(const linear::Program& program, const Values& point) {
  return std::inner_product(point.begin(), point.end(), program.costs.begin(), 0.0);
}

/// Rows that ask for at most one of a few choices, or now and then exactly one, with tied costs.
linear::Program random_program(Random& random) {
  linear::Program program;
  const double scale = std::ldexp(1.0, random.below(81) - 40);
  for (int column = 0; column < kColumns; ++column) {
    program.add_column(scale * (random.below(5) - 1));
  }
  std::vector<int> columns(kColumns);
  std::iota(columns.begin(), columns.end(), 0);
  for (int rows = 6 + random.below(8); rows > 0; --rows) {
    random.shuffle(columns);
    linear::Terms terms;
    for (int at = 1 + random.below(2); at >= 0; --at) terms.push_back({columns[at], 1});
    const bool negated = random.below(8) == 0;
    if (negated) terms[0].value = -1;
    const double high = negated ? 0 : 1;
    program.add_row(linear::span_of(terms), {random.below(6) == 0 ? high : high - 1, high});
  }
  return program;
}

std::vector<Values> solutions_of(const linear::Program& program) {
  const std::vector<linear::Range> ranges(kColumns);
  std::vector<Values> solutions;
  Values point(kColumns);
  for (unsigned bits = 0; bits < 1U << unsigned{kColumns}; ++bits) {
    for (unsigned column = 0; column < kColumns; ++column) point[column] = bits >> column & 1U;
    if (is_feasible(program, ranges, point)) solutions.push_back(point);
  }
  return solutions;
}

std::vector<double> random_duals(const linear::Program& program, Random& random) {
  std::vector<double> duals(program.row_count());
  for (double& dual : duals) dual = linear::typical_cost(program) * random.uniform(-2, 3);
  return duals;
}

/// Solves, and requires a certificate: a feasible point whose value the bound meets, or no
/// solution.
bool solve_and_certify(linear::Simplex& simplex, const std::vector<Values>& solutions) {
  Budget budget = endless_budget();
  const Outcome outcome = simplex.solve(-INFINITY, 1'000'000, budget);
  const linear::Program& program = simplex.program();
  const std::vector<linear::Range> ranges = simplex.ranges();
  if (outcome == Outcome::infeasible) {
    REQUIRE(std::none_of(solutions.begin(), solutions.end(),
                         [&](const Values& point) { return is_feasible(program, ranges, point); }));
    return false;
  }
  REQUIRE(outcome == Outcome::optimal);
  REQUIRE(is_feasible(program, ranges, simplex.point()));
  const double bound = linear::bound_from(program, simplex.duals(), ranges).value;
  REQUIRE(std::abs(bound - value_of(program, simplex.point())) <
          1e-7 * linear::typical_cost(program));
  return true;
}

void require_valid(const std::vector<linear::Cut>& cuts, const std::vector<Values>& solutions) {
  for (const linear::Cut& cut : cuts) {
    REQUIRE(std::all_of(solutions.begin(), solutions.end(), [&](const Values& solution) {
      return holds(linear::span_of(cut.terms), cut.range, solution);
    }));
  }
}

double optimum_of(const linear::Program& program, const std::vector<Values>& solutions) {
  double best = -INFINITY;
  for (const Values& solution : solutions) best = std::max(best, value_of(program, solution));
  return best;
}

const linear::Settings usual_linear_settings;
Monitor unread_monitor;

/// Every column is an item, and it finds no plans.
class PlainModel final : public linear::LinearModel {
 public:
  explicit PlainModel(const linear::Program& program)
      : LinearModel(usual_linear_settings, unread_monitor), program_(program) {
    for (int column = 0; column < kColumns; ++column) items_.push_back({column, column});
  }

  const linear::Program& program() const override { return program_; }
  const std::vector<Item>& items() const override { return items_; }
  void evaluate(const std::vector<Choice>& /*choices*/, Incumbent& /*incumbent*/) override {}
  void round(const Values& /*point*/, Incumbent& /*incumbent*/) override {}

 private:
  const linear::Program& program_;
  std::vector<Item> items_;
};

template <class Test>
void for_programs(int count, Test test) {
  for (int seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const linear::Program program = random_program(random);
    test(program, solutions_of(program), random);
  }
}

}  // namespace

TEST_CASE("any duals give a bound, and reduced costs say what the other choice would lose") {
  for_programs(300, [](const linear::Program& program, const auto& solutions, Random& random) {
    const linear::DualBound bound = linear::bound_from(program, random_duals(program, random),
                                                       std::vector<linear::Range>(kColumns));
    for (const Values& solution : solutions) {
      double most = bound.value;
      for (int column = 0; column < kColumns; ++column) {
        const double reduced = bound.reduced_costs[column];
        if ((reduced > 0) != (solution[column] == 1)) most -= std::abs(reduced);
      }
      REQUIRE(value_of(program, solution) <= most);
    }
  });
}

TEST_CASE("the simplex ends with a certificate from any duals, and again as ranges change") {
  int infeasible = 0;
  for_programs(300, [&](const linear::Program& program, const auto& solutions, Random& random) {
    linear::Simplex simplex(program, random_duals(program, random));
    for (int change = 0; change < 20; ++change) {
      infeasible += solve_and_certify(simplex, solutions) ? 0 : 1;
      const double low = random.below(5) == 0 ? 1 : 0;
      const double high = random.below(4) == 0 ? low : 1;
      simplex.set_range(random.below(kColumns), {low, high});
    }
  });
  CHECK(infeasible > 300);
}

TEST_CASE("mod-2 cuts remove the relaxation's optimum and keep every solution") {
  int cuts_made = 0;
  for_programs(2000, [&](const linear::Program& program, const auto& solutions, Random& random) {
    Budget budget = endless_budget();
    linear::Simplex simplex(program, linear::guess_optimum(program, {}, budget).duals);
    for (int round = 0; round < 6 && solve_and_certify(simplex, solutions); ++round) {
      const Values point = simplex.point();
      const std::vector<linear::Cut> cuts =
          linear::find_parity_cuts(simplex.program(), point, {}, random);
      if (cuts.empty()) break;
      require_valid(cuts, solutions);
      std::vector<bool> loose(simplex.program().row_count());
      for (int row = program.row_count(); row < simplex.program().row_count(); ++row) {
        loose[row] = simplex.is_loose(row);
      }
      if (round % 2 == 1) simplex.remove_rows(loose);
      for (const linear::Cut& cut : cuts) {
        REQUIRE(product(linear::span_of(cut.terms), point) > cut.range.high);
        simplex.add_row(linear::span_of(cut.terms), cut.range);
        ++cuts_made;
      }
    }
  });
  CHECK(cuts_made > 300);
}

TEST_CASE("mod-2 cuts keep every solution whatever point they are made for") {
  std::size_t cuts_made = 0;
  for_programs(300, [&](linear::Program program, const auto& solutions, Random& random) {
    for (int round = 0; round < 10; ++round) {
      Values point(kColumns);
      for (double& value : point) value = random.below(7) / 6.0;
      const std::vector<linear::Cut> cuts = linear::find_parity_cuts(program, point, {}, random);
      require_valid(cuts, solutions);
      for (const linear::Cut& cut : cuts) program.add_row(linear::span_of(cut.terms), cut.range);
      cuts_made += cuts.size();
    }
  });
  CHECK(cuts_made > 1000);
}

TEST_CASE("a node keeps, and bounds, every solution that beats the incumbent") {
  int fixed = 0;
  for_programs(1500, [&](const linear::Program& program, const auto& solutions, Random& random) {
    if (solutions.empty()) return;
    const double unit = linear::typical_cost(program);
    Incumbent incumbent({}, optimum_of(program, solutions) - unit * random.uniform(0, 2), unit);
    PlainModel model(program);
    linear::BranchAndCut relaxation(model, kColumns, random_duals(program, random));
    Subproblem node{relaxation.root_choices(), nullptr, INFINITY, 1, 0};
    Budget budget = endless_budget();
    for (; node.visits < 6; ++node.visits) {
      if (!relaxation.tighten(node, incumbent, budget).splits.empty()) break;
      if (std::count(node.choices.begin(), node.choices.end(), Choice::open) == 0) break;
    }
    for (const Values& solution : solutions) {
      if (value_of(program, solution) <= incumbent.cutoff()) continue;
      REQUIRE(value_of(program, solution) <= node.bound);
      for (int column = 0; column < kColumns; ++column) {
        REQUIRE(node.choices[column] != (solution[column] == 1 ? Choice::later : Choice::now));
        fixed += node.choices[column] == Choice::open ? 0 : 1;
      }
    }
  });
  CHECK(fixed > 1000);
}

TEST_CASE("an odd cycle gives its cut") {
  linear::Program program;
  for (int column = 0; column < 5; ++column) {
    program.add_column(1);
    program.add_row(linear::span_of(linear::Terms{{column, 1}, {(column + 1) % 5, 1}}), {0, 1});
  }
  Random random(0);
  const std::vector<linear::Cut> cuts =
      linear::find_parity_cuts(program, Values(5, 0.5), {}, random);
  REQUIRE(cuts.size() == 1);
  CHECK(product(linear::span_of(cuts[0].terms), Values(5, 1)) == 5);
  CHECK(cuts[0].range.high == 2);
}

TEST_CASE("an audit fails at a cut that the known solution does not meet") {
  linear::Program program;
  for (int column = 0; column < kColumns; ++column) program.add_column(1);
  for (int column = 0; column < 5; ++column) {
    program.add_row(linear::span_of(linear::Terms{{column, 1}, {(column + 1) % 5, 1}}), {0, 1});
  }
  PlainModel model(program);
  model.known_solution.assign(kColumns, 1);
  linear::BranchAndCut method(model, kColumns, Values(5));
  Subproblem node{method.root_choices(), nullptr, INFINITY};
  Incumbent incumbent;
  Budget budget = endless_budget();
  CHECK_THROWS_WITH(method.tighten(node, incumbent, budget),
                    "A parity cut loses the optimal plan.");
}
