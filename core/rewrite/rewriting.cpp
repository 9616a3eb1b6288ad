#include "rewrite/rewriting.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

namespace twostage::internal {
namespace {

/// Turns one step at a time into the original's terms. docs/api.md has each kind's fields.
class StepMapper {
 public:
  StepMapper(const Rewriting& rewriting, const Instance& original, Step step)
      : rewriting_(rewriting), original_(original), step_(std::move(step)) {}

  Step mapped() && {
    const std::string& kind = step_.kind;
    if (kind == "presolve") map_presolve();
    if (kind == "node") map_node();
    if (kind == "threshold") {
      for (const char* name : {"ends", "failing"}) {
        for (int& vertex : at<std::vector<int>>(name)) vertex = rewriting_.vertex_of[vertex];
      }
    }
    if (kind == "potentials") {
      for (const char* name : {"now", "later"}) gather_by_vertex(at<std::vector<double>>(name));
    }
    if (kind == "candidate" || kind == "incumbent") {
      at<EdgeSet>("first") = rewriting_.first_back(at<EdgeSet>("first"));
    }
    if (kind == "candidate") add_taken("firstWeight");
    if (kind == "node" || kind == "finish") add_taken("bound");
    for (const char* whole : {"candidate", "choose", "incumbent", "node", "finish"}) {
      if (kind == whole) add_taken("value");
    }
    return std::move(step_);
  }

 private:
  template <class Value>
  Value& at(const char* name) {
    const auto named = [&](const auto& field) { return field.first == name; };
    return std::get<Value>(std::find_if(step_.fields.begin(), step_.fields.end(), named)->second);
  }

  void add_taken(const char* name) {
    at<double>(name) += first_stage_weight(original_, rewriting_.taken);
  }

  void gather_by_vertex(std::vector<double>& numbers) const {
    std::vector<double> sums(original_.vertex_count());
    for (std::size_t i = 0; i < numbers.size(); ++i) sums[rewriting_.vertex_of[i]] += numbers[i];
    numbers = std::move(sums);
  }

  void map_presolve() {
    auto& candidates = at<EdgeSet>("candidates");
    auto& parts = at<std::vector<int>>("partOf");
    std::map<int, int> part_by_edge;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      part_by_edge.emplace(rewriting_.edge_of[candidates[i]], parts[i]);
    }
    candidates.clear();
    parts.clear();
    for (const auto& [edge, part] : part_by_edge) {
      candidates.push_back(edge);
      parts.push_back(part);
    }
  }

  /// A vertex is listed once for each of its places that was decided.
  void map_node() {
    const bool on_vertex = at<std::string>("on") == "vertex";
    const std::vector<int>& item_of = on_vertex ? rewriting_.vertex_of : rewriting_.edge_of;
    for (const char* name : {"now", "later"}) {
      for (int& item : at<std::vector<int>>(name)) item = item_of[item];
    }
    for (const char* name : {"item", "branch"}) {
      auto& item = at<double>(name);
      if (item >= 0) item = item_of[static_cast<std::size_t>(item)];
    }
  }

  const Rewriting& rewriting_;
  const Instance& original_;
  Step step_;
};

}  // namespace

EdgeSet edges_back(const std::vector<int>& edge_of, const EdgeSet& edges) {
  EdgeSet own;
  for (const int edge : edges) {
    if (edge_of[edge] != Rewriting::invented) own.push_back(edge_of[edge]);
  }
  std::sort(own.begin(), own.end());
  return own;
}

std::vector<int> vertices_back(const std::vector<int>& vertex_of, std::vector<int> vertices) {
  for (int& vertex : vertices) vertex = vertex_of[vertex];
  std::sort(vertices.begin(), vertices.end());
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  return vertices;
}

EdgeSet Rewriting::first_back(const EdgeSet& first) const {
  EdgeSet own = edges_back(edge_of, first);
  const auto added = own.insert(own.end(), taken.begin(), taken.end());
  std::inplace_merge(own.begin(), added, own.end());
  return own;
}

Plan Rewriting::plan_back(const Plan& plan) const {
  Plan own{first_back(plan.first), {}};
  for (const EdgeSet& added : plan.second) own.second.push_back(edges_back(edge_of, added));
  return own;
}

Trace Rewriting::trace_back(const Instance& original, const Trace& trace) const {
  Trace own = trace;
  own.revise([&](Step& step) { step = StepMapper(*this, original, std::move(step)).mapped(); });
  return own;
}

}  // namespace twostage::internal
