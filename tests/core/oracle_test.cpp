#include <algorithm>
#include <numeric>
#include <ostream>

#include "model/random.hpp"
#include "problems/matching/oracle/blossom.hpp"
#include "problems/matching/oracle/hungarian.hpp"
#include "problems/spanning_tree/edge_order.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"

using namespace twostage;
using namespace twostage::testing;
using internal::Random;

namespace {

/// Few distinct weights make ties and blossoms; the last two styles mix scales and signs.
double draw_weight(Random& random, int style) {
  const double unit = random.uniform();
  if (style == 0) return 1;
  if (style == 1) return 5 + random.below(3);
  if (style == 2) return unit;
  if (style == 3) return 100 + unit;
  return style == 4 ? unit * (random.below(4) == 0 ? 1e15 : 1e-9) : unit - 0.3;
}

/// One scenario. In a bipartite graph the even vertices face the odd ones.
Instance random_graph(int seed, int vertices, int edges, bool bipartite) {
  Random random(seed);
  std::vector<Row> rows;
  for (int edge = 0; edge < edges; ++edge) {
    const int u = random.below(vertices);
    int v = random.below(vertices);
    if (bipartite && (u + v) % 2 == 0) v = v > 0 ? v - 1 : 1;
    rows.push_back({u, v, 0, {draw_weight(random, seed % 6)}});
  }
  return instance_of(rows);
}

/// The heaviest matching, by dynamic programming over the subsets of the vertices.
double heaviest_matching(const Instance& instance) {
  std::vector<double> best(1U << instance.vertex_count());
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const auto [u, v] = instance.edge(edge);
    const unsigned ends = (1U << u) ^ (1U << v);
    const double weight = instance.second(edge, 0);
    for (unsigned set = ends; u != v && set < best.size(); set = (set + 1) | ends) {
      best[set] = std::max(best[set], best[set ^ ends] + weight);
    }
  }
  return best.back();
}

}  // namespace

TEST_SUITE_BEGIN("oracles");

TEST_CASE("evaluate completes any first stage as well as enumeration does") {
  for_awkward(every_problem(), 300, [](const Instance& instance) {
    const Enumeration enumeration(instance);
    const std::vector<EdgeSet> stages = enumeration.first_stages();
    for (std::size_t i = 0; i < stages.size(); i += 1 + stages.size() / 4) {
      const Result result = evaluate(instance, stages[i]);
      require_sound(instance, result);
      require_equal(instance, result.value, enumeration.value_of(stages[i]));
    }
  });
}

TEST_CASE("matchings on a dozen vertices are the heaviest") {
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    const Instance instance = random_graph(seed, 9 + seed % 5, 12 + seed % 47, seed % 7 == 0);
    const Result result = evaluate(instance, {});
    require_sound(instance, result);
    require_equal(instance, result.value, heaviest_matching(instance));
  }
}

TEST_CASE("the two matching oracles agree on large bipartite graphs") {
  for (int seed = 0; seed < 36; ++seed) {
    CAPTURE(seed);
    const Instance instance = random_graph(seed, 150 + 5 * seed, 300 + 40 * seed, true);
    const EdgeSet edges =
        internal::make_blossom_oracle(instance, std::vector<bool>(instance.vertex_count()))
            ->complete(instance.data().second, {});
    const Result result = evaluate(instance, {});
    require_sound(instance, result);
    require_equal(instance, result.value, scenario_weight(instance, edges, 0));
  }
}

TEST_CASE("the matrix finds what the lists do, and the same edges where it is full") {
  int infeasible = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int rows = 1 + random.below(seed % 25 == 0 ? 90 : 9);
    const int columns = 1 + random.below(seed % 25 == 0 ? 90 : 9);
    const bool full = seed % 4 > 0;
    std::vector<Row> cells;
    std::vector<double> gains;
    for (int at = 0; at < rows * columns; ++at) {
      const int cell = full ? at : random.below(rows * columns);
      cells.push_back({cell / columns, rows + cell % columns, 0, {0}});
      gains.push_back(random.below(5) == 0 ? internal::impossible : draw_weight(random, seed % 7));
    }
    const Instance instance = instance_of(cells);
    std::vector<bool> required(instance.vertex_count());
    for (int row = 0; row < rows; ++row) required[row] = random.below(2) < seed % 3;
    const EdgeSet fixed = seed % 5 == 0 ? EdgeSet{random.below(rows * columns)} : EdgeSet{};
    const auto gain_of = [&](const EdgeSet& edges) {
      double sum = 0;
      for (const int edge : edges) sum += gains[edge];
      return sum;
    };
    const internal::Sides sides =
        internal::find_sides(instance, required).value_or(internal::Sides{});
    const auto by_lists = make_list_oracle(instance, required, sides)->try_complete(gains, fixed);
    const auto by_matrix =
        make_matrix_oracle(instance, required, sides)->try_complete(gains, fixed);
    REQUIRE(by_lists.has_value() == by_matrix.has_value());
    infeasible += static_cast<int>(!by_lists);
    if (!by_lists || !by_matrix) continue;
    REQUIRE(gain_of(*by_matrix) == about(gain_of(*by_lists)));
    if (full && seed % 7 < 2) REQUIRE(*by_matrix == *by_lists);
  }
  CHECK(infeasible > 100);
}

TEST_CASE("edges are ordered by falling gain, and ties by index") {
  internal::EdgeOrder order;
  for (int seed = 0; seed < 24; ++seed) {
    Random random(seed);
    std::vector<double> gains(seed * seed);
    for (double& gain : gains) gain = draw_weight(random, seed % 6);
    if (seed == 23) gains[7] = 1e300;
    std::vector<int> expected(gains.size());
    std::iota(expected.begin(), expected.end(), 0);
    std::stable_sort(expected.begin(), expected.end(),
                     [&](int a, int b) { return gains[a] > gains[b]; });
    std::vector<int> sorted;
    for (const auto& entry : order.sort(gains)) sorted.push_back(entry.edge);
    REQUIRE(sorted == expected);
  }
}

TEST_SUITE_END();
