#include "support/awkward.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "model/random.hpp"

namespace twostage::testing {
namespace {

using internal::Random;

std::vector<Edge> draw_edges(Random& random, int vertices, const AwkwardOptions& options) {
  const bool connected = options.problem == Problem::spanning_tree;
  const bool acyclic = options.shape == Shape::chains || options.shape == Shape::forest;
  std::vector<Edge> edges;
  if (connected || acyclic) {
    for (int vertex = 1; vertex < vertices; ++vertex) {
      const int parent = options.shape == Shape::chains ? vertex - 1 : random.below(vertex);
      if (connected || random.below(8) > 0) edges.push_back({parent, vertex});
    }
  }
  const int room = std::max(options.max_edges - static_cast<int>(edges.size()), 0);
  const int first_draw = random.below(room + 1);
  const int extra = acyclic ? first_draw / 2 : std::max(first_draw, random.below(room + 1));
  for (int i = 0; i < extra; ++i) {
    const int u = random.below(vertices);
    const int v = random.below(vertices);
    if (acyclic) {
      const bool loop = edges.empty() || random.below(3) == 0;
      edges.push_back(loop ? Edge{u, u} : edges[random.below(static_cast<int>(edges.size()))]);
    } else if (options.shape != Shape::bipartite || u == v || (u + v) % 2 == 1) {
      edges.push_back({u, v});
    } else {
      edges.push_back({std::min(u, v), std::max(u, v) - 1});
    }
  }

  std::vector<int> renamed(vertices);
  std::iota(renamed.begin(), renamed.end(), 0);
  random.shuffle(renamed);
  random.shuffle(edges);
  for (Edge& edge : edges) {
    edge = {renamed[edge.u], renamed[edge.v]};
    if (random.below(2) == 0) std::swap(edge.u, edge.v);
  }
  return edges;
}

std::vector<double> draw_probabilities(Random& random, int scenarios) {
  std::vector<double> shares(scenarios, 1);
  if (random.below(2) == 0) {
    for (double& share : shares) share = random.below(4);
    shares[random.below(scenarios)] += 1;
  }
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  for (double& share : shares) share /= total;
  return shares;
}

constexpr int weight_styles = 10;

double draw_weight(Random& random, int style, bool first) {
  constexpr std::array<double, 5> scales{1e-9, 1e-3, 1, 1e6, 1e15};
  const double unit = random.uniform();
  switch (style) {
    case 0:
      return 1;
    case 1:
      return random.below(3);
    case 2:
      return random.below(11) - 5;
    case 3:
      return unit * 1e-9;
    case 4:
      return unit * 1e15;
    case 5:
      return unit * scales[random.below(scales.size())];
    case 6:  // Tiny weights beside huge ones that are best avoided.
      return random.below(5) == 0 ? -1e15 : unit * 1e-9;
    case 7:  // Rare windfalls, as in the tight families, which defeat the approximations.
      return first ? 1 + unit : 6.0 * static_cast<int>(unit < 0.25);
    case 8:  // Near ties.
      return 1 + 1e-7 * random.below(4);
    default:
      return unit * (first ? 13 : 10);
  }
}

/// Most draws can be matched in full, since the required vertices come from a greedy matching.
void draw_required(Random& random, InstanceData& data) {
  const int style = random.below(5);
  if (style == 0) return;
  data.required.assign(data.vertex_count, false);
  std::vector<bool> matched(data.vertex_count);
  for (const auto& [u, v] : data.edges) {
    if (u == v || matched[u] || matched[v]) continue;
    matched[u] = true;
    matched[v] = true;
    data.required[u] = style != 1 || random.below(2) == 0;
    data.required[v] = style > 2;
  }
  if (random.below(10) == 0) data.required[random.below(data.vertex_count)] = true;
}

void close_weights(Random& random, double share, InstanceData& data) {
  for (auto* weights : {&data.first, &data.second}) {
    for (double& weight : *weights) {
      if (random.uniform() < share) weight = unavailable(data.sense);
    }
  }
}

}  // namespace

Instance awkward_instance(std::uint64_t seed, const AwkwardOptions& options) {
  Random random(seed);
  InstanceData data;
  data.problem = options.problem;
  if (data.problem != Problem::matching && random.below(2) == 0) data.sense = Sense::min;
  const int first_draw = random.below(options.max_vertices);
  data.vertex_count = 1 + std::max(first_draw, random.below(options.max_vertices));
  data.edges = draw_edges(random, data.vertex_count, options);
  data.probabilities = draw_probabilities(random, 1 + random.below(options.max_scenarios));

  const int style = random.below(weight_styles);
  for (const Edge& edge : data.edges) {
    const bool huge_loop = edge.u == edge.v && random.below(2) == 0;
    data.first.push_back(huge_loop ? 1e15 : draw_weight(random, style, true));
    for (std::size_t scenario = 0; scenario < data.probabilities.size(); ++scenario) {
      data.second.push_back(huge_loop ? 1e15 : draw_weight(random, style, false));
    }
  }
  if (data.problem == Problem::full_matching) draw_required(random, data);
  close_weights(random, options.most_unavailable * (1 + random.below(3)) / 3, data);
  return Instance(std::move(data));
}

}  // namespace twostage::testing
