#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "problems/matching/dense/iteration.hpp"
#include "problems/matching/rounding.hpp"
#include "search/method.hpp"

namespace twostage::internal::dense {

/// Decides how many rounds a node gets, and when its point is rounded.
///
/// A node is never solved to the end. It stops once its bound closes it, or once its estimate is so
/// far above the incumbent, next to the distance between bound and estimate, that it must branch.
///
/// The gap between a node and the incumbent sets the scale of all this. Where a huge cost lies
/// among small ones, the penalty rises to the huge one while that is in question, and falls to the
/// small ones as the gap does. A node does not branch while its duals are on their way between the
/// two.
class NodeSolver {
 public:
  /// Refers to the part and the monitor.
  NodeSolver(const Part& part, const Settings& settings, Monitor& monitor);

  /// As Method::tighten.
  Verdict solve(Subproblem& node, Incumbent& incumbent, Budget& budget);

  /// The same for a search that only looks for plans: one short round and no bound. A node gets no
  /// splits if its estimate is no better than the incumbent.
  Verdict glance(Subproblem& node, Incumbent& incumbent, Budget& budget);

  /// As Method::probe. Only a search with odd cycles is large enough to gain by it.
  std::optional<double> probe(const Subproblem& child, Budget& budget);

  /// z_v at the last point of solve(): how much of each vertex the first stage covers.
  const std::vector<double>& shares() const { return shares_; }
  const Part& part() const { return model_.part; }
  /// How many there have been, as a measure of effort.
  std::int64_t rounds() const { return rounds_; }

 private:
  LpPoint start_of(const Subproblem& node);
  bool propagate(std::vector<Choice>& choices, Incumbent& incumbent);
  double least_gain();
  Round round_at(const Subproblem& node, int at, double cutoff) const;
  /// Sets estimate_.
  void advance(LpPoint& point, const Subproblem& node, const Round& round, Budget& budget);
  /// In units. It is infinite while there is no plan.
  double gap_of(double gain, const Incumbent& incumbent) const;
  /// Raises the penalty to the least that Settings::Penalty allows.
  void raise_penalty_to_gap(LpPoint& point, const Subproblem& node, const Incumbent& incumbent,
                            Round::Phase phase) const;

  /// True if the node is settled: closed, or ready to branch. Otherwise it needs another visit.
  bool iterate(LpPoint& point, Subproblem& node, Incumbent& incumbent, Budget& budget);
  Verdict conclude(LpPoint point, bool settled, Subproblem& node, Incumbent& incumbent);
  double fractionality(const LpPoint& point);
  bool is_nearly_whole(const LpPoint& point);
  void round(const LpPoint& point, Incumbent& incumbent);
  std::vector<Split> splits(const LpPoint& point, const std::vector<Choice>& choices) const;

  MatchingModel model_;
  Rounding rounding_;
  Exclusion none_;
  Iteration iteration_;
  bool cycles_ = false;
  std::optional<double> least_gain_;
  std::vector<double> shares_;
  double estimate_ = 0;
  std::int64_t branched_ = 0;
  std::int64_t rounds_ = 0;
};

}  // namespace twostage::internal::dense
