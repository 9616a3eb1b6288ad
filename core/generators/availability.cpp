#include "generators/availability.hpp"

#include <utility>
#include <vector>

#include "model/rules.hpp"

namespace twostage::internal {
namespace {

/// One with the most edges. The gains are distinct, so the oracle's way with ties plays no part.
EdgeSet random_solution(const InstanceData& data, Problem problem, Random& random) {
  std::vector<double> gains(data.edges.size());
  for (double& gain : gains) gain = data.vertex_count + random.uniform();
  const Instance graph({problem, Sense::max, data.vertex_count, data.edges, {1}, gains, gains, {}});
  return make_oracle(graph)->complete(gains, {});
}

void require_no_more_than(const EdgeSet& matching, InstanceData& data) {
  const std::vector<bool> usual = rules_of(data.problem).required_vertices(data);
  std::vector<bool> required(data.vertex_count);
  for (const int edge : matching) {
    for (const int end : {data.edges[edge].u, data.edges[edge].v}) required[end] = usual[end];
  }
  if (required != usual) data.required = std::move(required);
}

/// The edges that must stay available now.
EdgeSet reserve_solution(InstanceData& data, bool some_go, Random& random) {
  switch (data.problem) {
    case Problem::full_matching: {
      EdgeSet matching = random_solution(data, Problem::matching, random);
      require_no_more_than(matching, data);
      return matching;
    }
    case Problem::spanning_tree:
      return some_go ? random_solution(data, Problem::spanning_tree, random) : EdgeSet{};
    case Problem::matching:
      break;
  }
  return {};
}

}  // namespace

void draw_availability(InstanceData& data, double chance, Random& random) {
  const EdgeSet reserved = reserve_solution(data, chance > 0, random);
  if (chance == 0) return;
  const std::vector<double> first = data.first;
  for (std::vector<double>* weights : {&data.first, &data.second}) {
    for (double& weight : *weights) {
      if (random.uniform() < chance) weight = unavailable(data.sense);
    }
  }
  for (const int edge : reserved) data.first[edge] = first[edge];
}

}  // namespace twostage::internal
