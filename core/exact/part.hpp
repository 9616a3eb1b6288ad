#pragma once

#include <utility>
#include <vector>

#include "exact/incumbent.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// A piece of an instance that can be solved alone, as ProblemRules::label_parts finds them.
///
/// It is always a maximisation without loops, and has no scenario of probability 0. In a matching
/// part no weight is negative, since such an edge would be left out.
struct Part : Instance {
  explicit Part(InstanceData data) : Instance(std::move(data)) {}

  /// p_s w_s
  double worth(int edge, int scenario) const {
    return probability(scenario) * second(edge, scenario);
  }

  std::vector<int> source_vertex;  ///< Each vertex's index in the instance.
  std::vector<int> source_edge;    ///< Each edge's index in the instance.
  EdgeSet candidates;              ///< The edges that Claim 2 leaves to the first stage.
};

/// The instance's independent parts. Its optimum is the sum of theirs, negated when minimising.
std::vector<Part> split_into_parts(const Instance& instance);

/// The plan as a part's best so far.
Incumbent make_incumbent(const Part& part, const Plan& plan);

/// The total, rounded up, if in every scenario each vertex gets this share of its heaviest edge.
double heaviest_edge_bound(const Part& part, const std::vector<double>& shares);

}  // namespace twostage::internal
