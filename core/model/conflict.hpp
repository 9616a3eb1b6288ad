#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// Edges that no solution holds together.
struct Conflict {
  enum class Kind : std::uint8_t { loop, shared_vertex, cycle };

  Kind kind;
  EdgeSet edges;  ///< The loop, the two edges that meet, or the cycle in walking order.
  int vertex;     ///< Where the loop is, the edges meet or the cycle starts.
};

/// Why no feasible plan has this first stage, or nothing if one has. The edges must exist and
/// be distinct.
std::optional<Conflict> find_conflict(const Instance& instance, const EdgeSet& first);

std::string conflict_text(const Instance& instance, const Conflict& conflict);

/// The edges in ascending order. Throws Error if one does not exist or is listed twice.
EdgeSet checked_edges(const Instance& instance, EdgeSet edges);

/// Like checked_edges, and also throws Error "infeasible" on a conflict.
EdgeSet checked_first_stage(const Instance& instance, EdgeSet first);

}  // namespace twostage::internal
