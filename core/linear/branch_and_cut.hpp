#pragma once

#include <cstddef>
#include <vector>

#include "linear/parity_cuts.hpp"
#include "linear/settings.hpp"
#include "linear/simplex.hpp"
#include "model/random.hpp"
#include "search/method.hpp"
#include "search/monitor.hpp"

namespace twostage::internal::linear {

/// What BranchAndCut solves: a program, its items, and the way from its points to plans.
class LinearModel {
 public:
  /// An item is `now` if its column is 1. Items may share a column.
  struct Item {
    int index = 0;  ///< Among a Subproblem's choices.
    int column = 0;
  };

  /// Refers to both.
  LinearModel(const Settings& settings, Monitor& monitor) : settings(settings), monitor(monitor) {}

  virtual const Program& program() const = 0;
  virtual const std::vector<Item>& items() const = 0;
  /// Offers a plan near the point, if it finds one.
  virtual void round(const std::vector<double>& point, Incumbent& incumbent) = 0;
  /// Offers a plan that none with these choices beats, if they have one. No item is open.
  virtual void evaluate(const std::vector<Choice>& choices, Incumbent& incumbent) = 0;

  const Settings& settings;
  Monitor& monitor;
  /// In an audit, a solution that each cut is checked against. Otherwise empty.
  std::vector<double> known_solution;

 protected:
  ~LinearModel() = default;
};

/// Bounds a node by the simplex method and rounds of mod-2 cuts, one round a call.
///
/// Rounds go on for as long as they gain. Cuts hold at every node, and each node carries on from
/// the last one's basis, so nodes store nothing.
class BranchAndCut : public Method {
 public:
  /// Refers to the model, and starts from these duals. A Subproblem has `choice_count` choices.
  BranchAndCut(LinearModel& model, std::size_t choice_count, const std::vector<double>& duals);

  std::vector<Choice> root_choices() const override;
  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override;

  const Simplex& simplex() const { return simplex_; }
  /// The last optimum that did not close its node. Empty before the first.
  const std::vector<double>& point() const { return point_; }
  /// The rounds that the last node has had.
  std::size_t rounds() const { return rounds_.size(); }
  /// How far they have lowered its bound.
  double gained() const { return rounds_.empty() ? 0 : rounds_.front() - rounds_.back(); }

 private:
  bool impose(std::vector<Choice>& choices);
  Simplex::Outcome solve(Subproblem& node, double cutoff, Budget& budget);
  bool wants_another_round(const Subproblem& node, Incumbent& incumbent, Budget& budget);
  bool has_stalled(const Subproblem& node, const Incumbent& incumbent) const;
  bool add_cuts(Budget& budget);
  void audit(const Cut& cut) const;
  int next_to_round(const Simplex& simplex) const;
  void dive(Incumbent& incumbent, Budget& budget);
  void fix_by_reduced_costs(std::vector<Choice>& choices, double cutoff) const;
  std::vector<Split> splits(const std::vector<Choice>& choices) const;

  LinearModel& model_;
  const Settings& settings_;
  std::size_t choice_count_;
  Simplex simplex_;
  Random random_{0};
  std::vector<double> point_;
  DualBound bound_;             ///< From the last solve.
  std::vector<double> rounds_;  ///< The objective after each of this node's rounds.
  std::size_t next_dive_ = 0;
  std::vector<Choice> by_column_;  ///< All open between calls.
};

}  // namespace twostage::internal::linear
