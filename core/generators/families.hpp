#pragma once

#include <string>
#include <vector>

#include "generators/defaults.hpp"
#include "twostage/generate.hpp"

namespace twostage::internal {

/// The two tight families.
Generated tight_instance(const GenerateOptions& options);

/// The reductions from independent set.
Generated reduction_instance(const GenerateOptions& options);

/// An instance under construction, with equally likely scenarios.
class Draft {
 public:
  /// Checks the limits for the size to come before it takes any memory.
  Draft(Problem problem, double vertices, double edges, double scenarios);

  int add_vertex(std::string name);
  /// Adds vertices named prefix1, prefix2 and so on, and returns the index of the first.
  int add_vertices(const std::string& prefix, int count);
  /// Adds an edge that weighs nothing in any scenario, and returns its index.
  int add_edge(int u, int v, double first = 0);

  double& second(int edge, int scenario) {
    return data.second[edge * data.probabilities.size() + scenario];
  }
  int edge_count() const { return static_cast<int>(data.edges.size()); }
  int scenario_count() const { return static_cast<int>(data.probabilities.size()); }

  /// Gives up the draft's contents.
  Generated finish(std::string name);

  InstanceData data;
  std::vector<Point> positions;
};

}  // namespace twostage::internal
