#pragma once

#include <vector>

#include "problems/spanning_tree/lagrangian/kernel.hpp"
#include "problems/spanning_tree/lagrangian/kruskal.hpp"
#include "problems/spanning_tree/lagrangian/ranges.hpp"

namespace twostage::internal::lagrangian {

/// A point of the dual problem.
struct TreePrices {
  std::vector<double> weights;  ///< q_s: the probabilities, unless there is a risk.
  std::vector<double> split;    ///< θ, at [scenario * open edges + place].

  /// Those of the edges at these places.
  TreePrices at(const std::vector<int>& places) const;
};

/// The split that is nearest to θ_s = p_s w_0 and nowhere below a floor. Its bound is at least as
/// good as the wait-and-see value.
TreePrices wait_and_see_prices(const Kernel& kernel, const Ranges& ranges);

/// Splits each open edge's w_0 into one price θ_s for each scenario, and lets every scenario build
/// its own tree from those offers and its late edges at q_s w_s. Whatever the split, and whatever
/// the q that the risk allows, the trees' total bounds the subproblem. It is convex in (θ, q), and
/// this class lowers it.
///
/// The slope in θ_s is x_s - x̄: the offers that s took, less the scenarios' mean. A step is
/// Polyak's, deflected (Camerini, Fratta and Maffioli, 1975): the slope is first made orthogonal to
/// the last direction if it points back along it, and the step then goes as far as the linear model
/// needs to reach a given level:
///
///     d ← g + max(0, -g·d / |d|²) d,    (θ, q) ← (θ, q) - (bound - level) / |d|² · d.
class Lagrangian {
 public:
  /// The prices need not add up exactly.
  Lagrangian(const Kernel& kernel, const Ranges& ranges, TreePrices prices);

  /// The bound at the current prices, rounding error included.
  double evaluate();

  /// Moves the prices toward the level, from the point last evaluated. False if they cannot move
  /// because the slope is 0.
  bool step(double level);

  const Kernel& kernel() const { return kernel_; }
  double best_bound() const { return best_bound_; }
  const TreePrices& best_prices() const { return best_prices_; }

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
  void rebalance();
  void offer(const TreePrices& prices, std::size_t scenario);
  void prepare_weights();
  void find_weight_slopes();
  void move_weights(double length);

  const Kernel& kernel_;
  const Ranges& ranges_;
  std::size_t count_;  ///< Of open edges.
  TreePrices prices_;
  TreePrices best_prices_;
  double bound_ = 0;
  double best_bound_ = unbounded;

  // The last evaluation.
  std::vector<std::vector<Offer>> offers_;
  std::vector<double> taken_;
  std::vector<double> late_gains_;
  std::vector<double> votes_;
  std::vector<double> shares_;
  std::vector<double> unsplit_;
  int evaluations_ = 0;

  // A step moves θ_s by mobility[s] * direction, and q by weight_scale * direction.
  std::vector<double> mobilities_;
  double weight_scale_ = 0;
  double unit_ = 1;  ///< A typical difference between gains, in which the slopes in q are measured.
  std::vector<double> weight_slopes_;
  std::vector<double> anchors_;
  TreePrices direction_;
  double direction_norm_ = 0;

  Kruskal kruskal_;
};

}  // namespace twostage::internal::lagrangian
