#pragma once

#include <optional>

#include "model/conflict.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

// Checks on a first stage that a caller has chosen.
namespace twostage::internal {

/// Why these edges cannot all be taken now, or nothing if they can. They must exist and be
/// distinct.
std::optional<Conflict> find_conflict(const Instance& instance, const EdgeSet& first);

/// The edges in ascending order. Throws Error if one does not exist or is listed twice.
EdgeSet checked_edges(const Instance& instance, EdgeSet edges);

/// Like checked_edges, and also throws Error "infeasible" on a conflict.
EdgeSet checked_first_stage(const Instance& instance, EdgeSet first);

/// Edges that must, and must not, be chosen now. Each list is ascending.
struct Pins {
  EdgeSet take;
  EdgeSet avoid;
};

/// Throws Error, naming the edges, if a pin is no edge or if the pins conflict. A repeat is one
/// pin.
Pins checked_pins(const Instance& instance, EdgeSet take, EdgeSet avoid);

}  // namespace twostage::internal
