#pragma once

#include <cstdint>

namespace twostage::internal {

/// Which method a matching part goes to: a dynamic program if it is a large chain or tree, the
/// sparse method if it is large, thin and has no risk, and otherwise the dense one.
struct MatchingChoice {
  enum class Forced : std::uint8_t { none, dense, sparse };
  /// For every part that is searched. Under a risk there is only the dense method.
  Forced forced = Forced::none;

  /// A smaller part is searched in well under a millisecond, and then has a search tree to show.
  int least_vertices_for_program = 64;
  /// A dynamic program has nothing to show until it ends, so it gets only a fraction of a second.
  double most_program_steps = 3e8;

  /// A part is thin if its mean number d of usable edges at a vertex in a scenario is at most
  /// `most_degree`, and it has at least `vertices_per_degree` (1 + d) vertices. In a smaller or
  /// denser part each pivot reaches across all of it. The benchmark's `rides` and `general` lie on
  /// either side of the line.
  double most_degree = 16;
  double vertices_per_degree = 48;
  /// The simplex, with its copies for plans, takes about a kilobyte a column (`reach`).
  double most_columns = 1e6;
};

}  // namespace twostage::internal
