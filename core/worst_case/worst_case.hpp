#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>

#include "experiment/contender.hpp"
#include "twostage/generate.hpp"

namespace twostage::internal {

/// An instance, and the method's value on it over its proven optimum.
struct Specimen {
  InstanceData data;
  double ratio = 1;
};

struct WorstCaseProgress {
  const Specimen& worst;
  int tries;
  double seconds;
};

struct WorstCaseOptions {
  Problem problem = Problem::matching;
  int scenarios = 2;
  /// Vertices a side for matchings, and in all for trees. By default, enough for Theorem 6's star.
  std::optional<int> size;
  std::uint64_t seed = 1;
  int tries = 60'000;
  double time_limit = std::numeric_limits<double>::infinity();  ///< Seconds.
  /// Called when the worst instance changes, and every 50 ms. Return false to stop the search.
  std::function<bool(const WorstCaseProgress&)> on_progress;
};

/// Searches for the instance on which the method has its lowest ratio, and simplifies it.
///
/// The instances are maximisations on a complete graph, with equally likely scenarios and whole
/// weights. The search is simulated annealing over the weights, begun afresh several times. It ends
/// early at a ratio that cannot be beaten: the method's guarantee, or 0. The clock only ever stops
/// it, so without a time limit one seed gives one instance.
Specimen find_worst_case(const Contender& method, const WorstCaseOptions& options);

/// Names the vertices with letters, and those of a matching's second side with numbers.
Generated present(InstanceData data);

}  // namespace twostage::internal
