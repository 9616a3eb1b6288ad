#pragma once

#include <cstdint>

#include "twostage/instance.hpp"

namespace twostage::testing {

enum class Shape : std::uint8_t { any, bipartite, chains, forest };

struct AwkwardOptions {
  Problem problem = Problem::matching;
  Shape shape =
      Shape::any;  ///< Of a matching instance; a spanning-tree graph is any connected one.
  int max_vertices = 7;
  int max_edges = 10;
  int max_scenarios = 4;
  /// By seed, up to this share of the weights is unavailable. There may then be no plan.
  double most_unavailable = 0;
};

/// A small instance that is hard on a solver. By seed it has ties, zeros, negative weights, weights
/// from 1e-9 to 1e15, zero probabilities, loops, parallel edges, isolated vertices, either sense.
/// A full matching has required vertices by the default rule, on one side, or anywhere.
/// Chains and forests come in shuffled order, in several components.
Instance awkward_instance(std::uint64_t seed, const AwkwardOptions& options = {});

}  // namespace twostage::testing
