#include "extensive_form/extensive_form.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "model/first_stage.hpp"
#include "model/limits.hpp"
#include "model/places.hpp"
#include "model/risk.hpp"
#include "model/rules.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

using Domain = NamedProgram::Domain;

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

/// Rockafellar and Uryasev's rows. `later` has, for each scenario, the weight of what it adds.
void add_risk(const InstanceData& data, const Risk& risk, std::vector<NamedProgram::Terms> later,
              NamedProgram& program) {
  const double sign = data.sense == Sense::max ? 1 : -1;
  const int threshold = program.add_column("t", Domain::free, risk.weight);
  for (std::size_t scenario = 0; scenario < later.size(); ++scenario) {
    const double probability = data.probabilities[scenario];
    if (probability == 0) continue;
    const double share = probability >= risk.tail ? 1 : probability / risk.tail;
    const std::string number = std::to_string(scenario);
    const int shortfall =
        program.add_column("d" + number, Domain::non_negative, -sign * risk.weight * share);
    NamedProgram::Terms& terms = later[scenario];
    for (NamedProgram::Term& term : terms) term.coefficient *= -sign;
    terms.push_back({threshold, sign});
    terms.push_back({shortfall, -1});
    program.add_row("tail" + number, std::move(terms), NamedProgram::Relation::at_most, 0);
  }
}

}  // namespace

NamedProgram extensive_form(const InstanceData& data, const Risk& risk, const EdgeSet& take,
                            const EdgeSet& avoid) {
  check_risk(risk);
  if (rules_of(data.problem).has_places()) check_places(data);
  const Pins pins =
      take.empty() && avoid.empty() ? Pins{} : checked_pins(Instance(data), take, avoid);
  const auto holds = [](const EdgeSet& set, int edge) {
    return std::binary_search(set.begin(), set.end(), edge);
  };
  const std::vector<int> edges = edges_but_loops(data);
  check_terms(data, edges.size());
  const bool cautious = risk.tail < 1 && risk.weight > 0;
  const double mean_share = cautious ? 1 - risk.weight : 1;

  NamedProgram program;
  std::vector<ScenarioColumns::Link> links;
  for (const int edge : edges) {
    links.push_back({edge, data.edges[edge], {}});
    const double weight = data.first[edge];
    if (!std::isfinite(weight) || holds(pins.avoid, edge)) continue;
    const int now = program.add_column("x" + std::to_string(edge), Domain::binary, weight);
    links.back().chosen.push_back({now, 1});
    if (!holds(pins.take, edge)) continue;
    program.add_row("take" + std::to_string(edge), {{now, 1}}, NamedProgram::Relation::equal, 1);
  }

  const std::size_t scenarios = data.probabilities.size();
  std::vector<NamedProgram::Terms> added(scenarios);
  for (int scenario = 0; scenario < static_cast<int>(scenarios); ++scenario) {
    ScenarioColumns columns{scenario, links, mean_share * data.probabilities[scenario]};
    for (ScenarioColumns::Link& link : columns.links) {
      const double weight = data.second[link.edge * scenarios + scenario];
      if (!std::isfinite(weight)) continue;
      const int later = columns.add_weighted(program, indexed_name("y", link.edge, scenario),
                                             Domain::binary, weight);
      link.chosen.push_back({later, 1});
    }
    rules_of(data.problem).add_rows(data, columns, program);
    if (cautious) added[scenario] = std::move(columns.later);
  }

  // Solvers refuse a program with no variable or no constraint.
  const auto is_binary = [](const NamedProgram::Column& it) { return it.domain == Domain::binary; };
  if (std::none_of(program.columns().begin(), program.columns().end(), is_binary)) {
    const int unused = program.add_column("unused", Domain::binary);
    program.add_row("nothing", {{unused, 1}}, NamedProgram::Relation::equal, 0);
  }
  if (cautious) add_risk(data, risk, std::move(added), program);
  return program;
}

}  // namespace twostage::internal
