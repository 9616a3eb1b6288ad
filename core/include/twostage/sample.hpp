#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage {

enum class Noise { normal, lognormal, uniform };

/// A later weight is the edge's weight now, times 1 + markup, times a random factor of mean 1.
/// An edge that is unavailable now starts from the mean of its later weights. A penalty is its mean
/// where the vertex has an available edge, and 0 where the model draws the vertex as unavailable.
struct ScenarioModel {
  Noise noise = Noise::normal;  ///< A normal factor stops at 0, so that no weight changes sign.
  double spread = 0.3;  ///< The factor's standard deviation or, if uniform, its half-width (<= 1).
  double shared = 0;    ///< The share of the noise's variance that all edges have in common.
  double markup = 0;
  double edge_unavailable = 0;    ///< The chance that a scenario lacks an edge.
  double vertex_unavailable = 0;  ///< The chance that it lacks every edge at a vertex.
};

struct SampleOptions {
  int scenarios = 20;
  std::uint64_t seed = 1;
  /// Without one, draws are from the instance's own scenarios, by their probabilities.
  std::optional<ScenarioModel> model;
};

/// The instance with that many equally likely scenarios. One seed gives one instance everywhere.
/// Throws Error if the options are not valid.
Instance sample(const Instance& instance, const SampleOptions& options);

struct AssessOptions : SampleOptions {
  int batches = 30;  ///< Each has `scenarios` fresh draws, never those of sample() with this seed.
  double confidence = 0.95;
  double time_limit = std::numeric_limits<double>::infinity();  ///< Seconds, for all the batches.
  /// Told how many batches are done, after each and during long ones. Return false to stop.
  std::function<bool(int batches)> on_progress;
};

struct MeanEstimate {
  double mean = 0;
  double low = 0;
  double high = 0;
};

struct Assessment {
  MeanEstimate value;  ///< The first stage's true expected value.
  MeanEstimate gap;    ///< Its distance from the true optimum. The interval starts at 0.
  int batches = 0;   ///< Fewer than were asked for after a stop or the time limit, but at least 2.
  int unproven = 0;  ///< Batches in which a bound stood in for the optimum, which widens the gap.
};

/// Tests a first stage out of sample (Mak, Morton and Wood 1999). It holds one batch at a time.
/// Throws Error if the options are not valid, or if a scenario cannot complete the first stage.
Assessment assess(const Instance& instance, const EdgeSet& first,
                  const AssessOptions& options = {});

}  // namespace twostage
