#pragma once

#include <cstddef>
#include <cstdint>

namespace twostage::internal::linear {

/// Branch and cut on a Program. Settings change the speed, never the value. A name in backticks is
/// the section of the benchmark that shows the effect. Rounding tolerances are in tolerances.hpp.
struct Settings {
  /// See multipliers.hpp. A better guess takes more sweeps and saves pivots (`markets`, `rides`).
  struct Guess {
    /// γ. The method converges below 2, and faster above 1.
    double dual_step = 1.5;
    /// ρ at the start, as a share of the costs that compete for the row. A higher one meets the
    /// rows sooner, and holds the columns back.
    double first_penalty = 0.6;
    /// If a batch moves the duals m times as far as the columns, ρ is multiplied by
    /// √(m / `balanced_motion`), kept between the fastest and the slowest fall. From m =
    /// `unmet_motion` on the rows are staying unmet, so the factor rises from the slowest fall as
    /// √m, up to the fastest rise.
    double balanced_motion = 2;
    double unmet_motion = 8;
    double fastest_fall = 0.25;
    double slowest_fall = 0.75;
    double fastest_rise = 2;
    /// A batch skips a whole column whose reduced cost is over this share of its rows' penalties.
    /// A lower one makes sweeps cheaper, and leaves more columns wrong until the next batch.
    double margin = 0.2;
    /// Batch k has `first_sweeps` + k `more_sweeps`: later ones have fewer columns to visit.
    int first_sweeps = 16;
    int more_sweeps = 6;
    int most_batches = 24;
    /// The last batch is one that moves the fractional columns by less than this, on average.
    double settled = 0.06;
    /// Passes of centre() at the end. They make the simplex's ratio tests shorter.
    int centrings = 2;
  } guess;

  /// See parity_cuts.hpp. More and weaker cuts close more of the gap in a round, and make every
  /// later pivot dearer (`reductions`, and degree 6 in `markets`).
  struct Parity {
    /// A sum is a cut if its odd variables add up to less than this. At 1 it is barely violated.
    double most_distance = 0.9;
    /// Sums with more odd variables than this are dropped, which bounds the elimination's work.
    std::size_t most_odd = 300;
    /// Larger coefficients, or cuts nearer to the point, would make the basis ill-conditioned.
    double largest_coefficient = 8;
    double least_depth = 1e-4;
    /// The shortest sums are made into cuts until they have used each row this often, on average.
    double effort = 10;
    /// The share of its rows that a cut may have in common with deeper ones.
    double most_shared = 0.6;
  } parity;

  /// Cutting stops once so many rounds together have gained less than this share of the gap. More
  /// patience trades rounds for nodes, which pays in `markets` and costs in `pools`.
  struct Patience {
    std::size_t rounds;
    double share;
  };
  Patience at_root{5, 0.25};
  Patience at_node{1, 0.5};
  /// Loose cuts are dropped once their entries come to this share of the program's. Each drop costs
  /// a new factorisation, and each cut that stays slows the pivots.
  double most_loose = 0.3;

  /// Whether a root that stalls dives for a plan, in case the gap is the plan's fault.
  bool dives = true;
  /// Whether an item is decided if its reduced cost exceeds the gap.
  bool fixing = true;

  /// The simplex's work in one visit to a node, for each entry of the program and for a thousand
  /// more. Between visits the search can change its method.
  std::int64_t work_per_entry = 400;
  /// A node branches after this many visits, whatever state it is in, so that the search ends.
  int most_visits = 500;
};

}  // namespace twostage::internal::linear
