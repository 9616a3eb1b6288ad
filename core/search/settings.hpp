#pragma once

namespace twostage::internal {

/// The order of a branch and bound. Settings change the speed, never the value.
struct SearchSettings {
  /// Whether it follows one branch down now and then, for plans.
  bool dives = true;
  /// After a dive, the next waits for this many nodes for each level of its depth, and this share
  /// of all nodes so far. Lower values find plans sooner, and visit more nodes that the bound would
  /// have closed.
  int pause_per_level = 4;
  double pause_share = 0.125;

  /// Whether branching learns from earlier branchings. Otherwise it goes by Split alone. This and
  /// probing show in the longer searches of the benchmark's `reach` and `costs`.
  bool pseudo_costs = true;
  /// Whether the root tries the unlikely choice of each item, to start the pseudo-costs.
  bool probing = true;
  /// It tries only items that are at least this far from whole: the rest are seldom branched on.
  double least_probed_share = 0.2;
};

}  // namespace twostage::internal
