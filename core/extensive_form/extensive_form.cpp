#include "extensive_form/extensive_form.hpp"

#include <algorithm>
#include <string>

#include "model/limits.hpp"
#include "problems/problem.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

using Domain = Program::Domain;

std::vector<int> edges_but_loops(const InstanceData& data) {
  std::vector<int> edges;
  for (int edge = 0; edge < static_cast<int>(data.edges.size()); ++edge) {
    if (data.edges[edge].u != data.edges[edge].v) edges.push_back(edge);
  }
  return edges;
}

void check_terms(const InstanceData& data, std::size_t links) {
  const double items = std::max<double>(data.vertex_count, static_cast<double>(links));
  const auto scenarios = static_cast<double>(data.probabilities.size());
  if (items * scenarios * rules_of(data.problem).terms_per_edge() <= max_program_terms) return;
  throw Error("too-large", "The extensive form would be over the limit of 8 million coefficients.");
}

}  // namespace

Program extensive_form(const InstanceData& data) {
  const std::vector<int> edges = edges_but_loops(data);
  check_terms(data, edges.size());

  Program program;
  ScenarioColumns first_stage{0, {}};
  for (const int edge : edges) {
    const int now =
        program.add_column("x" + std::to_string(edge), Domain::binary, data.first[edge]);
    first_stage.links.push_back({edge, data.edges[edge], {{now, 1}}});
  }

  const std::size_t scenarios = data.probabilities.size();
  for (int scenario = 0; scenario < static_cast<int>(scenarios); ++scenario) {
    ScenarioColumns columns{scenario, first_stage.links};
    for (ScenarioColumns::Link& link : columns.links) {
      const double weight = data.second[link.edge * scenarios + scenario];
      const int later = program.add_column(indexed_name("y", link.edge, scenario), Domain::binary,
                                           data.probabilities[scenario] * weight);
      link.chosen.push_back({later, 1});
    }
    rules_of(data.problem).add_rows(data, columns, program);
  }

  // Solvers refuse a program with no variable or no constraint.
  if (program.columns().empty()) {
    const int unused = program.add_column("unused", Domain::binary);
    program.add_row("nothing", {{unused, 1}}, Program::Relation::equal, 0);
  }
  return program;
}

}  // namespace twostage::internal
