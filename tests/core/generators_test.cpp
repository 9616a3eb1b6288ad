#include <algorithm>
#include <cmath>
#include <map>
#include <ostream>
#include <set>

#include "generators/defaults.hpp"
#include "model/graph.hpp"
#include "model/random.hpp"
#include "support/checks.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::testing;
using internal::Adjacency;

namespace {

GenerateOptions options_for(Family family, int size, int scenarios = 3, int seed = 1) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.scenarios = scenarios;
  options.seed = seed;
  return options;
}

double mean_of(const std::vector<double>& numbers, double (*of)(double)) {
  double sum = 0;
  for (const double number : numbers) sum += of(number);
  return sum / static_cast<double>(numbers.size());
}

bool is_independent(const SourceGraph& graph, unsigned set) {
  return std::none_of(graph.edges.begin(), graph.edges.end(), [&](const Edge& edge) {
    return ((set >> edge.u) & (set >> edge.v) & 1U) != 0;
  });
}

int independence_number(const SourceGraph& graph) {
  int largest = 0;
  for (unsigned set = 0; set < 1U << graph.vertex_names.size(); ++set) {
    int size = 0;
    for (unsigned rest = set; rest != 0; rest &= rest - 1) ++size;
    if (size > largest && is_independent(graph, set)) largest = size;
  }
  return largest;
}

SourceGraph graph_of(int vertices, const std::vector<Edge>& edges) {
  SourceGraph graph{{}, edges};
  for (int vertex = 0; vertex < vertices; ++vertex) {
    graph.vertex_names.push_back(std::to_string(vertex));
  }
  return graph;
}

/// Checks the reduction's optimum and the set read back from it, and returns the optimum.
double check_reduction(Family family, const std::optional<SourceGraph>& graph, int seed = 1) {
  GenerateOptions options = options_for(family, 4 + 2 * (seed % 3), 1, seed);
  options.graph = graph;
  const Generated reduction = generate(options);
  const int n = static_cast<int>(reduction.source.vertex_names.size());
  const int m = static_cast<int>(reduction.source.edges.size());
  const int alpha = independence_number(reduction.source);
  const std::map<Family, int> extras{{Family::theorem_4, n},
                                     {Family::remark_2, n * (n - 1)},
                                     {Family::two_scenarios, n + 5 * m},
                                     {Family::three_scenarios, 3 * m}};
  const int extra = extras.count(family) > 0 ? extras.at(family) : 0;
  const Result result = run(reduction.instance, Algorithm::exact);
  require_sound(reduction.instance, result);
  CHECK(result.value == about(m + extra + alpha));

  const std::vector<int> chosen = independent_set(reduction, result.plan.first);
  unsigned set = 0;
  for (const int vertex : chosen) set |= 1U << vertex;
  CHECK(is_independent(reduction.source, set));
  CHECK(static_cast<int>(chosen.size()) == alpha);

  const Adjacency adjacency(reduction.instance);
  const bool two = family == Family::two_scenarios;
  const bool three = family == Family::three_scenarios;
  CHECK(reduction.instance.scenario_count() == (two ? 2 : three ? 3 : m));
  if (family == Family::theorem_3 || two) CHECK(internal::bipartition(adjacency).has_value());
  if (family != Family::theorem_1 && !three) {
    CHECK(internal::max_degree(adjacency) <= (family == Family::theorem_4 || two ? 3 : 4));
  }
  return result.value;
}

}  // namespace

TEST_SUITE_BEGIN("generators");

