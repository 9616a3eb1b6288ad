// DualScan::bound must hold at any point, since the iteration that feeds it promises nothing.

#include <algorithm>
#include <cmath>
#include <limits>

#include "exact/part.hpp"
#include "model/random.hpp"
#include "problems/matching/dense/iteration.hpp"
#include "problems/matching/rounding.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/fractional_point.hpp"
#include "support/instances.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

/// The plans that a bound is asked about.
struct Question {
  std::vector<Choice> choices;
  Exclusion exclusion;
};

Question random_question(const Part& part, const std::vector<EdgeSet>& stages, Random& random) {
  const EdgeSet& excluded = stages[random.below(static_cast<int>(stages.size()))];
  Question question{{}, {cover_of(part, excluded), 2 * static_cast<int>(excluded.size())}};
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    const int draw = random.below(8);
    question.choices.push_back(draw == 0 ? Choice::now : draw == 1 ? Choice::later : Choice::open);
  }
  return question;
}

double best_answer(const Part& part, const Enumeration& all, const Question& question) {
  double best = -std::numeric_limits<double>::infinity();
  for (const EdgeSet& first : all.first_stages()) {
    const std::vector<bool> cover = cover_of(part, first);
    bool agrees =
        cover != question.exclusion.cover &&
        std::includes(part.candidates.begin(), part.candidates.end(), first.begin(), first.end());
    for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
      agrees = agrees && question.choices[vertex] != (cover[vertex] ? Choice::later : Choice::now);
    }
    if (agrees) best = std::max(best, all.value_of(first));
  }
  return best;
}

void improve(dense::Iteration& iteration, dense::LpPoint& point, const Question& question,
             int rounds, bool cycles = false) {
  Budget budget = endless_budget();
  for (int round = 0; round < rounds; ++round) {
    iteration.advance(point, question.choices, {14, dense::Round::Phase::steady, cycles}, budget);
  }
}

/// What the enumeration's own sums may be out by. Only in a full matching can weights cancel.
double enumeration_error(const Part& part, double value) {
  return 1e-15 * std::abs(value) + (part.problem() == Problem::matching ? 0 : tolerance(part, 0));
}

/// Moves every dual by up to `size`. Those of vertices may turn negative, and q may leave its set.
void shake(dense::LpPoint& point, double size, Random& random) {
  for (double& dual : point.duals) dual += random.uniform(-size, size);
  for (auto& cut : point.cuts) cut.dual += random.uniform(0, size);
  point.exclusion_dual += random.uniform(0, size);
  for (double& q : point.probabilities) q += random.uniform(-size, size);
}

/// Few of these instances need a cycle, so this takes the cuts from a random point.
void add_cycles(const dense::MatchingModel& model, dense::Shortlist& shortlist,
                dense::LpPoint& point, Random& random) {
  dense::LpPoint elsewhere = fractional_point(model, shortlist, random);
  dense::OddCycles(model, shortlist).separate(elsewhere);
  point.cuts = elsewhere.cuts;
  point.terms = elsewhere.terms;
}

void require_safe_bounds(const Part& part, const Enumeration& all, Random& random) {
  const dense::MatchingModel model(part);
  const Question question = random_question(part, all.first_stages(), random);
  const double best = best_answer(part, all, question);
  Monitor monitor;
  dense::Iteration iteration(model, question.exclusion, monitor);
  dense::LpPoint point = iteration.cold_start();
  const auto require_safe = [&] {
    REQUIRE(iteration.bound(point, question.choices) >= best - enumeration_error(part, best));
  };
  require_safe();
  improve(iteration, point, question, 3);
  improve(iteration, point, question, 3, part.neutral());
  const auto require_safe_when_spoilt = [&, converged = point] {
    for (const double size : {0.0, 1e-7, 1e-3, 1.0, 1e6}) {
      shake(point, size, random);
      require_safe();
    }
    point = converged;
  };
  // First with the columns that the rounds have listed, and then with all of them.
  require_safe_when_spoilt();
  if (!part.neutral()) return;
  add_cycles(model, iteration.shortlist(), point, random);
  require_safe_when_spoilt();
}

