#pragma once

#include <memory>
#include <optional>

#include "model/conflict.hpp"
#include "model/oracle.hpp"

// The rules of a matching with capacities or penalties are the plain ones, on the layout of
// rewrite/places.hpp. These take and give the instance's own edges and vertices.
namespace twostage::internal {

std::unique_ptr<Oracle> make_places_oracle(const Instance& instance);

/// As ProblemRules::find_obstacle.
std::optional<Obstacle> obstacle_among_places(const Instance& instance, const EdgeSet& fixed,
                                              const EdgeSet& usable, int scenario);

}  // namespace twostage::internal
