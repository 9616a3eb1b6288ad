#pragma once

#include <cstddef>

namespace twostage::internal::dense {

/// All that can be tuned in the dense method. Settings change the speed, never the value.
///
/// Amounts of gain are in the model's units (scaling.hpp). A node's *gap* is how far it lies above
/// the best plan. Names in backticks are the benchmark's sections in which a setting shows.
struct Settings {
  /// Scaling: `costs` for the first three, and `penalties`.
  struct Units {
    /// A plain matching's unit is a typical chosen edge, which among random weights is about this
    /// many times its lead over the next best. With the same unit for a full matching, one set of
    /// settings suits both.
    double leads_per_unit = 12;
    /// A scenario's leads are a small sample, so they count as usual within this factor.
    double lead_noise = 2;
    /// No scenario's stake is less than this share of what its probability would give it: even one
    /// with close rivals can force a vertex on the first stage.
    double least_stake = 0.2;
    /// Nor is its mass less than this share of the mean, or its duals would never catch up.
    double least_mass = 1e-4;
  } units;

  /// The sweeps of a WorkingLp: `assignments` and `costs`.
  struct Sweeps {
    /// In a round. Each round pays for selecting and loading its columns, about as much as for 20
    /// sweeps, but with more sweeps the selection goes stale. Cuts need longer to act.
    int cold = 9;
    int usual = 14;
    int with_cycles = 25;
    int in_probe = 7;
    /// The share of a round's sweeps, the last ones, whose trial duals are averaged. Fewer leave
    /// noise in the bound, and more make it lag.
    double averaged = 0.45;
    /// The share of its best move that a y makes. A whole one leaves the point noisier.
    float column_step = 0.8F;
    /// How many penalties a dual may fall in a round. Without a limit, a row whose columns were all
    /// left out of the selection would drop its dual far below what those columns need.
    float range = 3;
    /// A cut's penalty, as a share of a vertex row's, is this over its number of entries, and at
    /// most 1. A stiffer row is met sooner, but holds back all of its columns (`general`).
    float cut_stiffness = 3.2F;
    float exclusion_stiffness = 0.25F;
  } sweeps;

  /// gamma. Long steps are quicker, but dense ties make them diverge. So it is multiplied by
  /// `retreat` after a round in which the rows' excesses grew, and by `advance` after any other.
  struct DualStep {
    float first = 1.4F;
    float least = 0.4F;
    float most = 1.8F;
    float retreat = 0.7F;
    float advance = 1.07F;
  } dual_step;

  /// rho. A heavier one moves the duals farther, and leaves more noise in the bound.
  struct Penalty {
    double first = 0.09;
    /// After a round, rho is multiplied by sqrt(WorkingLp::imbalance() / `imbalance`), but by no
    /// more than `most_change` either way. Crossing from costs of 1 to costs of 1e9 takes at least
    /// log(1e9) / log(most_change) rounds (`penalties`).
    double imbalance = 2.1;
    double most_change = 4;
    /// A factor for a child's first round alone, in which the duals have a way to go (`costs`).
    double when_branched = 2.3;
    /// A factor for a closing round, and one that it leaves on rho. They trade the bound's noise
    /// against its speed (`assignments`).
    double when_closing = 0.45;
    double cooling = 0.6;

    /// With g the gap for each edge of a solution, rho is at least clamp(`lightest`, `low` g,
    /// `high` g). Rounds that barely move the duals would otherwise starve it (`reach`). `low`
    /// lifts it to the scale of a huge cost that the plan pays and the duals have yet to find, and
    /// `high` lets it settle near ties (`penalties`, `ties`).
    double lightest = 0.035;
    double low = 0.3;
    double high = 10;
    /// It is at most this many times the whole gap of the point's own bound, since the duals have
    /// no farther to go. That brings it down once they have found a huge cost (`penalties`).
    double most_gaps = 20;
  } penalty;

  /// The step of q under a risk: `risk`. A longer one finds the worst scenarios sooner, and then
  /// swings between them.
  struct Probabilities {
    /// Its weight in each candidate's curvature, beside the 2 of the rows.
    float weight = 2;
    /// sigma = step gamma / max(coupling, least_coupling rho), so that it retreats with gamma when
    /// q swings (`ties`). See WorkingLp::set_probability_step.
    double step = 1.4;
    double least_coupling = 0.1;
  } probabilities;

