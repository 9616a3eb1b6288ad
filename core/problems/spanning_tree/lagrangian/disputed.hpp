#pragma once

#include <memory>
#include <vector>

#include "problems/spanning_tree/lagrangian/side_search.hpp"
#include "problems/spanning_tree/lagrangian/side_work.hpp"

namespace twostage::internal::lagrangian {

/// By place, whether the scenarios disagree on the edge, at the best prices or in the recent votes.
std::vector<bool> disputed_edges(const Lagrangian& dual,
                                 const std::vector<Lagrangian::Penalty>& penalties);

/// Searches only the edges on which the scenarios disagree, and leaves the others at their prices.
///
/// An edge at its prices is just one more late edge in each scenario, so what is left is again a
/// kernel, and its optimum is a bound. It has few open edges, which fall into pockets even where
/// the whole does not. If the scenarios still agree on the other edges at that optimum, it is a
/// plan, and optimal. Otherwise the edges that they now dispute join the search, and it repeats.
/// The idea is that of Savchynskyy, Kappes, Swoboda and Schnörr (2013) for graphical models.
class DisputedSearch final : public SideWork {
 public:
  /// A price becomes a late gain by dividing by a probability, so this needs an expectation in
  /// which none is near 0.
  static bool suits(const Objective& objective);

  /// `disputed` is by place.
  DisputedSearch(Kernel kernel, TreePrices prices, std::vector<bool> disputed);

  /// Lowers the node's bound. It gives up once too many edges are disputed.
  bool advance(Subproblem& node, Incumbent& incumbent, Budget& budget) override;

 private:
  std::vector<int> places_of(bool disputed) const;
  Kernel relaxed_kernel() const;
  std::vector<double> votes_after(const EdgeSet& first) const;

  Kernel kernel_;
  TreePrices prices_;
  std::vector<bool> disputed_;
  std::unique_ptr<SideSearch> search_;
};

}  // namespace twostage::internal::lagrangian
