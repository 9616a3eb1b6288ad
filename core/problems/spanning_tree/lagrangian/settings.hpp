#pragma once

namespace twostage::internal::lagrangian {

/// They change the speed, never the value. Each group names the benchmark's section that shows it.
struct Settings {
  // The exchange rules (exchanges.hpp): `streets`, `reach`.

  /// Whether an edge is dropped for a twin, and how many edges with its floors it is compared with.
  /// Each comparison reads every scenario, and twins mostly stand side by side.
  bool twins = true;
  int most_twins_tried = 4;
  /// Whether an edge is taken if it pays against all the others at their ceilings.
  bool sure_edges = true;
  /// These two rules run again while they take this share of the edges. Lower, the last rounds
  /// decide next to nothing at the cost of the first.
  double least_sure_share = 0.1;

  // The subgradient steps (lagrangian.hpp, descent.hpp): `streets`, `reductions`, `tree-risk`.

  /// Steps in one visit to the root, and to another node. More give a better bound for each time
  /// that the kernel is shrunk, and find out later that it could be.
  int root_steps = 40;
  int node_steps = 15;
  /// Steps without a better bound before the reach is halved. At the root it grows by
  /// `patience_a_visit`, up to one for every `edges_a_patience` open edges, since a bound that is a
  /// sum over many regions falls less regularly. Too little freezes the bound above its limit.
  int least_patience = 5;
  int most_patience = 20;
  int patience_a_visit = 3;
  int edges_a_patience = 20;
  /// The reach grows by this after a better bound. Higher recovers sooner from a halving, and
  /// overshoots more.
  double growth = 1.1;
  /// Whether a slope that points back along the last direction loses that part.
  bool deflection = true;
  /// A scenario's prices move in proportion to q_s + this / r. At 0, one of little weight could not
  /// ask for the edges that it needs. Under a risk the weights change, so all move much alike.
  double extra_mobility = 0.01;
  double extra_mobility_under_risk = 2;
  /// How readily q moves, beside the prices. Higher finds the tail sooner, and then shakes it.
  double weight_mobility = 0.3;

  // Plans (plans.hpp): `streets`, `tree-risk`.

  /// The newest votes' weight in the average that is rounded and branched on. Lower is smoother,
  /// and slower to forget the start.
  double least_memory = 0.1;
  /// A plan costs about as much as a step does.
  int steps_a_rounding = 5;
  /// Passes of local search on a rounded plan, or 0. Each costs about three steps.
  int most_passes = 8;

  // When a node branches (decomposition.cpp): `streets`, `reductions`.

  /// Whether an edge is decided where the other choice would lower the bound by more than the gap.
  bool fixing = true;
  /// A node is visited again while that decides this share of its edges, or while the bound falls
  /// by this share of the gap. Lower values make fewer nodes, and dearer ones.
  double least_fixed_share = 0.2;
  double least_root_fall = 0.05;
  double least_node_fall = 0.5;
  /// So is the root while its reach is this share of the gap, for that many visits. Below it the
  /// steps are too short to close the gap.
  double least_root_reach = 0.02;
  int most_root_visits = 200;

  // Work aside (side_work.hpp): `streets`, `two-scenarios`.

  /// Whether two scenarios are solved by matroid intersection.
  bool intersection = true;
  /// Whether pockets are searched apart, in kernels of at least this many edges. A smaller one is
  /// searched whole in the time that it takes to divide it.
  bool pockets = true;
  int least_size_for_pockets = 12;
  /// Whether a root of at least this many edges searches its disputed edges before it branches.
  bool disputes = true;
  int least_size_for_disputes = 100;
  /// An edge is disputed at the start if this share of the votes dissent. Lower starts with a
  /// larger search, and repeats it less often.
  double least_dissent = 0.02;
  /// Beyond this share of disputed edges their search is no easier than the whole, and is given up.
  double most_disputed_share = 0.6;
};

}  // namespace twostage::internal::lagrangian
