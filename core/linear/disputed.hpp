#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "linear/program_search.hpp"
#include "model/budget.hpp"
#include "model/disjoint_sets.hpp"

namespace twostage::internal::linear {

/// Solves a large program where its relaxation is fractional, a pocket at a time, so that the
/// pockets' searches add up where one search would multiply them.
///
/// A pocket is a set of rows: those near some fractional columns, where the distance across a
/// column is the size of its reduced cost. Pockets that share a column are one. The rows outside
/// are charged at their duals, so that in a pocket's own program a column costs
///
///   its cost - Σ dual × entry, over its rows outside.
///
/// The pockets' optima and the outside's dual bound then add up to a bound. If no pocket changes a
/// column that reaches outside, their solutions and the relaxation's make an optimal one. A pocket
/// that does grows around that column, and is solved again. The idea is that of Savchynskyy,
/// Kappes, Swoboda and Schnörr (2013) for graphical models.
///
/// Its twin, spanning_tree/lagrangian/disputed.hpp, does the same with scenarios' trees in place of
/// rows. They share the loop of solving and growing, and no data.
class DisputedSearch {
 public:
  /// Refers to the model. The simplex holds its program and some cuts, and is at their optimum with
  /// no column fixed. `radius` is the distance out to which a pocket takes in rows.
  DisputedSearch(LinearModel& model, const Simplex& simplex, double radius);

  /// The largest pocket's share of the rows.
  double largest_share() const { return largest_share_; }

  /// Searches for a while, offers what the pockets have found, and returns a bound.
  double advance(Incumbent& incumbent, Budget& budget);
  /// Whether `advance` has nothing left to do.
  bool finished() const { return finished_; }

 private:
  struct Pocket {
    bool is_solved() const { return search == nullptr; }

    std::vector<int> rows;      ///< In the whole program.
    std::vector<int> columns;   ///< Likewise.
    std::vector<double> costs;  ///< Its own.
    std::unique_ptr<ProgramSearch> search;
    Incumbent best;
    double bound = 0;
  };

  void grow(const std::vector<int>& columns);
  void join_neighbours();
  void form_pockets();
  Pocket make_pocket(std::vector<int> rows);
  double outside_bound() const;
  void search(double tolerance, Budget& budget);
  std::vector<double> combined_point() const;
  std::vector<int> changed_borders(const std::vector<double>& point) const;

  LinearModel& model_;
  Program program_;  ///< The model's, and the cuts that are tight.
  Matrix columns_;
  std::vector<double> point_;
  std::vector<double> duals_;
  std::vector<double> reduced_costs_;
  std::vector<bool> preferred_;  ///< By column.
  double radius_;

  std::vector<bool> inside_;  ///< By row.
  DisjointSets groups_;       ///< Of rows.
  std::vector<Pocket> pockets_;
  std::vector<int> local_;  ///< By column; -1 between calls.
  bool formed_ = false;
  bool finished_ = false;
  double largest_share_ = 0;
  double outside_bound_ = 0;
};

}  // namespace twostage::internal::linear
