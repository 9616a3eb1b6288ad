#include "model/first_stage.hpp"

#include <algorithm>
#include <utility>

#include "model/gains.hpp"
#include "model/rules.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

std::string conflict_text(const Instance& instance, const Conflict& conflict) {
  const std::string edges = list_text(instance.data(), conflict.edges, edge_text);
  switch (conflict.kind) {
    case Conflict::Kind::loop:
      return edges + " is a loop";
    case Conflict::Kind::cycle:
      return edges + " form a cycle";
    case Conflict::Kind::unavailable:
      return edges + " is unavailable now";
    case Conflict::Kind::shared_vertex:
      break;
  }
  const std::string vertex = vertex_text(instance.data(), conflict.vertex);
  const std::int64_t places = instance.capacity(conflict.vertex);
  if (places == 0) return edges + " needs a place at " + vertex + ", which has none";
  const std::string room = places == 1 ? "" : ", which has " + std::to_string(places) + " places";
  return edges + " share vertex " + vertex + room;
}

}  // namespace

std::optional<Conflict> find_conflict(const Instance& instance, const EdgeSet& first) {
  for (const int edge : first) {
    const auto [u, v] = instance.edge(edge);
    if (u == v) return Conflict{Conflict::Kind::loop, {edge}, u};
    if (!is_available(instance.first(edge)))
      return Conflict{Conflict::Kind::unavailable, {edge}, u};
  }
  return rules_of(instance).find_conflict(instance, first);
}

EdgeSet checked_edges(const Instance& instance, EdgeSet edges) {
  std::sort(edges.begin(), edges.end());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (edges[i] < 0 || edges[i] >= instance.edge_count()) {
      throw Error("invalid-option",
                  "There is no edge " + std::to_string(edges[i]) + ": the instance has " +
                      std::to_string(instance.edge_count()) + " edges, counted from 0.");
    }
    if (i > 0 && edges[i] == edges[i - 1]) {
      throw Error("invalid-option",
                  "The first stage lists " + edge_text(instance.data(), edges[i]) + " twice.");
    }
  }
  return edges;
}

EdgeSet checked_first_stage(const Instance& instance, EdgeSet first) {
  first = checked_edges(instance, std::move(first));
  if (const auto conflict = find_conflict(instance, first)) {
    throw Error("infeasible",
                "No plan has this first stage: " + conflict_text(instance, *conflict) + ".");
  }
  return first;
}

Pins checked_pins(const Instance& instance, EdgeSet take, EdgeSet avoid) {
  const auto checked = [&](EdgeSet edges) {
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return checked_edges(instance, std::move(edges));
  };
  Pins pins{checked(std::move(take)), checked(std::move(avoid))};
  for (const int edge : pins.take) {
    if (!std::binary_search(pins.avoid.begin(), pins.avoid.end(), edge)) continue;
    throw Error("invalid-option", "The pins conflict: " + edge_text(instance.data(), edge) +
                                      " is both to be taken now and to be avoided.");
  }
  if (const auto conflict = find_conflict(instance, pins.take)) {
    throw Error("infeasible", "No plan takes all the pinned edges now: " +
                                  conflict_text(instance, *conflict) + ".");
  }
  return pins;
}

}  // namespace twostage::internal
