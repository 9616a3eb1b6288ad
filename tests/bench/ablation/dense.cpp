#include <cmath>
#include <utility>

#include "study.hpp"

namespace twostage::ablation {
namespace {

void as_costs(GenerateOptions& options) { options.sense = Sense::min; }

Row with_tail(Row row) {
  row.risk.tail = 0.2;
  return row;
}

/// The row with each weight changed, by a function of the weight and whether it is the first
/// stage's.
Row reweighted(const Row& row, double (*change)(double, bool)) {
  return {[=](std::uint64_t seed) {
    InstanceData data = row.draw(seed).data();
    for (double& weight : data.first) weight = change(weight, true);
    for (double& weight : data.second) weight = change(weight, false);
    return Instance(std::move(data));
  }};
}

double mostly_banned(double cost, bool /*now*/) { return cost <= 15 ? cost : 1e8; }
double tied(double weight, bool now) {
  return now ? std::sqrt(0.26) : std::fmod(std::floor(7 * weight), 2);
}
double offset(double weight, bool /*now*/) { return weight + 1000; }

Study make_dense() {
  const Row general = drawn(Family::general, 31, 8);
  return {
      0.3,
      {{"`assignments`", {drawn(Family::assignment, 15, 20), drawn(Family::assignment, 55, 20)}},
       {"`general`", {drawn(Family::general, 40, 10)}},
       {"`costs`",
        {drawn(Family::costs, 15, 10, as_costs), drawn(Family::costs, 30, 10, as_costs)}},
       {"`risk`", {with_tail(drawn(Family::assignment, 18, 20))}},
       {"Penalties", {reweighted(drawn(Family::costs, 14, 5, as_costs), mostly_banned)}},
       {"Ties", {reweighted(general, tied), reweighted(general, offset)}},
       {"`reach`", {drawn(Family::assignment, 120, 20)}}},
      {{"Odd sets", [](Tuning& it) { it.dense.odd_sets.used = false; }},
       {"Their dual step", [](Tuning& it) { it.dense.odd_sets.lifted = false; }},
       {"Odd cycles", [](Tuning& it) { it.dense.cycles.from = HUGE_VAL; }},
       {"The exclusion", [](Tuning& it) { it.dense.nodes.exclusion = false; }},
       {"Neighbourhoods", [](Tuning& it) { it.dense.neighbourhoods.used = false; }},
       {"Weights for branching", [](Tuning& it) { it.dense.nodes.weighs_splits = false; }},
       {"Cold rounds", [](Tuning& it) { it.dense.nodes.cold_rounds = 0; }},
       {"Averaged duals", [](Tuning& it) { it.dense.sweeps.averaged = 0; }},
       {"A changing γ",
        [](Tuning& it) { it.dense.dual_step.advance = it.dense.dual_step.retreat = 1; }},
       {"A heavier ρ after branching", [](Tuning& it) { it.dense.penalty.when_branched = 1; }},
       {"A lighter ρ while closing",
        [](Tuning& it) { it.dense.penalty.when_closing = it.dense.penalty.cooling = 1; }},
       {"Keeping ρ near the gap",
        [](Tuning& it) {
          it.dense.penalty.low = 0;
          it.dense.penalty.most_gaps = HUGE_VAL;
        }},
       {"Waiting for duals on their way", [](Tuning& it) {
          it.dense.nodes.speed_up = HUGE_VAL;
          it.dense.nodes.root_progress = 0;
        }}}};
}

const bool dense_added = add_study("dense", make_dense);

}  // namespace
}  // namespace twostage::ablation
