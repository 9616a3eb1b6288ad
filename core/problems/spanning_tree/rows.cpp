#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "extensive_form/extensive_form.hpp"
#include "problems/spanning_tree/rules.hpp"

namespace twostage::internal {
namespace {

using Domain = NamedProgram::Domain;
using Relation = NamedProgram::Relation;

/// Up to this product of vertices, edges and scenarios, there is a flow for each vertex.
constexpr double max_flows = 100'000;

constexpr int root = 0;
/// In place of a flow's target.
constexpr int every_vertex = -1;

/// One direction of an edge, and the column z that is 1 if the tree has it.
struct Arc {
  int from;
  int to;
  std::string name;
  int column;
};

/// The arcs of one scenario: one of each chosen edge, and one into every vertex but the root.
std::vector<Arc> add_arcs(int vertices, const ScenarioColumns& columns, Domain domain,
                          NamedProgram& program) {
  const std::string scenario = std::to_string(columns.scenario);
  std::vector<Arc> arcs;
  std::vector<NamedProgram::Terms> entering(vertices);
  for (const ScenarioColumns::Link& link : columns.links) {
    NamedProgram::Terms terms = link.chosen;
    const auto add_arc = [&](int from, int to, const char* direction) {
      if (to == root) return;
      const std::string name = std::to_string(link.edge) + direction + scenario;
      const int column = program.add_column("z" + name, domain);
      arcs.push_back({from, to, name, column});
      entering[to].push_back({column, 1});
      terms.push_back({column, -1});
    };
    add_arc(link.ends.u, link.ends.v, "a_");
    add_arc(link.ends.v, link.ends.u, "b_");
    program.add_row(indexed_name("point", link.edge, columns.scenario), std::move(terms),
                    Relation::equal, 0);
  }
  for (int vertex = 1; vertex < vertices; ++vertex) {
    program.add_row(indexed_name("enter", vertex, columns.scenario), std::move(entering[vertex]),
                    Relation::equal, 1);
  }
  return arcs;
}

/// Sends a unit from the root to the target, or to every vertex, along the tree's arcs.
void add_flow(int vertices, int scenario, const std::vector<Arc>& arcs, int target,
              NamedProgram& program) {
  const bool shared = target == every_vertex;
  const std::string suffix = shared ? "" : "_" + std::to_string(target);
  const double capacity = shared ? vertices - 1 : 1;
  std::vector<NamedProgram::Terms> balances(vertices);
  for (const Arc& arc : arcs) {
    const int flow = program.add_column("f" + arc.name + suffix, Domain::non_negative);
    program.add_row("carry" + arc.name + suffix, {{flow, 1}, {arc.column, -capacity}},
                    Relation::at_most, 0);
    balances[arc.from].push_back({flow, -1});
    balances[arc.to].push_back({flow, 1});
  }
  for (int vertex = 1; vertex < vertices; ++vertex) {
    program.add_row(indexed_name("flow", vertex, scenario) + suffix, std::move(balances[vertex]),
                    Relation::equal, shared || vertex == target ? 1 : 0);
  }
}

}  // namespace

void SpanningTreeRules::add_rows(const InstanceData& data, ScenarioColumns& columns,
                                 NamedProgram& program) const {
  const int vertices = data.vertex_count;
  const double items = std::max<double>(vertices, static_cast<double>(columns.links.size()));
  const bool flow_each =
      vertices * items * static_cast<double>(data.probabilities.size()) <= max_flows;
  const std::vector<Arc> arcs =
      add_arcs(vertices, columns, flow_each ? Domain::non_negative : Domain::binary, program);
  if (!flow_each) return add_flow(vertices, columns.scenario, arcs, every_vertex, program);
  for (int target = 1; target < vertices; ++target) {
    add_flow(vertices, columns.scenario, arcs, target, program);
  }
}

}  // namespace twostage::internal
