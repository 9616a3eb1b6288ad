#pragma once

#include <cstddef>
#include <cstdint>

#include "linear/settings.hpp"

namespace twostage::internal::sparse {

/// Settings change the speed, never the value. A name in backticks is the section of the benchmark
/// that shows the effect.
struct Settings {
  linear::Settings linear;

  /// When the root hands the part over: if pivots are slow and cuts are weak, and either the cuts
  /// have stalled or few vertices are in doubt (`rides` and `pools` with many scenarios).
  struct HandOver {
    /// After this much work for each of the part's weights, pivots count as slow if they have not
    /// yet solved the relaxation, or if one takes this much a weight on average.
    double trial_work = 2500;
    double most_pivot_work = 0.8;
    /// Cuts count as weak if they have gained less than this share of the gap that is left: in each
    /// round so far, or in all once they have stalled.
    double least_gain_per_round = 0.03;
    double least_gain_in_all = 1.5;
    /// With no more vertices in doubt than this, branching closes more of the gap than slow cuts
    /// do.
    int few_doubts = 400;
    /// Pivots are never slow before this much work in all, about a tenth of a second. Handing over
    /// sooner saves little, and gives up the cuts that close a gap of one huge cost (`ties`).
    double least_work = 2.5e7;
  } hand_over;

  /// See local_search.hpp. It trades time to a proof for better plans at a time limit (the early
  /// loss in `markets`, and the gaps in `pools`).
  struct Local {
    /// It gets this share of the search's work. The share is multiplied by `discouragement` after
    /// each turn that finds nothing, down to the least, and is restored by one that does.
    double share = 0.3;
    double least_share = 0.02;
    double discouragement = 0.75;
    /// The least work of a turn, for each entry of the program. It spares quick solves the cost of
    /// a second simplex.
    double least_turn = 200;
    /// A move frees up to this many vertices. Larger moves find more, and are fewer.
    std::size_t freed = 10;
    /// It looks at this many vertices for each that it may free, which keeps a move local.
    std::size_t seen_per_freed = 4;
    /// A share this near to the cover's own casts no doubt on it.
    double least_doubt = 0.01;
    /// A move is given up if one of its solves takes more, which is about a tenth of a second.
    std::int64_t most_work_per_solve = 20'000'000;
  } local;
};

}  // namespace twostage::internal::sparse
