#include "problems/matching/sparse/formulation.hpp"

#include <algorithm>
#include <utility>

#include "model/gains.hpp"
#include "model/graph.hpp"

namespace twostage::internal::sparse {
namespace {

bool is_usable(const Part& part, int edge, int scenario) {
  const auto [u, v] = part.edge(edge);
  if (!is_available(part.second(edge, scenario))) return false;
  return part.worth(edge, scenario) > 0 || part.required(u) || part.required(v);
}

}  // namespace

std::size_t Formulation::count_later_columns(const Part& part) {
  std::size_t count = 0;
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    for (int s = 0; s < part.scenario_count(); ++s) count += is_usable(part, edge, s) ? 1 : 0;
  }
  return count;
}

Formulation::Formulation(const Part& part) : part_(part), cover_column_(part.vertex_count(), none) {
  // Each edge's columns, as pairs of a stage and a column. The first stage comes before scenario 0.
  constexpr int kFirstStage = -1;
  std::vector<int> first_column(part.edge_count(), none);
  for (const int edge : part.candidates) first_column[edge] = program_.add_column(part.first(edge));
  linear::Lists<std::pair<int, int>> columns;
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    columns.add_list();
    if (first_column[edge] != none) columns.add(edge, {kFirstStage, first_column[edge]});
    for (int s = 0; s < part.scenario_count(); ++s) {
      if (is_usable(part, edge, s))
        columns.add(edge, {s, program_.add_column(part.worth(edge, s))});
    }
  }

  const std::size_t most_rows =
      std::min<std::size_t>(part.vertex_count() * (part.scenario_count() + 1UL),
                            2 * columns.room() + part.vertex_count());
  program_.rows.reserve(most_rows, 2 * columns.room() + most_rows);
  const Adjacency adjacency(part);
  linear::Terms first_row;
  std::vector<linear::Terms> rows(part.scenario_count());
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    for (const auto& arc : adjacency.arcs(vertex)) {
      for (const auto& [stage, column] : columns[arc.edge]) {
        (stage == kFirstStage ? first_row : rows[stage]).push_back({column, 1});
      }
    }
    add_first_stage_row(vertex, first_row);
    for (linear::Terms& terms : rows) {
      if (cover_column_[vertex] != none) terms.push_back({cover_column_[vertex], 1});
      if (part.required(vertex)) {
        program_.add_row(linear::span_of(terms), {1, 1});
      } else if (terms.size() > 1) {
        program_.add_row(linear::span_of(terms), {0, 1});
      }
      terms.clear();
    }
  }
}

/// Gives the vertex its z, and empties `terms`, which are its x.
void Formulation::add_first_stage_row(int vertex, linear::Terms& terms) {
  if (terms.empty()) return;
  coverable_.push_back(vertex);
  cover_column_[vertex] = terms[0].index;
  if (terms.size() > 1) {
    cover_column_[vertex] = program_.add_column(0);
    terms.push_back({cover_column_[vertex], -1});
    program_.add_row(linear::span_of(terms), {0, 0});
  }
  terms.clear();
}

std::vector<double> Formulation::point_of(const Plan& plan) const {
  const auto taken = [](const EdgeSet& edges, int edge) {
    return std::binary_search(edges.begin(), edges.end(), edge) ? 1.0 : 0.0;
  };
  std::vector<double> point;
  for (const int edge : part_.candidates) point.push_back(taken(plan.first, edge));
  for (int edge = 0; edge < part_.edge_count(); ++edge) {
    for (int s = 0; s < part_.scenario_count(); ++s) {
      if (is_usable(part_, edge, s)) point.push_back(taken(plan.second[s], edge));
    }
  }
  point.resize(program_.column_count());
  for (std::size_t at = 0; at < part_.candidates.size(); ++at) {
    if (point[at] == 0) continue;
    const auto [u, v] = part_.edge(part_.candidates[at]);
    point[cover_column_[u]] = point[cover_column_[v]] = 1;
  }
  return point;
}

bool Formulation::has_whole_cover(const std::vector<double>& point) const {
  return std::none_of(coverable_.begin(), coverable_.end(), [&](int vertex) {
    return linear::is_fractional(point[cover_column_[vertex]]);
  });
}

std::vector<bool> Formulation::round(const std::vector<double>& point) const {
  std::vector<bool> cover(part_.vertex_count());
  const auto share = [&](int vertex) { return point[cover_column_[vertex]]; };
  if (has_whole_cover(point)) {
    for (const int vertex : coverable_) cover[vertex] = share(vertex) > 0.5;
    return cover;
  }
  std::vector<std::pair<double, int>> order;
  for (int at = 0; at < static_cast<int>(part_.candidates.size()); ++at) {
    if (point[at] > 1e-3) order.emplace_back(-point[at], part_.candidates[at]);
  }
  std::sort(order.begin(), order.end());
  for (const auto& [value, edge] : order) {
    const auto [u, v] = part_.edge(edge);
    if (cover[u] || cover[v] || share(u) + share(v) <= 1) continue;
    cover[u] = true;
    cover[v] = true;
  }
  return cover;
}

}  // namespace twostage::internal::sparse
