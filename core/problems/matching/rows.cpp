#include <cmath>
#include <utility>
#include <vector>

#include "extensive_form/extensive_form.hpp"
#include "model/places.hpp"
#include "problems/matching/rules.hpp"

namespace twostage::internal {

void MatchingRules::add_rows(const InstanceData& data, ScenarioColumns& columns,
                             NamedProgram& program) const {
  std::vector<NamedProgram::Terms> meeting(data.vertex_count);
  for (const ScenarioColumns::Link& link : columns.links) {
    for (const int end : {link.ends.u, link.ends.v}) {
      meeting[end].insert(meeting[end].end(), link.chosen.begin(), link.chosen.end());
    }
  }
  const std::vector<bool> required = required_vertices(data);
  for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
    const auto places = static_cast<double>(capacity_in(data, vertex));
    bool must = !required.empty() && required[vertex];
    if (!must && !data.penalty.empty() && !data.penalty[vertex].empty()) {
      const std::vector<double>& penalties = data.penalty[vertex];
      const double penalty = penalties[penalties.size() == 1 ? 0 : columns.scenario];
      must = penalty > 0;
      if (must && std::isfinite(penalty)) {
        const double weight = data.sense == Sense::min ? penalty : -penalty;
        const int empty = columns.add_weighted(program, indexed_name("z", vertex, columns.scenario),
                                               NamedProgram::Domain::non_negative, weight);
        meeting[vertex].push_back({empty, 1});
      }
    }
    if (meeting[vertex].empty() && !must) continue;
    program.add_row(indexed_name("match", vertex, columns.scenario), std::move(meeting[vertex]),
                    must ? NamedProgram::Relation::equal : NamedProgram::Relation::at_most, places);
  }
}

}  // namespace twostage::internal
