#include "study.hpp"

namespace twostage::ablation {
namespace {

void minimise(GenerateOptions& options) { options.sense = Sense::min; }

Row under_risk(Row row) {
  row.risk.tail = 0.2;
  return row;
}

/// Instances on which each method branches.
Study make() {
  return {
      0.5,
      {{"`assignments`", {drawn(Family::assignment, 40, 20), drawn(Family::assignment, 70, 20)}},
       {"`costs`",
        {drawn(Family::costs, 25, 10, minimise), drawn(Family::costs, 35, 10, minimise)}},
       {"`risk`", {under_risk(drawn(Family::assignment, 25, 20))}},
       {"`reductions`", {drawn(Family::theorem_4, 80, 0), drawn(Family::theorem_1, 40, 0)}},
       {"`pools`", {drawn(Family::pool, 50, 20), drawn(Family::ratings, 100, 10)}},
       {"`grid-risk`", {under_risk(drawn(Family::grid, 8, 20))}}},
      {{"Dives", [](Tuning& it) { it.search.dives = false; }},
       {"Pseudo-costs", [](Tuning& it) { it.search.pseudo_costs = it.search.probing = false; }},
       {"Probing", [](Tuning& it) { it.search.probing = false; }}}};
}

const bool added = add_study("search", make);

}  // namespace
}  // namespace twostage::ablation
