#include "model/obstacles.hpp"

#include <vector>

#include "model/gains.hpp"
#include "model/rules.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

/// `now` has, by edge, a gain that is available if the edge may still be taken now.
std::optional<Obstacle> first_obstacle(const Instance& instance, const EdgeSet& fixed,
                                       const std::vector<double>& now) {
  std::optional<EdgeSet> previous;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    EdgeSet usable;
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      const bool open = !now.empty() && is_available(now[edge]);
      if (open || is_available(instance.second(edge, scenario))) usable.push_back(edge);
    }
    if (usable == previous && !instance.has_penalties()) continue;
    if (auto obstacle = rules_of(instance).find_obstacle(instance, fixed, usable, scenario)) {
      obstacle->scenario = scenario;
      return obstacle;
    }
    previous = usable;
  }
  return std::nullopt;
}

/// For an obstacle in which some vertex has other than one place, so that counting heads misleads.
std::optional<std::string> shortage_text(const Instance& instance, const Obstacle& obstacle) {
  const auto places_of = [&](const std::vector<int>& vertices) {
    double places = 0;
    for (const int vertex : vertices) places += static_cast<double>(instance.capacity(vertex));
    return places;
  };
  const double needed = places_of(obstacle.vertices);
  const bool single = needed == static_cast<double>(obstacle.vertices.size());
  if (single && places_of(obstacle.partners) == static_cast<double>(obstacle.partners.size())) {
    return std::nullopt;
  }
  const std::string who = list_text(instance.data(), obstacle.vertices, vertex_text);
  const std::string partners = list_text(instance.data(), obstacle.partners, vertex_text);
  if (single) return who + " must be matched, but too few places are free at " + partners;
  return who + " must fill " + number_text(needed) + " places, but too few partners are available" +
         (partners.empty() ? "" : ": only " + partners);
}

std::string cause_text(const InstanceData& data, const Obstacle& obstacle) {
  const std::string vertices = list_text(data, obstacle.vertices, vertex_text);
  const std::string partners = list_text(data, obstacle.partners, vertex_text);
  const std::size_t count = obstacle.partners.size();
  const std::string only =
      "only " + std::to_string(count) + (count == 1 ? " partner" : " partners");
  switch (obstacle.kind) {
    case Obstacle::Kind::too_few_partners:
      if (count == 0) return vertices + " must be matched but has no available partner";
      return vertices + " must be matched but have " + only + " between them: " + partners;
    case Obstacle::Kind::odd_groups:
      if (count == 0) return vertices + " must be paired among themselves but are odd in number";
      return vertices + " must be matched but form " + std::to_string(count + 1) +
             " groups of odd size, with " + only + " outside them: " + partners;
    case Obstacle::Kind::cut_off:
      break;
  }
  return vertices + (obstacle.vertices.size() == 1 ? " is" : " are") +
         " cut off from the rest of the graph";
}

}  // namespace

std::optional<Obstacle> find_obstacle(const Instance& instance) {
  return first_obstacle(instance, {}, first_gains(instance));
}

std::optional<Obstacle> find_obstacle(const Instance& instance, const EdgeSet& first) {
  return first_obstacle(instance, first, {});
}

std::string obstacle_text(const Instance& instance, const Obstacle& obstacle) {
  return "In scenario " + scenario_text(instance.data(), obstacle.scenario) + ", " +
         shortage_text(instance, obstacle).value_or(cause_text(instance.data(), obstacle)) + ".";
}

void check_each_scenario(const Instance& instance) {
  if (const auto obstacle = find_obstacle(instance)) {
    throw Error("infeasible", "The instance has no plan. " + obstacle_text(instance, *obstacle));
  }
}

void refuse_first_stage(const Instance& instance, const EdgeSet& first) {
  check_each_scenario(instance);
  std::string message = "No plan has this first stage.";
  if (const auto obstacle = find_obstacle(instance, first)) {
    message += " " + obstacle_text(instance, *obstacle);
  }
  throw Error("infeasible", message);
}

void refuse_pins(const Instance& instance, const Pins& pins) {
  check_each_scenario(instance);
  const auto named = [&](const EdgeSet& edges) {
    return list_text(instance.data(), edges, edge_text);
  };
  std::string message = "No plan";
  if (!pins.take.empty()) message += " takes " + named(pins.take) + " now";
  if (!pins.take.empty() && !pins.avoid.empty()) message += ", and";
  if (!pins.avoid.empty()) message += " does without " + named(pins.avoid) + " now";
  message += ".";
  std::vector<double> now = first_gains(instance);
  for (const int edge : pins.avoid) now[edge] = impossible;
  if (const auto obstacle = first_obstacle(instance, pins.take, now)) {
    message += " " + obstacle_text(instance, *obstacle);
  }
  throw Error("infeasible", message);
}

}  // namespace twostage::internal
