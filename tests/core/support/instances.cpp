#include "support/instances.hpp"

#include <algorithm>
#include <utility>

namespace twostage::testing {

InstanceData data_of(const std::vector<Row>& rows, Problem problem,
                     std::vector<double> probabilities) {
  InstanceData data;
  data.problem = problem;
  const std::size_t scenarios = rows.empty() ? 1 : rows[0].second.size();
  if (probabilities.empty()) probabilities.assign(scenarios, 1.0 / scenarios);
  data.probabilities = std::move(probabilities);
  for (const Row& row : rows) {
    data.vertex_count = std::max({data.vertex_count, row.u + 1, row.v + 1});
    data.edges.push_back({row.u, row.v});
    data.first.push_back(row.first);
    data.second.insert(data.second.end(), row.second.begin(), row.second.end());
  }
  return data;
}

Instance paper_chain() {
  return instance_of({{0, 1, 5, {2, 4}},
                      {1, 2, 3, {2, 1}},
                      {2, 3, 2, {1, 2}},
                      {3, 4, 6, {4, 1}},
                      {4, 5, 4, {2, 1}},
                      {5, 6, 6, {2, 3}}});
}

Instance paper_tree() {
  return Instance(data_of({{0, 1, 1, {5, 0}},
                           {0, 2, 3, {3, 2}},
                           {1, 3, 1, {2, 1}},
                           {1, 4, 3, {4, 4}},
                           {2, 5, 1, {1, 2}},
                           {2, 6, 5, {1, 1}}},
                          Problem::matching, {0.4, 0.6}));
}

}  // namespace twostage::testing
