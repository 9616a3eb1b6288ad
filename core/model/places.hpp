#pragma once

#include <cstdint>
#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

// A vertex of a matching has places, as many as its capacity, and each chosen edge fills one. A
// penalty is the price of a place that a scenario leaves empty.
namespace twostage::internal {

inline std::int64_t capacity_in(const InstanceData& data, int vertex) {
  return data.capacity.empty() ? 1 : data.capacity[vertex];
}

/// Whether every vertex has one place, and no penalty.
inline bool is_plain(const Instance& instance) {
  return !instance.has_capacities() && !instance.has_penalties();
}

bool any_penalty(const InstanceData& data);

/// Throws Error, naming the vertex or the edge, unless the capacities and penalties are valid.
void check_places(const InstanceData& data);

/// The expected penalty. It is infinite if any scenario needs the places filled.
double mean_penalty(const Instance& instance, int vertex);

/// What the places that these edges leave empty add to the scenario's outcome: a cost when
/// minimising, and so a negative weight when maximising.
double penalty_weight(const Instance& instance, const EdgeSet& first, const EdgeSet& added,
                      int scenario);

}  // namespace twostage::internal
