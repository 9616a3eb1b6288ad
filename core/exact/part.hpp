#pragma once

#include <utility>
#include <vector>

#include "model/gains.hpp"
#include "search/incumbent.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// A piece of an instance that can be solved alone, as ProblemRules::label_parts finds them.
///
/// It is always a maximisation without loops, over the relevant_scenarios(). An edge that may be
/// left out has no weight below 0; any other may be negative or `impossible`. Each scenario alone
/// has a solution.
struct Part : Instance {
  explicit Part(InstanceData data) : Instance(std::move(data), Unchecked{}) {}

  /// p_s w_s
  double worth(int edge, int scenario) const {
    return weighted(probability(scenario), second(edge, scenario));
  }

  /// Whether the objective is the plain expectation.
  bool neutral() const { return risk.tail == 1; }

  Risk risk;
  std::vector<int> source_vertex;  ///< Each vertex's index in the instance.
  std::vector<int> source_edge;    ///< Each edge's index in the instance.
  EdgeSet candidates;              ///< The edges that Claim 2 leaves to the first stage.
};

/// The instance's independent parts. Its optimum is the sum of theirs, negated when minimising.
/// Only expectations add up, so under a risk there is one part.
std::vector<Part> split_into_parts(const Instance& instance, const Risk& risk = {});

/// The plan as a part's best so far, valued by the part's objective.
Incumbent make_incumbent(const Part& part, const Plan& plan);

struct VertexShare {
  double share = 0;
  bool optional = false;  ///< Whether the vertex may do without an edge.
};

/// The total, rounded up, if in every scenario each vertex gets its share of its heaviest edge.
/// It bounds the expectation, and so the objective under any risk.
double heaviest_edge_bound(const Part& part, const std::vector<VertexShare>& shares);

}  // namespace twostage::internal