TEST_CASE("the portable logarithm and normal variates are accurate") {
  for (const double x : {1e-300, 1e-9, 0.1, 0.70710678, 0.9999999, 1.5, 2.0, 1e15}) {
    CHECK(internal::portable_log(x) == about(std::log(x)));
  }
  internal::Random random(7);
  std::vector<double> draws(40'000);
  for (double& draw : draws) draw = random.normal(0, 1);
  CHECK(std::abs(mean_of(draws, [](double x) { return x; })) < 0.02);
  CHECK(std::abs(mean_of(draws, [](double x) { return x * x; }) - 1) < 0.03);
  CHECK(std::abs(mean_of(draws, [](double x) { return x > 2 ? 1.0 : 0.0; }) - 0.02275) < 0.003);
}

TEST_CASE("assignments are drawn as in the paper's section 7") {
  GenerateOptions options = options_for(Family::assignment, 100, 2);
  for (const bool correlated : {false, true}) {
    options.correlated = correlated;
    const Instance instance = generate(options).instance;
    REQUIRE(instance.edge_count() == 10'000);
    // Clipped at 0, N(10, 15) is 0 with probability 0.2525 and has mean 12.27.
    const std::vector<double>& first = instance.data().first;
    CHECK(std::abs(mean_of(first, [](double x) { return x == 0 ? 1.0 : 0.0; }) - 0.2525) < 0.015);
    CHECK(std::abs(mean_of(first, [](double x) { return x; }) - 12.27) < 0.4);

    // Far from the clipping, two correlated scenarios differ by two draws of N(0, 5).
    std::vector<double> differences;
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      const double a = instance.second(edge, 0);
      const double b = instance.second(edge, 1);
      REQUIRE(std::min(a, b) >= 0);
      if (a + b > 40) differences.push_back(a - b);
    }
    const double variance = mean_of(differences, [](double x) { return x * x; });
    CHECK((correlated ? std::abs(variance - 50) < 5 : variance > 300));
  }
}

TEST_CASE("each random family has its shape, for both problems and from one vertex up") {
  for (const int size : {1, 2, 3, 7, 30}) {
    for (const Family family : {Family::assignment, Family::general, Family::geometric,
                                Family::grid, Family::chain, Family::tree}) {
      CAPTURE(size);
      CAPTURE(static_cast<int>(family));
      GenerateOptions options = options_for(family, size);
      options.problem = Problem::spanning_tree;  // An instance of it is connected.
      options.sense = Sense::min;
      const Generated generated = generate(options);
      const Instance& instance = generated.instance;
      const Adjacency adjacency(instance);
      const int per_size = family == Family::assignment ? 2 : family == Family::grid ? size : 1;
      CHECK(instance.vertex_count() == per_size * size);
      CHECK(instance.scenario_count() == 3);
      CHECK(instance.sense() == Sense::min);
      CHECK_FALSE(internal::has_parallel_edges(adjacency));
      const bool placed = family == Family::geometric || family == Family::grid;
      CHECK(static_cast<int>(generated.positions.size()) == (placed ? per_size * size : 0));
      if (family == Family::grid) CHECK(instance.edge_count() == 2 * size * (size - 1));
      if (family == Family::chain) CHECK(internal::max_degree(adjacency) <= 2);
      if (family >= Family::chain) CHECK(instance.edge_count() == size - 1);
    }
  }
}

TEST_CASE("every random family has a plan for every problem, whatever is unavailable") {
  for (int index = 0; index <= static_cast<int>(Family::costs); ++index) {
    const auto family = static_cast<Family>(index);
    if (internal::defaults_of(family).kind != internal::FamilyKind::random) continue;
    for (const Problem problem :
         {Problem::matching, Problem::spanning_tree, Problem::full_matching}) {
      for (const int size : {1, 2, 3, 5}) {
        CAPTURE(index);
        CAPTURE(static_cast<int>(problem));
        CAPTURE(size);
        GenerateOptions options = options_for(family, size, 2, size);
        options.problem = problem;
        options.correlated = size == 3;
        options.unavailable = size == 2 ? 1 : 0.4;
        const Instance instance = generate(options).instance;
        CHECK_FALSE(internal::has_parallel_edges(Adjacency(instance)));
        require_sound(instance, run(instance, Algorithm::myopic));
      }
    }
  }
}

TEST_CASE("a cost matrix is rectangular, and has about the share unavailable that was asked for") {
  GenerateOptions options = options_for(Family::costs, 1, 10);
  options.rows = 30;
  options.columns = 20;
  options.sense = Sense::min;
  const InstanceData whole = generate(options).instance.data();
  CHECK(*std::min_element(whole.second.begin(), whole.second.end()) == 1);
  CHECK(*std::max_element(whole.second.begin(), whole.second.end()) == 100);
  options.unavailable = 0.1;
  const Instance instance = generate(options).instance;
  CHECK(instance.problem() == Problem::full_matching);
  CHECK(instance.edge_count() == 600);
  CHECK(instance.data().required.empty());
  int missing = 0;
  for (std::size_t at = 0; at < whole.second.size(); ++at) {
    const double weight = instance.data().second[at];
    missing += static_cast<int>(weight != whole.second[at]);
    CHECK((weight == whole.second[at] || weight == unavailable(Sense::min)));
  }
  CHECK(std::abs(missing - 600) < 80);
}

TEST_CASE("in a market, each vertex of the second side is joined to its nearest of the first") {
  GenerateOptions options = options_for(Family::market, 60);
  options.degree = 5;
  const Generated market = generate(options);
  const Adjacency adjacency(market.instance);
  for (int vertex = 60; vertex < 120; ++vertex) {
    const auto distance = [&](int other) {
      const Point from = market.positions[vertex];
      return std::hypot(market.positions[other].x - from.x, market.positions[other].y - from.y);
    };
    double farthest = 0;
    for (const auto& arc : adjacency.arcs(vertex)) farthest = std::max(farthest, distance(arc.to));
    int within = 0;
    for (int other = 0; other < 60; ++other)
      within += static_cast<int>(distance(other) <= farthest);
    CHECK(within == 5);
  }
}

TEST_CASE("pools, streets and bargains have the weights that they are named for") {
  const InstanceData pool = generate(options_for(Family::pool, 300, 10)).instance.data();
  CHECK(pool.edges.size() > 880);
  CHECK(pool.first == std::vector<double>(pool.edges.size(), 4));
  CHECK(mean_of(pool.second, [](double weight) { return weight; }) ==
        doctest::Approx(5 * 0.8 * 0.8).epsilon(0.03));

  const InstanceData streets = generate(options_for(Family::streets, 20, 10)).instance.data();
  CHECK(std::set<double>(streets.first.begin(), streets.first.end()).size() <= 38);
  CHECK(streets.probabilities[0] != streets.probabilities[1]);
  for (std::size_t at = 0; at < streets.second.size(); ++at) {
    CHECK(std::abs(streets.second[at] - 1.1 * streets.first[at / 10]) <=
          0.4 * streets.first[at / 10] + 0.51);
  }

  const InstanceData bargains = generate(options_for(Family::bargains, 100)).instance.data();
  CHECK(std::set<double>(bargains.second.begin(), bargains.second.end()) ==
        std::set<double>{0, 10});
}

TEST_CASE("a general graph has the density asked for") {
  GenerateOptions options = options_for(Family::general, 200, 1);
  for (const double density : {0.0, 1e-30, 0.1, 0.5, 1.0}) {
    options.density = density;
    const double pairs = 200 * 199 / 2.0;
    const double deviation = std::sqrt(pairs * density * (1 - density));
    CHECK(std::abs(generate(options).instance.edge_count() - density * pairs) <= 4 * deviation);
  }
}

TEST_CASE("integer weights run from 1 to 20, and another seed gives others") {
  const std::vector<double> weights =
      generate(options_for(Family::grid, 10)).instance.data().second;
  CHECK(*std::min_element(weights.begin(), weights.end()) == 1);
  CHECK(*std::max_element(weights.begin(), weights.end()) == 20);
  CHECK(mean_of(weights, [](double x) { return x - std::floor(x); }) == 0);
  CHECK(generate(options_for(Family::grid, 10)).instance.data().second == weights);
  CHECK(generate(options_for(Family::grid, 10, 3, 2)).instance.data().second != weights);
}

TEST_CASE("the reductions give their stated optima, and a largest independent set") {
  for (const Family family : {Family::theorem_1, Family::theorem_3, Family::theorem_4,
                              Family::remark_2, Family::two_scenarios, Family::three_scenarios}) {
    CAPTURE(static_cast<int>(family));
    for (int seed = 0; seed < 6; ++seed) check_reduction(family, std::nullopt, seed);
    check_reduction(family, graph_of(2, {{0, 1}}));
    check_reduction(family, graph_of(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}}));
    check_reduction(family, graph_of(6, {{0, 1}, {0, 2}, {0, 3}, {3, 4}}));
  }
}

