// Pricer::bound must hold at any point, since the iteration that feeds it promises nothing.

#include <algorithm>
#include <cmath>
#include <limits>

#include "exact/part.hpp"
#include "generators/random.hpp"
#include "problems/matching/relaxation/odd_sets.hpp"
#include "problems/matching/relaxation/pricer.hpp"
#include "problems/matching/relaxation/working_lp.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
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

std::vector<bool> cover_of(const Part& part, const EdgeSet& first) {
  std::vector<bool> cover(part.vertex_count());
  for (const int edge : first) {
    cover[part.edge(edge).u] = true;
    cover[part.edge(edge).v] = true;
  }
  return cover;
}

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

template <class Real>
void improve(const MatchingModel& model, const Question& question, int rounds, Pricer<Real>& pricer,
             LpPoint<Real>& point) {
  WorkingLp<Real> lp(model);
  Selection selection;
  for (int round = 0; round < rounds; ++round) {
    if (!model.bipartite) renew_odd_sets(model, question.choices, point);
    pricer.select(point, question.choices, question.exclusion, selection);
    lp.load(point, selection, pricer.costs(), question.choices, question.exclusion);
    lp.run(30);
    lp.store(point);
  }
}

/// Moves every dual by up to `size`. Those of vertices may turn negative.
template <class Real>
void shake(LpPoint<Real>& point, double size, Random& random) {
  Real* duals = numbers(point.duals.data());
  for (std::size_t at = 0; at < point.duals.size() * kLanes; ++at) {
    duals[at] += static_cast<Real>(random.uniform(-size, size));
  }
  for (auto& cut : point.cuts) cut.dual += static_cast<Real>(random.uniform(0, size));
  point.exclusion_dual += static_cast<Real>(random.uniform(0, size));
}

template <class Real>
void require_safe_bounds(const Part& part, Random& random) {
  const Enumeration all(part);
  const MatchingModel model(part);
  Pricer<Real> pricer(model);
  const Question question = random_question(part, all.first_stages(), random);
  const double best = best_answer(part, all, question);
  LpPoint<Real> point = pricer.cold_start();
  const auto require_safe = [&] {
    const double bound = model.unit * pricer.bound(point, question.choices, question.exclusion);
    // The allowance is for the enumeration's own sums.
    REQUIRE(bound >= best - 1e-15 * std::abs(best));
  };
  require_safe();
  improve(model, question, 6, pricer, point);
  for (const double size : {0.0, 1e-7, 1e-3, 1.0, 1e6}) {
    shake(point, size, random);
    require_safe();
  }
}

}  // namespace

TEST_CASE("a matching's bound is safe at cold, converged and spoilt duals") {
  Random random(1);
  int parts = 0;
  for_awkward({{Problem::matching, Shape::any}, {Problem::matching, Shape::bipartite}}, 300,
              [&](const Instance& instance) {
                for (const Part& part : split_into_parts(instance)) {
                  require_safe_bounds<float>(part, random);
                  require_safe_bounds<double>(part, random);
                  ++parts;
                }
              });
  CHECK(parts > 300);
}

TEST_CASE("an odd set brings a triangle's bound down from 3/2 of an edge to one edge") {
  const Part part =
      split_into_parts(instance_of({{0, 1, 4, {3, 3}}, {1, 2, 4, {3, 3}}, {0, 2, 4, {3, 3}}}))[0];
  const MatchingModel model(part);
  const Question question{std::vector<Choice>(3, Choice::open), {std::vector<bool>(3), 0}};
  Pricer<double> pricer(model);
  LpPoint<double> point = pricer.cold_start();
  const auto bound = [&] {
    return model.unit * pricer.bound(point, question.choices, question.exclusion);
  };
  CHECK(bound() >= 6);
  improve(model, question, 30, pricer, point);
  CHECK(bound() >= 4);
  CHECK(bound() < 4.001);
}
