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
  return {2,
          {{"`reach`", {drawn(Family::assignment, 85, 20)}},
           {"`costs`",
            {drawn(Family::costs, 35, 20, minimise), drawn(Family::costs, 42, 10, minimise)}},
           {"`risk`", {under_risk(drawn(Family::assignment, 30, 20))}},
           {"`reductions`", {drawn(Family::theorem_4, 120, 0), drawn(Family::theorem_1, 50, 0)}},
           {"Ratings", {drawn(Family::ratings, 80, 10)}},
           {"`grid-risk`", {under_risk(drawn(Family::grid, 12, 20))}}},
          {{"Dives", [](Tuning& it) { it.search.dives = false; }},
           {"Pseudo-costs", [](Tuning& it) { it.search.pseudo_costs = it.search.probing = false; }},
           {"Probing", [](Tuning& it) { it.search.probing = false; }}}};
}

const bool added = add_study("search", make);

}  // namespace
}  // namespace twostage::ablation
