#include "twostage/instance.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/accurate_sum.hpp"
#include "model/limits.hpp"
#include "model/places.hpp"
#include "model/rules.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage {
namespace {

using internal::edge_text;
using internal::number_text;

[[noreturn]] void refuse(const std::string& message) { throw Error("invalid-instance", message); }

void check_shape(const InstanceData& data) {
  const std::size_t edges = data.edges.size();
  const std::size_t scenarios = data.probabilities.size();
  internal::check_size(data.vertex_count, static_cast<double>(edges),
                       static_cast<double>(scenarios));
  if (data.vertex_count < 0) refuse("The number of vertices is negative.");
  if (scenarios == 0) refuse("An instance needs at least one scenario.");
  if (data.first.size() != edges || data.second.size() != edges * scenarios) {
    refuse("Every edge needs one first-stage weight and one weight for each scenario.");
  }
  const auto none_or = [](std::size_t size, std::size_t all) { return size == 0 || size == all; };
  if (!none_or(data.vertex_names.size(), data.vertex_count)) {
    refuse("Either every vertex has a name or none has.");
  }
  if (!none_or(data.scenario_names.size(), scenarios)) {
    refuse("Either every scenario has a name or none has.");
  }
  if (!none_or(data.required.size(), data.vertex_count)) {
    refuse("`required` must be empty, or have one entry for each vertex.");
  }
  for (std::size_t edge = 0; edge < edges; ++edge) {
    for (const int end : {data.edges[edge].u, data.edges[edge].v}) {
      if (end >= 0 && end < data.vertex_count) continue;
      refuse("Edge " + std::to_string(edge) + " ends at vertex " + std::to_string(end) +
             ", but there are " + std::to_string(data.vertex_count) + " vertices.");
    }
  }
}

void check_probabilities(const std::vector<double>& probabilities) {
  internal::AccurateSum total;
  for (std::size_t scenario = 0; scenario < probabilities.size(); ++scenario) {
    const double probability = probabilities[scenario];
    if (!std::isfinite(probability) || probability < 0) {
      refuse("The probability of scenario " + std::to_string(scenario) + " is " +
             number_text(probability) + "; it must be between 0 and 1.");
    }
    total.add(probability);
  }
  if (!(std::abs(total.value() - 1) <= internal::probability_tolerance)) {
    refuse("The probabilities sum to " + number_text(total.value()) + ", not 1.");
  }
}

[[noreturn]] void refuse_weight(const InstanceData& data, int edge, const std::string& stage,
                                double weight) {
  refuse("The weight of " + edge_text(data, edge) + " in " + stage + " is " + number_text(weight) +
         "; weights must be finite numbers, or unavailable.");
}

void check_weights(const InstanceData& data) {
  const std::size_t scenarios = data.probabilities.size();
  double total = 0;
  for (int edge = 0; edge < static_cast<int>(data.edges.size()); ++edge) {
    double largest = 0;
    const auto admit = [&](double weight) {
      if (std::isfinite(weight)) largest = std::max(largest, std::abs(weight));
      return std::isfinite(weight) || weight == unavailable(data.sense);
    };
    if (!admit(data.first[edge])) refuse_weight(data, edge, "the first stage", data.first[edge]);
    for (std::size_t scenario = 0; scenario < scenarios; ++scenario) {
      const double weight = data.second[edge * scenarios + scenario];
      if (!admit(weight)) refuse_weight(data, edge, "scenario " + std::to_string(scenario), weight);
    }
    total += largest;
    if (total > internal::max_total_weight) {
      refuse("The weights are too large to add safely: by " + edge_text(data, edge) +
             " their magnitudes sum past " + number_text(internal::max_total_weight) +
             ". Use a larger unit.");
    }
  }
}

}  // namespace

Instance::Instance(InstanceData data) : data_(std::move(data)) {
  check_shape(data_);
  check_probabilities(data_.probabilities);
  check_weights(data_);
  if (internal::rules_of(data_.problem).has_places()) internal::check_places(data_);
  internal::rules_of(data_.problem).check(data_);
  required_ = internal::rules_of(data_.problem).required_vertices(data_);
  if (!internal::rules_of(data_.problem).has_places()) return;
  has_capacities_ = std::any_of(data_.capacity.begin(), data_.capacity.end(),
                                [](std::int64_t places) { return places != 1; });
  has_penalties_ = internal::any_penalty(data_);
}

Instance::Instance(InstanceData data, Unchecked /*tag*/)
    : data_(std::move(data)),
      required_(internal::rules_of(data_.problem).required_vertices(data_)) {}

}  // namespace twostage
