#pragma once

#include <vector>

#include "twostage/instance.hpp"

namespace twostage::testing {

struct Row {
  int u;
  int v;
  double first;
  std::vector<double> second;
};

/// The vertices are those up to the highest named. No probabilities means equal ones.
InstanceData data_of(const std::vector<Row>& rows, Problem problem = Problem::matching,
                     std::vector<double> probabilities = {});

inline Instance instance_of(const std::vector<Row>& rows, Problem problem = Problem::matching) {
  return Instance(data_of(rows, problem));
}

/// Reconstructions of the paper's Figures 3 and 4, with the vertices counted from 0.
Instance paper_chain();
Instance paper_tree();

}  // namespace twostage::testing
