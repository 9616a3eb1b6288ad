#pragma once

#include <vector>

#include "problems/spanning_tree/relaxation/kernel.hpp"
#include "problems/spanning_tree/relaxation/kruskal.hpp"

namespace twostage::internal {

/// Splits each open edge's w_0 into one price for each scenario (θ_s), and lets every scenario
/// build its own tree from those offers and its late edges. Whatever the split, the trees' total
/// bounds the subproblem. This class lowers that total.
///
/// A step is Polyak's, deflected: it goes to the nearest split at which both the newest
/// subgradient and the aggregate of the earlier ones predict a given level.
class Lagrangian {
 public:
  /// `prices` is at [scenario * open edges + place], and need not add up exactly.
  Lagrangian(const Part& part, const Kernel& kernel, std::vector<double> prices);

  /// The bound at the current prices, rounding error included.
  double evaluate();

  /// Moves the prices toward the level, from the point last evaluated. False if they cannot move
  /// because all scenarios take the same offers.
  bool step(double level);

  /// Goes back to the best prices, and forgets the earlier subgradients.
  void restart();

  double best_bound() const { return best_bound_; }
  const std::vector<double>& best_prices() const { return best_prices_; }

  /// By place: how much of the edge the scenarios took at the last evaluation, and on average.
  const std::vector<double>& votes() const { return votes_; }
  const std::vector<double>& shares() const { return shares_; }

  /// How far best_bound() falls if an edge is put in, or kept out of, the first stage.
  struct Penalty {
    double now = 0;
    double later = 0;
  };
  std::vector<Penalty> penalties();

 private:
  void sort_offers(int scenario);

  const Part& part_;
  const Kernel& kernel_;
  std::size_t count_;  ///< Of open edges.
  std::vector<double> prices_;
  std::vector<double> best_prices_;
  std::vector<double> taken_;
  std::vector<double> direction_;
  std::vector<std::vector<Offer>> offers_;
  std::vector<double> votes_;
  std::vector<double> shares_;
  std::vector<double> unsplit_;
  std::vector<double> weights_;
  double bound_ = 0;
  double best_bound_;
  double direction_norm_ = 0;

  int evaluations_ = 0;
  Kruskal kruskal_;
};

}  // namespace twostage::internal
