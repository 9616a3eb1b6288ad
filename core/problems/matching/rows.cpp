#include <utility>
#include <vector>

#include "extensive_form/extensive_form.hpp"
#include "problems/matching/rules.hpp"

namespace twostage::internal {

void MatchingRules::add_rows(const InstanceData& data, const ScenarioColumns& columns,
                             NamedProgram& program) const {
  std::vector<NamedProgram::Terms> meeting(data.vertex_count);
  for (const ScenarioColumns::Link& link : columns.links) {
    for (const int end : {link.ends.u, link.ends.v}) {
      meeting[end].insert(meeting[end].end(), link.chosen.begin(), link.chosen.end());
    }
  }
  const std::vector<bool> required = required_vertices(data);
  for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
    const bool must = !required.empty() && required[vertex];
    if (meeting[vertex].empty() && !must) continue;
    program.add_row(indexed_name("match", vertex, columns.scenario), std::move(meeting[vertex]),
                    must ? NamedProgram::Relation::equal : NamedProgram::Relation::at_most, 1);
  }
}

}  // namespace twostage::internal
