#pragma once

#include <cstdint>
#include <unordered_set>
#include <vector>

#include "exact/incumbent.hpp"
#include "exact/part.hpp"
#include "problems/completer.hpp"
#include "problems/matching/relaxation/point.hpp"

namespace twostage::internal {

/// Turns sets of vertices into plans. The stages meet only in which vertices the first covers, so
/// the best matching inside a set, completed, is at least as good as any plan with that cover.
class Rounding {
 public:
  explicit Rounding(const Part& part);

  /// Offers the cover's plan to the incumbent.
  void evaluate(const std::vector<bool>& cover, Incumbent& incumbent);

  /// The same, unless this cover was probably tried before.
  void try_cover(const std::vector<bool>& cover, Incumbent& incumbent);

  /// The best cover evaluated so far, of which the search need not think again.
  const Exclusion& exclusion() const { return exclusion_; }

 private:
  const Part& part_;
  Completer completer_;
  std::vector<double> gains_;
  std::unordered_set<std::uint64_t> tried_;
  Exclusion exclusion_;
  double excluded_value_ = -1;
};

}  // namespace twostage::internal
