#pragma once

#include <optional>
#include <string>

#include "model/conflict.hpp"
#include "model/first_stage.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

// Why there is no plan, in the user's names.
namespace twostage::internal {

/// The first scenario that has no solution even with every edge that is available now or then.
/// If there is none, a tree has a plan; a full matching may still lack a common first stage.
std::optional<Obstacle> find_obstacle(const Instance& instance);

/// The first scenario that cannot complete this first stage, which must have no conflict.
std::optional<Obstacle> find_obstacle(const Instance& instance, const EdgeSet& first);

/// A sentence, such as: In scenario "Rain", no available edge joins "Mill" to the rest.
std::string obstacle_text(const Instance& instance, const Obstacle& obstacle);

/// Throws Error "infeasible" if find_obstacle(instance) finds one.
void check_each_scenario(const Instance& instance);

/// Throws Error "infeasible" for a first stage that some scenario cannot complete.
[[noreturn]] void refuse_first_stage(const Instance& instance, const EdgeSet& first);

/// Throws Error "infeasible" for pins that no plan obeys.
[[noreturn]] void refuse_pins(const Instance& instance, const Pins& pins);

}  // namespace twostage::internal
