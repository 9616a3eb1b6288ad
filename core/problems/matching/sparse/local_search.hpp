#pragma once

#include <cstdint>
#include <vector>

#include "linear/multipliers.hpp"
#include "linear/simplex.hpp"
#include "model/budget.hpp"
#include "model/graph.hpp"
#include "model/random.hpp"
#include "problems/matching/rounding.hpp"
#include "problems/matching/sparse/formulation.hpp"
#include "problems/matching/sparse/settings.hpp"

namespace twostage::internal::sparse {

/// Improves a plan by changing its cover in one neighbourhood at a time.
///
/// With every z fixed the relaxation falls apart into r + 1 matchings, which the simplex repairs in
/// a few short pivots. A move turns one vertex over, frees the z of some vertices near it, and
/// fixes them again one by one. It is kept unless it loses, so the search can cross plateaus. Only
/// vertices on which the relaxation casts doubt take part, and the greater the doubt, the more
/// often a move starts there.
class LocalSearch {
 public:
  /// Refers to the formulation.
  LocalSearch(const Formulation& formulation, const linear::Guess& guess,
              const Settings::Local& settings);

  /// Takes its doubts from this point of the relaxation, in place of the guess.
  void follow(const std::vector<double>& point);

  /// Makes moves for about this much of the simplex's work, and offers the best cover met.
  void run(std::int64_t work, Rounding& rounding, Incumbent& incumbent, Budget& budget);

 private:
  void adopt(const Incumbent& incumbent);
  void fix(int vertex, bool covered);
  double doubt(int vertex) const;
  void free_around(int seed);
  bool dive(double least, Budget& budget);
  void move(int seed, Budget& budget);

  const Formulation& formulation_;
  Settings::Local settings_;
  Adjacency adjacency_;
  double tie_;  ///< A loss that counts as none.
  std::vector<int> seeds_;
  std::size_t next_seed_ = 0;
  std::vector<double> shares_;  ///< The relaxation's z, by vertex.
  linear::Simplex simplex_;
  Random random_{0};
  std::vector<bool> cover_;
  double value_ = 0;       ///< The relaxation's, with this cover.
  int improvements_ = -1;  ///< The incumbent's count when it was last seen.
  std::vector<int> freed_;
  std::vector<int> reached_;
  std::vector<bool> is_reached_;
};

}  // namespace twostage::internal::sparse
