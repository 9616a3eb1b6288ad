#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "linear/factor.hpp"
#include "linear/program.hpp"
#include "model/budget.hpp"

namespace twostage::internal::linear {

/// The dual simplex method on a Program's linear relaxation, started from any guess at the duals.
///
/// Row i is the equation  a_i x + slack_i + anchor_i = high_i.  The anchor is fixed at 0, so its
/// cost is free to choose, and with the guess as its cost the anchors alone are a basis whose duals
/// are the guess. Every variable has two finite bounds, so putting each at the bound that its
/// reduced cost prefers makes that basis dual feasible. Pivots then happen only where the guess
/// leaves a row unmet. Elsewhere the anchors stay, and keep the basis's inverse sparse.
///
/// A pivot takes out the variable with the largest (excess)² / |its row of B⁻¹|² (Forrest and
/// Goldfarb's steepest edge), and passes over breakpoints, flipping their bounds, for as long as
/// the objective still falls. Costs are raised by a random 1e-10 of their size to break ties.
///
/// Nothing that it computes needs to be trusted: see bound_from.
class Simplex {
 public:
  enum class Outcome : std::uint8_t { optimal, infeasible, cut_off, unfinished };

  static constexpr double nanoseconds_per_work = 4;

  Simplex(Program program, const std::vector<double>& duals);

  const Program& program() const { return program_; }
  double value(int column) const { return variables_[column].value; }
  Range range(int column) const { return {variables_[column].low, variables_[column].high}; }
  std::vector<double> point() const;
  std::vector<Range> ranges() const;
  std::vector<double> duals() const;
  /// Of the current basis. It falls to the optimum as `solve` goes on.
  double objective() const { return unit_ * objective_; }
  /// Entries read or written so far, roughly.
  std::int64_t work() const { return work_ + factor_.work(); }
  std::int64_t pivots() const { return pivots_; }

  void set_range(int column, Range range);
  void add_row(Span<const Term> terms, Range range);
  /// Whether the current point keeps clear of the row's upper end.
  bool is_loose(int row) const;
  /// Takes one flag a row.
  void remove_rows(const std::vector<bool>& unwanted);
  /// Shrinks the random change of the costs. False if it is as small as it gets.
  bool sharpen();

  /// Pivots from the current basis. It stops early once the objective is below `cutoff`, at
  /// `most_work`, when the budget expires, or if rounding errors keep a pivot from being made.
  Outcome solve(double cutoff, std::int64_t most_work, Budget& budget);

 private:
  struct Variable {
    /// How far it lies above its range, or negated, below.
    double excess() const;
    /// Its claim to leave the basis; 0 if it is within its range.
    float merit() const;

    double value = 0;
    double reduced_cost = 0;
    double scratch = 0;  ///< 0 between pivots.
    double weight = 1;   ///< |its row of B⁻¹|², if it is basic.
    float low = 0;
    float high = 1;
    float queued = 0;           ///< The merit under which it is in the queue.
    std::int8_t direction = 0;  ///< Which way it can move; 0 if it is basic or fixed.
    bool basic = false;
  };
  /// The dual step at which a variable's reduced cost changes sign.
  struct Breakpoint {
    int variable;
    double step;
    double size;  ///< Of its entry in the pivot row.
  };

  int slack_of(int row) const { return program_.column_count() + 2 * row; }
  int anchor_of(int row) const { return slack_of(row) + 1; }

  void list_columns();
  void add_unit_columns(int row);
  void add_row_variables(int row);
  void perturb();
  void rebuild();
  void compute_reduced_costs();
  void compute_values();

  void move(int variable, double value);
  void apply_moves();
  void enqueue(int variable);
  int choose_leaving();
  void compute_pivot_row();
  int choose_entering(double excess);
  bool proves_infeasible();
  bool exchange(int entering, int leaving);
  void update_basic_variables(int leaving, double pivot, double step);

  Program program_;
  Matrix columns_;  ///< The program's, then each row's slack and anchor.
  std::vector<int> anchors_;
  std::vector<Variable> variables_;
  std::vector<double> costs_;  ///< Perturbed, and in units.
  double unit_;
  double perturbation_;
  double objective_ = 0;
  Factor factor_;
  bool must_rebuild_ = true;
  std::int64_t work_ = 0;
  std::int64_t pivots_ = 0;

  std::vector<std::pair<float, int>> queue_;  ///< A heap of merits, some of them out of date.
  Terms moves_;  ///< By row: changes of nonbasic variables that the basic ones have to follow.
  Terms inverse_row_;  ///< ρ, the leaving variable's row of B⁻¹.
  Terms pivot_row_;    ///< ρ A
  Terms pivot_column_;
  Terms solved_;
  std::vector<Breakpoint> breakpoints_;
};

}  // namespace twostage::internal::linear
