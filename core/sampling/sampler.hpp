#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/budget.hpp"
#include "model/random.hpp"
#include "twostage/sample.hpp"

namespace twostage::internal {

/// What a seed's draws are for. Each use has a stream of its own, so that a plan is never tested on
/// the scenarios that it was made from.
enum class Stream : std::uint8_t { planning, testing };

/// An endless stream of independent scenarios. It refers to the instance, which must outlive it.
class Sampler {
 public:
  /// Throws Error if the options are not valid.
  Sampler(const Instance& instance, const SampleOptions& options, Stream stream);

  /// The instance with the next `count` draws as its equally likely scenarios.
  Instance draw(int count);

  /// The same problem, but a scenario that is drawn twice appears once with twice the probability.
  Instance draw_merged(int count);
  /// Nothing if the budget is interrupted on the way.
  std::optional<Instance> draw_merged(int count, Budget& budget);

 private:
  int draw_own_scenario();
  void draw_from_model(const ScenarioModel& model, int scenario, InstanceData& data);
  double draw_noise(const ScenarioModel& model);
  InstanceData without_scenarios() const;
  Instance with_own_scenarios(const std::vector<int>& scenarios,
                              std::vector<double> probabilities) const;

  const Instance& instance_;
  std::optional<ScenarioModel> model_;
  Random random_;
  std::vector<double> cumulative_;  ///< Of the instance's own probabilities.
  std::vector<double> centres_;     ///< By edge, the model's mean weight.
  std::vector<double> penalties_;   ///< By vertex, the model's penalty; empty if there are none.
};

}  // namespace twostage::internal
