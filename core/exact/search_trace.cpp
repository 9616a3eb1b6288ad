#include "exact/search_trace.hpp"

#include "model/rules.hpp"
#include "model/step_fields.hpp"

namespace twostage::internal {

void SearchTrace::presolve(const std::vector<Part>& parts) {
  trace_.record([&] {
    std::map<int, int> part_by_edge;
    for (std::size_t at = 0; at < parts.size(); ++at) {
      for (const int edge : parts[at].candidates) {
        part_by_edge[parts[at].source_edge[edge]] = static_cast<int>(at);
      }
    }
    EdgeSet candidates;
    std::vector<int> part_of;
    for (const auto& [edge, part] : part_by_edge) {
      candidates.push_back(edge);
      part_of.push_back(part);
    }
    return Step{
        "presolve",
        {field("candidates", candidates), field("partOf", part_of), field("parts", parts.size())}};
  });
}

void SearchTrace::incumbent(const Progress& progress, std::int64_t node, int part,
                            const char* origin) {
  trace_.record([&] {
    return Step{"incumbent",
                {field("value", progress.value), field("first", progress.first),
                 field("node", node), field("part", part), field("origin", origin)}};
  });
}

void SearchTrace::node(const Visit& visit, const Part& part, int part_index, Standing whole,
                       Standing own) {
  trace_.record([&] {
    const bool on_vertex = rules_of(part).branches_on() == Item::vertex;
    const std::vector<int>& source = on_vertex ? part.source_vertex : part.source_edge;
    const bool root = visit.choice == Choice::open;
    const bool now = visit.choice == Choice::now;
    const char* side = now ? "now" : "later";
    Path path;
    if (!root) {
      path = paths_[visit.parent];
      (now ? path.now : path.later).push_back(source[visit.item]);
    }
    if (visit.split) paths_[visit.id] = path;
    return Step{
        "node",
        {field("id", visit.id), field("parent", visit.parent), field("part", part_index),
         field("depth", visit.depth), field("on", on_vertex ? "vertex" : "edge"),
         field("now", path.now), field("later", path.later),
         field("item", root ? -1 : source[visit.item]), field("choice", root ? "root" : side),
         field("bound", whole.bound), field("value", whole.value), field("partBound", own.bound),
         field("partValue", own.value), field("outcome", visit.split ? "branched" : "pruned"),
         field("branch", visit.split ? source[visit.split->item] : -1),
         field("share", visit.split ? visit.split->share : 0)}};
  });
}

void SearchTrace::finish(const Progress& progress) {
  trace_.record([&] {
    return Step{"finish",
                {field("value", progress.value), field("bound", progress.bound),
                 field("nodes", progress.nodes)}};
  });
}

}  // namespace twostage::internal