void check_safe_bounds(const std::vector<AwkwardOptions>& kinds, const std::vector<Risk>& risks) {
  Random random(1);
  int parts = 0;
  // Each part is asked a dozen or two bounds, so thousands of seeds would be this suite's longest
  // test under the sanitizers. strained_test.cpp checks the bounds of whole searches besides.
  for_awkward(kinds, 250, [&](const Instance& instance) {
    if (!Enumeration(instance).feasible()) return;
    const Risk& risk = risks[random.below(static_cast<int>(risks.size()))];
    for (const Part& part : split_into_parts(instance, risk)) {
      const Enumeration all(part, part.risk);
      for (int question = 0; question < 2; ++question) require_safe_bounds(part, all, random);
      ++parts;
    }
  });
  CHECK(parts > 150);
}

const std::vector<AwkwardOptions> plain{{Problem::matching, Shape::any},
                                        {Problem::matching, Shape::bipartite}};
const std::vector<AwkwardOptions> full{{Problem::full_matching, Shape::any, 6, 10, 5, 0.3},
                                       {Problem::full_matching, Shape::bipartite, 6, 10, 5, 0.3}};

}  // namespace

TEST_CASE("a matching's bound is safe at cold, converged and spoilt duals") {
  check_safe_bounds(plain, {Risk{}});
}

TEST_CASE("so is a full matching's, whose duals are free") { check_safe_bounds(full, {Risk{}}); }

TEST_CASE("and both are under a risk, whatever the probabilities") {
  const std::vector<Risk> risks{{0, 1}, {0.3, 1}, {0, 0.4}, {0.6, 0.9}};
  check_safe_bounds(plain, risks);
  check_safe_bounds(full, risks);
}

TEST_CASE("an odd set brings a triangle's bound down from 3/2 of an edge to one edge") {
  const Part part =
      split_into_parts(instance_of({{0, 1, 4, {3, 3}}, {1, 2, 4, {3, 3}}, {0, 2, 4, {3, 3}}}))[0];
  const dense::MatchingModel model(part);
  const Question question{std::vector<Choice>(3, Choice::open), {std::vector<bool>(3), 0}};
  Monitor monitor;
  dense::Iteration iteration(model, question.exclusion, monitor);
  dense::LpPoint point = iteration.cold_start();
  const auto bound = [&] { return iteration.bound(point, question.choices); };
  CHECK(bound() >= 6);
  improve(iteration, point, question, 30);
  CHECK(bound() >= 4);
  CHECK(bound() < 4.001);
}

TEST_CASE("sweeps in single precision bring a whole relaxation's bound within 1e-11") {
  const Part part = split_into_parts(instance_of(
      {{0, 1, std::sqrt(50.0), {3, 9}}, {1, 2, 4, {std::sqrt(70.0), 1}}, {2, 3, 6, {2, 7}}}))[0];
  const double optimum = Enumeration(part).optimum();
  const dense::MatchingModel model(part);
  const std::vector<Choice> choices(4, Choice::open);
  const Exclusion none{std::vector<bool>(4), 0, false};
  Monitor monitor;
  dense::Iteration iteration(model, none, monitor);
  dense::LpPoint point = iteration.cold_start();
  Budget budget = endless_budget();
  for (int round = 0; round < 30; ++round) iteration.advance(point, choices, {14}, budget);
  CHECK(iteration.bound(point, choices) >= optimum);
  CHECK(iteration.bound(point, choices) < optimum * (1 + 1e-11));
}

TEST_CASE("a point whose sweeps overflow starts afresh") {
  const Part part = split_into_parts(instance_of({{0, 1, 5, {3, 4}}, {1, 2, 4, {6, 1}}}))[0];
  const double optimum = Enumeration(part).optimum();
  const dense::MatchingModel model(part);
  const Question question{std::vector<Choice>(3, Choice::open), {std::vector<bool>(3), 0, false}};
  Monitor monitor;
  dense::Iteration iteration(model, question.exclusion, monitor);
  dense::LpPoint point = iteration.cold_start();
  point.first.push_back({0, std::numeric_limits<float>::max()});
  improve(iteration, point, question, 1);
  for (const double dual : point.duals) REQUIRE(std::isfinite(dual));
  improve(iteration, point, question, 20);
  CHECK(iteration.bound(point, question.choices) >= optimum);
  CHECK(iteration.bound(point, question.choices) < optimum + 0.01);
}
