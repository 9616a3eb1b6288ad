#include "model/accurate_sum.hpp"
#include "twostage/plan.hpp"

namespace twostage {
namespace {

using internal::AccurateSum;

AccurateSum sum_now(const Instance& instance, const EdgeSet& edges) {
  AccurateSum sum;
  for (const int edge : edges) sum.add(instance.first(edge));
  return sum;
}

AccurateSum sum_later(const Instance& instance, const EdgeSet& edges, int scenario) {
  AccurateSum sum;
  for (const int edge : edges) sum.add(instance.second(edge, scenario));
  return sum;
}

}  // namespace

double first_stage_weight(const Instance& instance, const EdgeSet& edges) {
  return sum_now(instance, edges).value();
}

double scenario_weight(const Instance& instance, const EdgeSet& edges, int scenario) {
  return sum_later(instance, edges, scenario).value();
}

double expected_value(const Instance& instance, const Plan& plan) {
  AccurateSum sum = sum_now(instance, plan.first);
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    sum.add(sum_later(instance, plan.second[scenario], scenario), instance.probability(scenario));
  }
  return sum.value();
}

}  // namespace twostage
