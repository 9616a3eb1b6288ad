#include "problems/matching/rounding.hpp"

#include <algorithm>
#include <utility>

#include "problems/matching/oracle/oracle.hpp"

namespace twostage::internal {
namespace {

constexpr std::size_t kMostRemembered = 1U << 16U;

std::uint64_t fingerprint(const std::vector<bool>& cover) {
  std::uint64_t hash = 0;
  for (const bool covered : cover) {
    hash = (hash ^ (hash >> 29U)) * 0x9E3779B97F4A7C15U + (covered ? 2 : 1);
  }
  return hash;
}

}  // namespace

std::vector<bool> cover_of(const Instance& instance, const EdgeSet& edges) {
  std::vector<bool> cover(instance.vertex_count());
  for (const int edge : edges) {
    cover[instance.edge(edge).u] = true;
    cover[instance.edge(edge).v] = true;
  }
  return cover;
}

Rounding::Rounding(const Part& part)
    : part_(part), completer_(part), exclusion_{std::vector<bool>(part.vertex_count()), 0, false} {}

std::optional<EdgeSet> Rounding::best_inside(const std::vector<bool>& cover) {
  std::vector<double> gains(part_.edge_count(), impossible);
  for (const int edge : part_.candidates) {
    if (cover[part_.edge(edge).u] && cover[part_.edge(edge).v]) gains[edge] = part_.first(edge);
  }
  std::vector<bool> required(cover.size());
  bool differs = false;
  for (int vertex = 0; vertex < part_.vertex_count(); ++vertex) {
    required[vertex] = cover[vertex] && part_.required(vertex);
    differs = differs || required[vertex] != part_.required(vertex);
  }
  if (!differs) return completer_.oracle().try_complete(gains, {});
  const std::unique_ptr<Oracle> oracle = make_covering_oracle(part_, required);
  if (budget_ != nullptr) oracle->limit_by(*budget_);
  return oracle->try_complete(gains, {});
}

bool Rounding::each_scenario_allows(const std::vector<Choice>& choices) {
  const auto neither_end = [&](int edge, Choice choice) {
    return choices[part_.edge(edge).u] != choice && choices[part_.edge(edge).v] != choice;
  };
  std::vector<double> gains(part_.edge_count());
  for (int s = 0; s < part_.scenario_count(); ++s) {
    for (int edge = 0; edge < part_.edge_count(); ++edge) {
      const bool usable = is_available(part_.second(edge, s)) && neither_end(edge, Choice::now);
      gains[edge] = usable ? 0 : impossible;
    }
    for (const int edge : part_.candidates) {
      if (neither_end(edge, Choice::later)) gains[edge] = 0;
    }
    if (!completer_.oracle().try_complete(gains, {})) return false;
  }
  return true;
}

void Rounding::evaluate(const std::vector<bool>& cover, Incumbent& incumbent) {
  const std::optional<EdgeSet> first = best_inside(cover);
  const std::optional<Plan> plan = first ? completer_.try_complete(*first) : std::nullopt;
  if (!plan) return;
  Incumbent found = make_incumbent(part_, *plan);
  if (found.value() > excluded_value_) {
    excluded_value_ = found.value();
    exclusion_ = {cover_of(part_, plan->first), 2 * static_cast<int>(plan->first.size())};
  }
  incumbent.offer(std::move(found));
}

void Rounding::try_cover(const std::vector<bool>& cover, Incumbent& incumbent) {
  if (tried_.size() >= kMostRemembered) tried_.clear();
  if (tried_.insert(fingerprint(cover)).second) evaluate(cover, incumbent);
}

}  // namespace twostage::internal
