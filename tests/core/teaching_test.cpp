#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "support/awkward.hpp"
#include "support/enumeration.hpp"
#include "teaching/exercise.hpp"
#include "teaching/hint.hpp"
#include "teaching/ties.hpp"
#include "teaching/vary.hpp"
#include "twostage/analyze.hpp"
#include "twostage/error.hpp"
#include "twostage/solve.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

/// The path a - b - c - d - e. Its second edge is the heaviest, and its last is better later.
Instance tempting_path(Problem problem, Sense sense = Sense::max) {
  return Instance(
      {problem, sense, 5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}}, {1}, {4, 5, 4, 3}, {0, 0, 0, 7}, {}});
}

}  // namespace

TEST_CASE("the obvious choice takes the best edges that fit, unless they are better later") {
  CHECK(obvious_first_stage(tempting_path(Problem::matching)) == EdgeSet{1});
  CHECK(obvious_first_stage(tempting_path(Problem::spanning_tree)) == EdgeSet{0, 1, 2});
  CHECK(obvious_first_stage(tempting_path(Problem::spanning_tree, Sense::min)) == EdgeSet{3});
}

TEST_CASE("on an exercise the obvious choice and every approximation lose, by enumeration") {
  for (ExerciseOptions options :
       {ExerciseOptions{Problem::matching}, ExerciseOptions{Problem::spanning_tree},
        ExerciseOptions{Problem::spanning_tree, Sense::min}}) {
    std::set<std::vector<double>> seen;
    for (options.seed = 1; options.seed <= 4; ++options.seed) {
      CAPTURE(options.seed);
      const Instance instance = make_exercise(options).instance;
      const Enumeration enumeration(instance);
      const auto loss = [&](double value) {
        return std::abs(enumeration.optimum() - value) + 1e-9;
      };
      CHECK(instance.sense() == options.sense);
      CHECK(loss(enumeration.value_of(obvious_first_stage(instance))) >= exercise_margin);
      CHECK(loss(enumeration.value_of({})) >= exercise_margin);
      for (const Algorithm algorithm :
           {Algorithm::myopic, Algorithm::apx, Algorithm::refined, Algorithm::heuristic}) {
        SolveOptions asked;
        asked.algorithm = algorithm;
        CHECK(loss(solve(instance, asked).value) >= exercise_margin);
      }
      for (int edge = 0; edge < instance.edge_count(); ++edge) {
        CHECK(loss(enumeration.value_of({edge})) >= 0.1);
      }
      CHECK(seen.insert(instance.data().second).second);
    }
  }
}

TEST_CASE("hints lead from any first stage to any other, and state what each move changes") {
  for (const Problem problem : {Problem::matching, Problem::spanning_tree}) {
    for (int seed = 0; seed < 150; ++seed) {
      CAPTURE(seed);
      const Instance instance = awkward_instance(seed, {problem});
      const Enumeration enumeration(instance);
      const std::vector<EdgeSet> stages = enumeration.first_stages();
      const EdgeSet& target = stages[(7 * seed) % stages.size()];
      EdgeSet first = obvious_first_stage(instance);
      for (int moves = 0; const auto hint = hint_towards(instance, first, target); ++moves) {
        REQUIRE(moves < instance.edge_count());
        const double before = enumeration.value_of(first);
        const auto place = std::lower_bound(first.begin(), first.end(), hint->edge);
        hint->take ? first.insert(place, hint->edge) : first.erase(place);
        const double after = enumeration.value_of(first);
        const double size = std::abs(before) + std::abs(after) + std::abs(hint->now);
        REQUIRE(std::abs(before + hint->now + hint->later.value_or(0) - after) <=
                4 * tolerance(instance, size));
      }
      REQUIRE(first == target);
    }
  }
}

TEST_CASE("a hint is the best move towards the target, even a losing one") {
  const Instance instance = tempting_path(Problem::matching);
  CHECK(hint_towards(instance, {}, {0, 2})->edge == 0);
  const Hint losing = *hint_towards(instance, {1}, {0});
  CHECK((losing.edge == 1 && !losing.take && losing.now == -5 && losing.later == 0));
  CHECK_THROWS_AS(hint_towards(instance, {0, 1}, {}), Error);
}

TEST_CASE("each algorithm's own first stage has its value, and its tie is among those listed") {
  for (std::uint64_t seed = 1; seed <= 90; ++seed) {
    CAPTURE(seed);
    AwkwardOptions awkward;
    awkward.problem = static_cast<Problem>(seed % 3);
    awkward.max_edges = 7;
    const Instance instance = awkward_instance(seed, awkward);
    const Enumeration all(instance);
    if (!all.feasible()) continue;
    const auto is_near = [&](double value, double to) {
      return std::abs(value - to) <= tolerance(instance, to);
    };
    for (const Algorithm algorithm : {Algorithm::myopic, Algorithm::apx, Algorithm::exact}) {
      SolveOptions options;
      options.algorithm = algorithm;
      const Result own = solve(instance, options);
      CHECK(is_near(value_under(instance, algorithm, own.plan.first).value_or(NAN), own.value));
    }
    const double known = all.value_of(analyze(instance).mean_value_first);
    const auto values = mean_value_plan_values(instance).value_or(std::vector<double>{});
    CHECK(std::any_of(values.begin(), values.end(), [&](double it) { return is_near(it, known); }));
  }
}

TEST_CASE("a varied weight of any size stays within its share, and a seed keeps its draw") {
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    CAPTURE(seed);
    const Instance instance = awkward_instance(seed);
    const Instance drawn = varied(instance, 0.25, seed);
    for (std::size_t i = 0; i < instance.data().second.size(); ++i) {
      const double weight = instance.data().second[i];
      CHECK(std::abs(drawn.data().second[i] - weight) <= 0.2500001 * std::abs(weight));
    }
  }
  CHECK(varied(tempting_path(Problem::matching), 0.2, 7).data().first ==
        std::vector<double>{3.8, 6, 3.8, 2.7});
  CHECK_THROWS_AS(varied(tempting_path(Problem::matching), 1.5, 1), Error);
}