TEST_CASE("the reductions of the Petersen graph and of K3,3 have the optima that HiGHS found") {
  SourceGraph petersen = graph_of(10, {});
  for (int i = 0; i < 5; ++i) {
    petersen.edges.insert(petersen.edges.end(),
                          {{i, (i + 1) % 5}, {i, i + 5}, {i + 5, (i + 2) % 5 + 5}});
  }
  SourceGraph k33 = graph_of(6, {});
  for (int i = 0; i < 9; ++i) k33.edges.push_back({i / 3, 3 + i % 3});
  CHECK(check_reduction(Family::theorem_1, petersen) == about(19));
  CHECK(check_reduction(Family::theorem_3, petersen) == about(19));
  CHECK(check_reduction(Family::theorem_4, petersen) == about(29));
  CHECK(check_reduction(Family::remark_2, k33) == about(42));
}

TEST_CASE("generators refuse bad options, and sizes beyond the limits before building them") {
  const auto check_refused = [](const GenerateOptions& options, const char* code,
                                const char* words) {
    check_refusal([&] { generate(options); }, code, words);
  };
  for (int family = 0; family <= static_cast<int>(Family::remark_2); ++family) {
    CAPTURE(family);
    check_refused(options_for(static_cast<Family>(family), 2'147'483'646), "too-large", "limit");
    check_refused(options_for(static_cast<Family>(family), 0), "invalid-option", "size");
  }
  check_refused(options_for(Family::chain, 200'001), "too-large", "200001 vertices");
  check_refused(options_for(Family::chain, 2, 10'001), "too-large", "10001 scenarios");
  check_refused(options_for(Family::assignment, 1000, 10), "too-large", "11000000 weights");
  check_refused(options_for(Family::tight_clique, 3), "invalid-option", "even");
  check_refused(options_for(Family::theorem_1, 5), "invalid-option", "even");

  GenerateOptions star = options_for(Family::two_scenarios, 4);
  star.graph = graph_of(5, {{0, 1}, {2, 0}, {0, 3}, {4, 0}});
  check_refused(star, "invalid-option", "degree at most 3, and vertex \"0\"");

  GenerateOptions options = options_for(Family::theorem_3, 4);
  options.problem = Problem::spanning_tree;
  check_refused(options, "invalid-option", "maximum matching only");
  options.graph = graph_of(2, {{0, 1}, {1, 1}});
  check_refused(options, "invalid-option", "Edge 1 of the graph is a loop");
}

TEST_SUITE_END();