  /// How long a NodeSolver stays at a node: `assignments` and `costs`.
  struct Nodes {
    /// In one visit.
    int rounds = 8;
    int root_rounds = 9;
    /// The root, and a node whose duals are on their way, get further visits up to this.
    int most_visits = 5;
    /// The root's first rounds move too far for cuts, plans or bounds to be worth their time.
    int cold_rounds = 4;
    /// A node branches once its bound and its estimate differ by less than this many gaps. Less
    /// means fewer nodes with more rounds each. Children carry on from their parent's point, so an
    /// early branching wastes little.
    double doubt = 3.6;
    /// There the gap counts as no more than this, or than rho, since there may be no plan yet.
    double widest_gap = 0.2;
    /// Duals are on their way while a round multiplies rho by more than `speed_up`, or leaves less
    /// than `root_progress` of the root's gap. To branch then is to make every child repeat the
    /// journey (`penalties`).
    double speed_up = 1.9;
    double root_progress = 0.8;
    /// A point is rounded if its vertices are less than this far from whole, all together, and in
    /// any case every so many rounds at the root, and nodes below it. That takes r + 1 oracle
    /// calls.
    double nearly_whole = 0.6;
    int root_rounds_per_rounding = 4;
    int nodes_per_rounding = 32;
    /// Whether a vertex's pseudo-costs are scaled by how far the scenarios' duals disagree on it,
    /// and the share of rho that is added to that as noise.
    bool weighs_splits = true;
    double split_noise = 0.1;
    /// Whether the best cover is excluded (`ties`).
    bool exclusion = true;
  } nodes;

  /// `general`.
  struct OddSets {
    bool used = true;
    /// Whether a violated set gets Edmonds' dual step. It matters on nearly equal weights.
    bool lifted = true;
    /// The point is inexact, so smaller values and violations than these are noise.
    double least_value = 0.002;
    double least_violation = 0.05;
  } odd_sets;

  /// `costs` and `reach`. Lengths are slacks, in units of 1 / SupportPaths::kWhole. Looser limits
  /// find more cuts, and each cut slows every sweep below its node.
  struct Cycles {
    /// Cycles make a node two or three times as dear. They repay that in a large tree, which the
    /// root foretells if its vertices are at least this far from whole, all together.
    double from = 14;
    /// A joint's z is at least this far from whole, and a path's columns are above `least_value`.
    float least_share = 0.05F;
    float least_value = 0.05F;
    /// The table of distances takes the square of this.
    std::size_t most_joints = 1024;
    /// Added for each edge, since short cuts cost less.
    int length_per_edge = 2;
    /// All are below kWhole. All of a cycle's paths but one are shorter than half of it.
    int longest_path = 118;
    int longest_cycle = 125;
    int longest_arc = 60;
    /// Of Bellman and Ford's method. More find chains of more paths.
    int passes = 2;
    /// The most new cuts in a round, and how many of them may share a scenario's path.
    int cuts_per_joint = 3;
    int most_uses = 3;
  } cycles;

  /// They find plans where the search is too large to finish: `reach`.
  struct Neighbourhoods {
    bool used = true;
    /// The first waits for this many rounds, within which most searches end. One that finds nothing
    /// makes the next wait for `pause` times as many rounds as it took.
    int quiet_rounds = 300;
    int pause = 12;
    int most_nodes = 100;
    /// The first opens this many vertices, or this share of them if that is fewer. The number grows
    /// after a search that finished, and shrinks after one that did not.
    double first_open = 40;
    double first_share = 0.4;
    double widening = 1.1;
    double narrowing = 0.93;
  } neighbourhoods;

  /// A round's counted work, in rough nanoseconds of WebAssembly. It lets tests stop a search at
  /// the same point on every machine, and sets the sparse method's allowance for local search after
  /// it hands over. To refit it, compare Budget::spent() with the clock on `costs`.
  struct Work {
    /// For each entry of the WorkingLp: once for loading and storing, and in each sweep.
    double per_entry = 15;
    double per_sweep = 0.7;
    /// For each column of the Shortlist, which is scanned.
    double per_listed = 3;
    /// For each positive y, if cycles are sought.
    double per_walked = 40;
  } work;
};

}  // namespace twostage::internal::dense
