#pragma once

#include <array>
#include <tuple>
#include <vector>

#include "problems/spanning_tree/lagrangian/exchange_tree.hpp"
#include "problems/spanning_tree/lagrangian/lagrangian.hpp"
#include "problems/spanning_tree/lagrangian/side_work.hpp"

namespace twostage::internal::lagrangian {

/// Solves a kernel of two scenarios without branching, as a weighted matroid intersection (Edmonds)
/// in the form of weight splitting (Frank, 1981).
///
/// It keeps a split θ_1 + θ_2 = w_0 of each open edge, and for each scenario a maximum tree T_s
/// over the offers θ_s and its late edges at p_s w_s. The two trees' total is a bound. Once they
/// hold the same open edges it is a plan's value too, so that plan is optimal.
///
/// Say e is in T_1 alone, and move its split toward scenario 2. Either T_1 comes to swap e for an
/// edge across its cut, or T_2 to take e for an edge on its cycle. If that other edge is late, or
/// in T_2 alone, there is one dispute fewer. Otherwise it is now in T_1 alone, and moves on with e.
/// That is Dijkstra's algorithm, in which an exchange is as long as what its tree loses by it. The
/// path has no shortcut, so its exchanges can all be made together. For k open edges there are at
/// most k searches, each of O(k²) steps at worst and mostly of far fewer.
///
/// The argument needs exact comparisons, so gains are rounded up to 128-bit integers, in a unit far
/// below the tolerance. Losses far beyond the incumbent's value are capped, which keeps the bound
/// valid. It can only miss the optimum if that is many orders smaller than the incumbent.
class Intersection final : public SideWork {
 public:
  static bool suits(const Kernel& kernel) {
    return kernel.scenario_count() == 2 && kernel.objective->neutral();
  }

  /// Any split will do to start from. The incumbent must have a plan.
  Intersection(Kernel kernel, const TreePrices& start, const Incumbent& incumbent);

  /// Lowers the node's bound.
  bool advance(Subproblem& node, Incumbent& incumbent, Budget& budget) override;

 private:
  __extension__ using Wide = __int128;

  /// A scenario's graph. Its edges are the open ones, by place, and then the late ones.
  struct Side {
    std::vector<Wide> gains;
    ExchangeTree tree;
  };
  /// How a search reached an edge: by exchanging it with `from` in the tree of `side`.
  struct Label {
    Wide distance = 0;
    int from = -1;
    int side = 0;
    int search = -1;
  };
  using Reached = std::tuple<Wide, int, int>;  ///< A distance, a turn among equals, and a place.

  Wide in_units(double gain) const;
  Side make_side(int scenario, std::vector<Wide> offers) const;
  bool is_disputed(int at) const { return sides_[0].tree.has(at) != sides_[1].tree.has(at); }
  void settle(int source);
  void scan(int at, int side, bool holder);
  double bound() const;

  Kernel kernel_;
  int exponent_ = 0;  ///< The unit is 2 to this power.
  std::vector<Side> sides_;
  int next_ = 0;  ///< No place before it is disputed.

  // The search under way.
  std::vector<Label> labels_;
  std::vector<Reached> heap_;
  std::vector<int> settled_;
  int turn_ = 0;
  Label exit_;
  int exit_edge_ = -1;
};

}  // namespace twostage::internal::lagrangian
