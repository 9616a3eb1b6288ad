#include <algorithm>
#include <cmath>
#include <ostream>

#include "model/random.hpp"
#include "model/statistics.hpp"
#include "sampling/optimism.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"
#include "twostage/generate.hpp"
#include "twostage/sample.hpp"

using namespace twostage;
using namespace twostage::testing;
using doctest::Approx;
using internal::RunningMean;

namespace {

const Instance& two_edges() {
  static const Instance instance(data_of({{0, 1, 100, {1, 2, 3}}, {2, 3, 100, {4, 5, 6}}},
                                         Problem::matching, {0.75, 0, 0.25}));
  return instance;
}

/// A path on which neither waiting nor any one commitment is best in every scenario.
const Instance& population() {
  static const Instance instance(data_of({{0, 1, 6, {9, 1, 4, 0, 7, 2}},
                                          {1, 2, 5, {2, 14, 3, 8, 1, 9}},
                                          {2, 3, 5, {6, 2, 9, 1, 3, 4}}},
                                         Problem::matching, {0.1, 0.2, 0.15, 0.25, 0.2, 0.1}));
  return instance;
}

AssessOptions batches_of(int scenarios, int batches, std::uint64_t seed = 1) {
  AssessOptions options;
  options.scenarios = scenarios;
  options.batches = batches;
  options.seed = seed;
  return options;
}

}  // namespace

TEST_CASE("the portable exponential is as good as the library's") {
  for (const double x : {-30.0, -1.0, -1e-9, 0.0, 0.3466, 2.5, 80.0}) {
    CHECK(internal::portable_exp(x) == Approx(std::exp(x)).epsilon(1e-13).scale(0));
  }
}

TEST_CASE("a history is drawn in whole scenarios, by their probabilities") {
  const Instance drawn = sample(two_edges(), {4000, 7, std::nullopt});
  RunningMean last;
  for (int s = 0; s < drawn.scenario_count(); ++s) {
    REQUIRE(drawn.second(1, s) == drawn.second(0, s) + 3);
    REQUIRE(drawn.second(0, s) != 2);
    last.add(drawn.second(0, s) == 3 ? 1 : 0);
  }
  CHECK(last.mean() == Approx(0.25).epsilon(0.02));
}

TEST_CASE("a model has the mean, the spread and the correlation that it was given") {
  for (const Noise noise : {Noise::normal, Noise::lognormal, Noise::uniform}) {
    const Instance drawn = sample(two_edges(), {5000, 1, ScenarioModel{noise, 0.2, 0.4, 0.5}});
    RunningMean mean;
    RunningMean variance;
    RunningMean covariance;
    for (int s = 0; s < drawn.scenario_count(); ++s) {
      const double a = drawn.second(0, s) / 150 - 1;
      mean.add(drawn.second(0, s));
      variance.add(a * a);
      covariance.add(a * (drawn.second(1, s) / 150 - 1));
    }
    CHECK(mean.mean() == Approx(150).epsilon(0.01));
    CHECK(variance.mean() / 0.04 == Approx(noise == Noise::uniform ? 1.0 / 3 : 1).epsilon(0.04));
    CHECK(covariance.mean() / variance.mean() == Approx(0.4).epsilon(0.04));
  }
}

TEST_CASE("a model closes edges and vertices at their rates, and no spread keeps the weight") {
  const Instance drawn =
      sample(two_edges(), {4000, 1, ScenarioModel{Noise::normal, 0, 0, 0.1, 0.1, 0.2}});
  RunningMean open;
  for (const double weight : drawn.data().second) {
    REQUIRE((weight == 110 || weight == unavailable(Sense::max)));
    open.add(weight == 110 ? 1 : 0);
  }
  CHECK(open.mean() == Approx(0.9 * 0.8 * 0.8).epsilon(0.015));
}

