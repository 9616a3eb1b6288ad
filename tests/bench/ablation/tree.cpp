#include "study.hpp"

namespace twostage::ablation {
namespace {

Row tree(Family family, int size, int scenarios,
         const std::function<void(GenerateOptions&)>& more = {}) {
  return drawn(family, size, scenarios, [more](GenerateOptions& options) {
    options.sense = Sense::min;
    if (more) more(options);
  });
}

void equal_now(GenerateOptions& options) {
  options.max_weight = 1;
  options.weights = Weights::real;
}

Study make() {
  const Risk tail{0.2, 1};
  return {0.4,
          {{"`reach`", {tree(Family::grid, 40, 20)}},
           {"`streets`",
            {tree(Family::streets, 30, 10),
             tree(Family::streets, 30, 10, [](GenerateOptions& it) { it.unavailable = 0.1; })}},
           {"All equal now", {tree(Family::streets, 16, 10, equal_now)}},
           {"Bargains", {tree(Family::bargains, 100, 10), tree(Family::bargains, 150, 20)}},
           {"`reductions`", {drawn(Family::theorem_1, 40, 0)}},
           {"`two-scenarios`", {tree(Family::bargains, 1000, 2)}},
           {"`tree-risk`",
            {{tree(Family::grid, 7, 20).draw, tail}, {tree(Family::streets, 8, 20).draw, tail}}}},
          {{"Twins", [](Tuning& it) { it.lagrangian.twins = false; }},
           {"Sure edges", [](Tuning& it) { it.lagrangian.sure_edges = false; }},
           {"Deflection", [](Tuning& it) { it.lagrangian.deflection = false; }},
           {"Local search", [](Tuning& it) { it.lagrangian.most_passes = 0; }},
           {"Fixing", [](Tuning& it) { it.lagrangian.fixing = false; }},
           {"Long roots", [](Tuning& it) { it.lagrangian.most_root_visits = 0; }},
           {"Pockets", [](Tuning& it) { it.lagrangian.pockets = false; }},
           {"Disputed edges", [](Tuning& it) { it.lagrangian.disputes = false; }},
           {"Intersection", [](Tuning& it) { it.lagrangian.intersection = false; }}}};
}

const bool added = add_study("tree", make);

}  // namespace
}  // namespace twostage::ablation
