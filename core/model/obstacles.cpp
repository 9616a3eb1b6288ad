#include "model/obstacles.hpp"

#include "model/gains.hpp"
#include "model/rules.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

std::optional<Obstacle> first_obstacle(const Instance& instance, const EdgeSet& fixed,
                                       bool first_stage_open) {
  std::optional<EdgeSet> previous;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    EdgeSet usable;
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      const bool now = first_stage_open && is_available(instance.first(edge));
      if (now || is_available(instance.second(edge, scenario))) usable.push_back(edge);
    }
    if (usable == previous) continue;
    if (auto obstacle = rules_of(instance).find_obstacle(instance, fixed, usable)) {
      obstacle->scenario = scenario;
      return obstacle;
    }
    previous = usable;
  }
  return std::nullopt;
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
  return first_obstacle(instance, {}, true);
}

std::optional<Obstacle> find_obstacle(const Instance& instance, const EdgeSet& first) {
  return first_obstacle(instance, first, false);
}

std::string obstacle_text(const Instance& instance, const Obstacle& obstacle) {
  return "In scenario " + scenario_text(instance.data(), obstacle.scenario) + ", " +
         cause_text(instance.data(), obstacle) + ".";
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

}  // namespace twostage::internal
