#include <doctest/doctest.h>

#include <cmath>

#include "experiment/trial.hpp"
#include "support/enumeration.hpp"
#include "twostage/generate.hpp"

namespace twostage::internal {
namespace {

using doctest::Approx;

std::vector<Contender> exact_and(std::initializer_list<Algorithm> algorithms) {
  std::vector<Contender> methods(1);
  for (const Algorithm algorithm : algorithms) {
    std::get<SolveOptions>(methods.emplace_back()).algorithm = algorithm;
  }
  return methods;
}

TEST_CASE("Student's quantiles are those of the printed tables") {
  const std::pair<int, double> table[] = {{1, 12.706205}, {2, 4.302653},   {3, 3.182446},
                                          {4, 2.776445},  {9, 2.262157},   {30, 2.042272},
                                          {99, 1.984217}, {1000, 1.962339}};
  for (const auto& row : table) {
    CHECK(student_quantile(row.first) == Approx(row.second).epsilon(1e-6));
  }
}

TEST_CASE("an estimate has the sample's range, mean and interval") {
  const Estimate found = estimate({4, 1, 5, 2, 3});
  CHECK(found.min == 1);
  CHECK(found.mean == 3);
  CHECK(found.max == 5);
  CHECK(*found.margin == Approx(2.776445 * std::sqrt(2.5 / 5)));
  CHECK_FALSE(estimate({7}).margin);
  CHECK(estimate({0.1, 0.1, 0.1}).mean == 0.1);
  CHECK(estimate({0.1, 0.1, 0.1}).margin == 0.0);
}

TEST_CASE("at each end of Wilson's interval the count is 1.96 deviations away") {
  for (const int count : {1, 9, 50, 99}) {
    const Proportion found = proportion(count, 100);
    const auto score = [&](double p) { return (count - 100 * p) / std::sqrt(100 * p * (1 - p)); };
    CHECK(score(found.low) == Approx(1.959964));
    CHECK(score(found.high) == Approx(-1.959964));
  }
  CHECK(proportion(0, 100).low == 0);
  CHECK(proportion(0, 100).high == Approx(0.036994));
  CHECK(proportion(100, 100).high == 1);
}

TEST_CASE("a trial measures against the optimum found by enumeration") {
  const auto methods = exact_and({Algorithm::myopic, Algorithm::apx, Algorithm::heuristic});
  for (std::uint64_t seed = 1; seed <= 45; ++seed) {
    CAPTURE(seed);
    GenerateOptions options;
    options.seed = seed;
    options.size = 3;
    options.scenarios = 3;
    options.problem = seed % 3 == 0 ? Problem::matching : Problem::spanning_tree;
    options.sense = seed % 3 == 2 ? Sense::min : Sense::max;
    const Instance instance = generate(options).instance;
    const double optimum = testing::Enumeration(instance).optimum();
    const double full = seed % 3 == 0 ? 3 : 5;
    const double best_share = static_cast<double>(solve(instance).plan.first.size()) / full;

    const Trial trial = run_trial(instance, methods);
    CHECK(trial.proven);
    CHECK(trial.reference == Approx(optimum));
    for (std::size_t at = 0; at < methods.size(); ++at) {
      const Result result = solve(instance, std::get<SolveOptions>(methods[at]));
      const Outcome& outcome = trial.outcomes[at];
      const double share = static_cast<double>(result.plan.first.size()) / full;
      const bool meets = std::abs(result.value - optimum) < 1e-9;
      const double ratio = std::min(result.value, optimum) / std::max(result.value, optimum);
      CHECK(outcome.optimal() == meets);
      CHECK(outcome.ratio == Approx(meets ? 1 : ratio));
      CHECK(outcome.ratio >= outcome.guarantee.value_or(0));
      CHECK(outcome.first_share == share);
      CHECK(outcome.deviation == Approx(std::abs(share - best_share)));
    }
  }
}

TEST_CASE("without a proof, ratios are against the bound and err low") {
  const Instance instance = generate({}).instance;
  const auto methods = exact_and({Algorithm::apx});
  const Trial proven = run_trial(instance, methods);
  const Trial stopped = run_trial(instance, methods, {0});
  CHECK_FALSE(stopped.proven);
  CHECK(stopped.reference > proven.reference);
  CHECK(stopped.outcomes[1].ratio == stopped.outcomes[1].value / stopped.reference);
  CHECK_FALSE(stopped.outcomes[0].optimal());
}

TEST_CASE("a graph without edges is solved optimally by all") {
  InstanceData data;
  data.probabilities = {1};
  const Outcome outcome = run_trial(Instance(data), exact_and({Algorithm::myopic})).outcomes[1];
  CHECK(outcome.optimal());
  CHECK(outcome.first_share == 0);
}

TEST_CASE("a summary counts optima, and keeps the guarantee that always holds") {
  std::vector<Outcome> outcomes = {{9, 1, 0.5, 0, 0.75, 1}, {8, 0.8, 0.1, 0.2, 0.6, 3}};
  const Summary summary = summarize(outcomes);
  CHECK(summary.optimal.count == 1);
  CHECK(summary.guarantee == 0.6);
  CHECK(summary.ratio.mean == Approx(0.9));
  CHECK(summary.first_share.min == 0.1);
  CHECK(summary.deviation.max == 0.2);
  CHECK(summary.seconds.mean == 2);
  outcomes[0].guarantee.reset();
  CHECK_FALSE(summarize(outcomes).guarantee);
}

}  // namespace
}  // namespace twostage::internal
