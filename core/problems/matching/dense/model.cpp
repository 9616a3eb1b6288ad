#include "problems/matching/dense/model.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include "model/accurate_sum.hpp"
#include "model/graph.hpp"

namespace twostage::internal::dense {
namespace {

/// A side is covered whole if the other has as many required vertices.
std::vector<bool> covered_by_all(const Part& part,
                                 const std::optional<std::vector<std::uint8_t>>& sides) {
  std::vector<bool> required(part.vertex_count());
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    required[vertex] = part.required(vertex);
  }
  if (!sides) return required;
  std::array<int, 2> spare{};
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    const int side = (*sides)[vertex];
    spare[side] += 1;
    spare[1 - side] -= required[vertex] ? 1 : 0;
  }
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    if (spare[(*sides)[vertex]] <= 0) required[vertex] = true;
  }
  return required;
}

}  // namespace

MatchingModel::MatchingModel(const Part& source, const Settings& chosen)
    : MatchingModel(source, chosen, bipartition(Adjacency(source))) {}

MatchingModel::MatchingModel(const Part& source, const Settings& chosen, const Sides& sides)
    : part(source),
      settings(chosen),
      risk(part.data().probabilities, part.risk),
      vertex_count(part.vertex_count()),
      groups((part.scenario_count() + kLanes - 1) / kLanes),
      width(groups * kLanes),
      bipartite(sides.has_value()),
      order(vertex_count),
      required(covered_by_all(part, sides)),
      any_required(std::find(required.begin(), required.end(), true) != required.end()),
      scaling(part, risk, required, settings.units),
      links(part.edge_count()),
      links_at(vertex_count),
      candidates_at(vertex_count) {
  for (int s = 0; s < part.scenario_count(); ++s) {
    cost_factor.push_back(scaling.probability[s] / scaling.mass[s]);
    mass_factor.push_back(cost_factor[s] > 0 ? 1 / cost_factor[s] : 0);
  }
  list_links(sides);
  list_candidates();
}

void MatchingModel::list_links(const Sides& sides) {
  std::iota(order.begin(), order.end(), 0);
  if (sides) {
    std::stable_partition(order.begin(), order.end(), [&](int v) { return (*sides)[v] == 0; });
  }
  std::vector<int> degrees(vertex_count);
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    const auto [u, v] = part.edge(edge);
    links[edge] = (sides ? (*sides)[u] == 0 : u < v) ? Link{u, v, edge} : Link{v, u, edge};
    ++degrees[u];
    ++degrees[v];
  }
  for (int vertex = 0; vertex < vertex_count; ++vertex) links_at[vertex].reserve(degrees[vertex]);
  for (const auto& [near, far, edge] : links) {
    links_at[near].push_back({edge, far});
    links_at[far].push_back({edge, near});
  }
}

void MatchingModel::list_candidates() {
  // Probabilities sum to 1 only nearly. An expectation counts the first stage once all the same,
  // whereas a risk weighs it as part of each outcome.
  AccurateSum probabilities;
  for (const double q : risk.worst_probabilities(std::vector<double>(part.scenario_count()))) {
    probabilities.add(q);
  }
  const double later = probabilities.value();
  const double now = risk.neutral() ? 1 : later;

  candidates.reserve(part.candidates.size());
  for (const int edge : part.candidates) {
    const auto [u, v] = part.edge(edge);
    const double gain = now * part.first(edge) - later * (scaling.shift[u] + scaling.shift[v]);
    candidates_at[u].push_back({static_cast<int>(candidates.size()), v});
    candidates_at[v].push_back({static_cast<int>(candidates.size()), u});
    candidates.push_back({u, v, std::max(kLeastCost, gain / scaling.unit)});
  }

  AccurateSum shifts;
  double magnitude = 0;
  for (const double shift : scaling.shift) {
    shifts.add(shift);
    magnitude += std::abs(shift);
  }
  offset = later * shifts.value() + 6 * std::numeric_limits<double>::epsilon() * magnitude;
}

void MatchingModel::masses(const std::vector<double>& probabilities,
                           std::vector<double>& by_lane) const {
  by_lane.assign(width, 0);
  for (int s = 0; s < part.scenario_count(); ++s) {
    const bool moves = !risk.neutral() && scaling.probability[s] > 0;
    by_lane[s] = moves ? probabilities[s] * mass_factor[s] : scaling.mass[s];
  }
}

}  // namespace twostage::internal::dense
