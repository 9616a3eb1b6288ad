#pragma once

#include <cstdint>
#include <optional>
#include <unordered_set>
#include <vector>

#include "exact/part.hpp"
#include "model/completer.hpp"
#include "search/incumbent.hpp"
#include "search/method.hpp"

namespace twostage::internal {

/// Asks for a first stage that covers other vertices than an evaluated one does. Two covers differ
/// in at least two vertices, so this moves the bound strictly below the best plan's value, and an
/// inexact dual solution can then prove that plan optimal.
struct Exclusion {
  std::vector<bool> cover;
  int size = 0;
  bool active =
      true;  ///< False until some cover has a plan. The row then holds for any first stage.

  /// The row is: sum of sign(v) * z_v >= least(), where z_v is 1 if the first stage covers v.
  int sign(int vertex) const { return cover[vertex] ? -1 : 1; }
  int least() const { return (active ? 2 : 0) - size; }
};

/// By vertex: whether one of these edges ends there.
std::vector<bool> cover_of(const Instance& instance, const EdgeSet& edges);

/// Turns sets of vertices into plans. The stages meet only in which vertices the first covers, so
/// the best matching inside a set, completed, is at least as good as any plan with that cover. That
/// holds in every scenario, and so under any risk. It must cover the set's required vertices.
class Rounding {
 public:
  explicit Rounding(const Part& part);

  /// Once this budget is interrupted, the plans are no longer the best for their covers.
  void limit_by(Budget& budget) {
    budget_ = &budget;
    completer_.oracle().limit_by(budget);
  }

  /// Offers the cover's plan to the incumbent, if it has one.
  void evaluate(const std::vector<bool>& cover, Incumbent& incumbent);

  /// The same, unless this cover was probably tried before.
  void try_cover(const std::vector<bool>& cover, Incumbent& incumbent);

  /// False if some scenario has no solution that agrees with the choices, even with foresight.
  bool each_scenario_allows(const std::vector<Choice>& choices);

  /// The best cover evaluated so far, of which the search need not think again.
  const Exclusion& exclusion() const { return exclusion_; }

 private:
  std::optional<EdgeSet> best_inside(const std::vector<bool>& cover);

  const Part& part_;
  Completer completer_;
  Budget* budget_ = nullptr;
  std::unordered_set<std::uint64_t> tried_;
  Exclusion exclusion_;
  double excluded_value_ = impossible;
};

}  // namespace twostage::internal
