#include "problems/full_matching/rules.hpp"

#include <algorithm>

#include "model/places.hpp"

namespace twostage::internal {

std::vector<bool> FullMatchingRules::required_vertices(const InstanceData& data) const {
  if (!data.required.empty()) return data.required;
  if (any_penalty(data)) return std::vector<bool>(data.vertex_count);
  std::vector<bool> is_u(data.vertex_count);
  std::vector<bool> is_v(data.vertex_count);
  for (const Edge& edge : data.edges) {
    is_u[edge.u] = true;
    is_v[edge.v] = true;
  }
  const bool mixed = std::any_of(data.edges.begin(), data.edges.end(),
                                 [&](const Edge& edge) { return is_v[edge.u]; });
  if (mixed) {
    is_u.assign(data.vertex_count, true);
    return is_u;
  }
  const auto places_of = [&](const std::vector<bool>& side) {
    double places = 0;
    for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
      if (side[vertex]) places += static_cast<double>(capacity_in(data, vertex));
    }
    return places;
  };
  return places_of(is_u) <= places_of(is_v) ? is_u : is_v;
}

}  // namespace twostage::internal