TEST_CASE("one seed gives one sample on every platform") {
  const auto weights = [](Noise noise) {
    return sample(two_edges(), {2, 5, ScenarioModel{noise, 0.3, 0.5}}).data().second;
  };
  CHECK(weights(Noise::normal) == std::vector<double>{126, 82, 112, 95});
  CHECK(weights(Noise::lognormal) == std::vector<double>{124, 80, 107, 92});
  CHECK(weights(Noise::uniform) == std::vector<double>{130, 118, 104, 99});
}

TEST_CASE("bad settings name the option and its range") {
  check_refusal(
      [] {
        sample(two_edges(), {0, 1, std::nullopt});
      },
      "invalid-option", "scenarios must be between 1 and 10000");
  check_refusal(
      [] {
        sample(two_edges(), {1, 1, ScenarioModel{Noise::uniform, 2}});
      },
      "invalid-option", "model.spread must be between 0 and 1");
  check_refusal([] { assess(two_edges(), {}, batches_of(5, 1)); }, "invalid-option",
                "batches must be between 2");
}

TEST_CASE("both intervals cover the truth about 95 times in 100, and narrow as samples grow") {
  const Enumeration truth(population());
  for (const EdgeSet& first : {EdgeSet{}, EdgeSet{2}}) {
    const double value = truth.value_of(first);
    int values_covered = 0;
    int gaps_covered = 0;
    for (int seed = 0; seed < 200; ++seed) {
      const Assessment found = assess(population(), first, batches_of(8, 8, seed));
      values_covered += static_cast<int>(found.value.low <= value && value <= found.value.high);
      gaps_covered += static_cast<int>(truth.optimum() - value <= found.gap.high);
    }
    CHECK(values_covered >= 182);
    CHECK(values_covered <= 198);
    CHECK(gaps_covered >= 182);
  }
  const Assessment few = assess(population(), {2}, batches_of(8, 20));
  const Assessment many = assess(population(), {2}, batches_of(800, 20));
  CHECK(many.value.high - many.value.low < (few.value.high - few.value.low) / 5);
  CHECK(many.gap.high - many.gap.mean < (few.gap.high - few.gap.mean) / 3);
}

TEST_CASE("an assessment stops when asked, and an unproven batch only widens the gap") {
  GenerateOptions family;
  family.family = Family::assignment;
  family.size = 6;
  family.scenarios = 12;
  const Instance instance = generate(family).instance;
  AssessOptions options = batches_of(12, 50);
  options.on_progress = [](int done) { return done < 3; };
  CHECK(assess(instance, {}, options).batches == 3);

  options = batches_of(12, 2);
  const Assessment proven = assess(instance, {}, options);
  options.time_limit = 0;
  const Assessment hurried = assess(instance, {}, options);
  CHECK(hurried.unproven > 0);
  CHECK(hurried.value.mean == proven.value.mean);
  CHECK(hurried.gap.mean >= proven.gap.mean);
}

TEST_CASE("a first stage that a drawn scenario cannot complete has no value") {
  AssessOptions options;
  options.model.emplace().edge_unavailable = 0.5;
  const Instance bridge = instance_of({{0, 1, 1, {1}}}, Problem::spanning_tree);
  check_refusal([&] { assess(bridge, {}, options); }, "infeasible", "cannot complete");
  CHECK(assess(bridge, {0}, options).value.high == 1);
}

TEST_CASE("a small sample promises more than the optimum and earns less") {
  const double optimum = Enumeration(population()).optimum();
  const auto at = [](int scenarios) {
    const auto found = internal::measure_optimism(population(), {scenarios, 1, {}}, 100, HUGE_VAL);
    return std::pair(found.promised.value_or(MeanEstimate{}),
                     found.earned.value_or(MeanEstimate{}));
  };
  const auto [promised, earned] = at(1);
  CHECK(promised.low > optimum);
  CHECK(earned.high < optimum);
  const auto [promised_by_many, earned_by_many] = at(200);
  CHECK(promised_by_many.mean - earned_by_many.mean < (promised.mean - earned.mean) / 5);
}
