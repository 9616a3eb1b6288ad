// A bound looks only at the columns that the shortlist finds, so it must miss none.

#include "problems/matching/dense/shortlist.hpp"

#include <algorithm>
#include <limits>
#include <vector>

#include "exact/part.hpp"
#include "model/random.hpp"
#include "problems/matching/dense/iteration.hpp"
#include "support/checks.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::internal;

namespace {

Part drawn_part(Family family, int size, int scenarios) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.scenarios = scenarios;
  options.unavailable = 0.1;
  return split_into_parts(generate(options).instance)[0];
}

void require_just_those_above(const dense::MatchingModel& model, dense::Shortlist& shortlist,
                              const std::vector<FloatLanes>& floors) {
  Buffer<int> found;
  shortlist.find_above(floors, found);
  const float* const floor = numbers(floors.data());
  for (int at = 0; at < static_cast<int>(model.links.size()); ++at) {
    const dense::MatchingModel::Link& link = model.links[at];
    for (int s = 0; s < model.part.scenario_count(); ++s) {
      const double floor_sum =
          double{floor[model.row(link.near, s)]} + floor[model.row(link.far, s)];
      const double cost = model.cost(link, s);
      const int column = shortlist.number(at, s);
      if (!std::binary_search(found.begin(), found.end(), column)) {
        REQUIRE(cost <= floor_sum);
        continue;
      }
      REQUIRE(cost > floor_sum - 1e-5);
      REQUIRE(shortlist[column].near == model.row(link.near, s));
      REQUIRE(shortlist[column].far == model.row(link.far, s));
      REQUIRE(shortlist[column].cost >= cost);
    }
  }
}

}  // namespace

TEST_CASE("the shortlist finds just the columns above their floors, as those fall and rise") {
  Random random(1);
  for (const Family family : {Family::assignment, Family::general, Family::costs}) {
    const Part part = drawn_part(family, 12, 6);
    const dense::MatchingModel model(part);
    dense::Shortlist shortlist(model);
    std::vector<FloatLanes> floors(model.row_count() / kLanes);
    for (int turn = 0; turn < 40; ++turn) {
      const double lowest = 0.6 - 0.04 * turn;
      for (int row = 0; row < model.row_count(); ++row) {
        const auto floor = static_cast<float>(random.uniform(lowest, lowest + 0.5));
        numbers(floors.data())[row] =
            random.below(10) == 0 ? std::numeric_limits<float>::infinity() : floor;
      }
      require_just_those_above(model, shortlist, floors);
    }
    CHECK(shortlist.size() > 100);
  }
}

TEST_CASE("solving a dense relaxation lists few of its columns") {
  const Part part = drawn_part(Family::assignment, 60, 8);
  const dense::MatchingModel model(part);
  const std::vector<Choice> choices(model.vertex_count, Choice::open);
  const Exclusion none{std::vector<bool>(model.vertex_count), 0, false};
  Monitor monitor;
  dense::Iteration iteration(model, none, monitor);
  dense::LpPoint point = iteration.cold_start();
  Budget budget = testing::endless_budget();
  double estimate = 0;
  for (int round = 0; round < 15; ++round) {
    estimate = iteration.advance(point, choices, {14}, budget);
  }
  CHECK(iteration.bound(point, choices) < estimate * 1.001);
  CHECK(iteration.shortlist().size() < part.edge_count() * part.scenario_count() / 5);
}
