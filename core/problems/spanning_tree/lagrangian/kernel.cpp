#include "problems/spanning_tree/lagrangian/kernel.hpp"

#include <utility>

#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "problems/spanning_tree/edge_order.hpp"

namespace twostage::internal::lagrangian {
namespace {

/// Applies choices to one scenario's graph after another.
class Contraction {
 public:
  /// `now` and `open` are places in the old kernel.
  Contraction(const std::vector<int>& now, const std::vector<int>& open) : now_(now), open_(open) {}

  /// False if the `now` edges hold a cycle, or a gap stays. The graph is complete in either case.
  bool apply(ScenarioGraph& graph) {
    bool possible = true;
    contracted_.reset(graph.vertex_count);
    for (const int at : now_) {
      if (!contracted_.unite(graph.early[at].u, graph.early[at].v)) possible = false;
    }
    // A late edge that is needed even with every open edge taken is needed whatever is taken.
    reach_ = contracted_;
    for (const int at : open_) reach_.unite(graph.early[at].u, graph.early[at].v);
    for (const auto& [u, v, gain] : graph.late) {
      if (reach_.set_count() == 1) break;
      if (!reach_.unite(u, v)) continue;
      contracted_.unite(u, v);
      if (std::isfinite(gain)) {
        graph.contracted.add(gain);
      } else {
        possible = false;
      }
    }
    rename(graph);
    return possible;
  }

 private:
  void rename(ScenarioGraph& graph) {
    names_.assign(graph.vertex_count, -1);
    graph.vertex_count = 0;
    const auto name = [&](int vertex) {
      int& given = names_[contracted_.find(vertex)];
      if (given < 0) given = graph.vertex_count++;
      return given;
    };
    for (std::size_t at = 0; at < open_.size(); ++at) {
      const Edge ends = graph.early[open_[at]];
      graph.early[at] = {name(ends.u), name(ends.v)};
    }
    graph.early.resize(open_.size());
    reach_ = contracted_;
    std::size_t kept = 0;
    for (const auto [u, v, gain] : graph.late) {
      if (reach_.unite(u, v)) graph.late[kept++] = {name(u), name(v), gain};
    }
    graph.late.resize(kept);
  }

  const std::vector<int>& now_;
  const std::vector<int>& open_;
  DisjointSets contracted_;
  DisjointSets reach_;
  std::vector<int> names_;
};

bool contract_places(Kernel& kernel, const std::vector<int>& now, const std::vector<int>& open) {
  for (const int at : now) {
    kernel.taken.push_back(kernel.open[at]);
    kernel.taken_gain.add(kernel.gains[at]);
  }
  for (std::size_t at = 0; at < open.size(); ++at) {
    kernel.open[at] = kernel.open[open[at]];
    kernel.gains[at] = kernel.gains[open[at]];
  }
  kernel.open.resize(open.size());
  kernel.gains.resize(open.size());
  Contraction contraction(now, open);
  bool possible = true;
  for (ScenarioGraph& graph : kernel.scenarios) {
    if (!contraction.apply(graph)) possible = false;
  }
  return possible;
}

}  // namespace

Kernel make_kernel(const Part& part, const Objective& objective, const Settings& settings,
                   Monitor& monitor) {
  Kernel kernel(objective, settings, monitor);
  kernel.open = part.candidates;
  for (const int edge : kernel.open) kernel.gains.push_back(part.first(edge));
  kernel.scenarios.resize(part.scenario_count());
  std::vector<double> gains;
  EdgeOrder order;
  DisjointSets joined;
  for (int scenario = 0; scenario < part.scenario_count(); ++scenario) {
    ScenarioGraph& graph = kernel.scenarios[scenario];
    graph.vertex_count = part.vertex_count();
    graph.early.reserve(kernel.open.size());
    for (const int edge : kernel.open) graph.early.push_back(part.edge(edge));
    scenario_gains(part, scenario, gains);
    joined.reset(part.vertex_count());
    graph.late.reserve(part.vertex_count());
    for (const auto& entry : order.sort(gains)) {
      const auto [u, v] = part.edge(entry.edge);
      if (joined.unite(u, v)) graph.late.push_back({u, v, entry.gain});
    }
  }
  return kernel;
}

bool contract(Kernel& kernel, const std::vector<Choice>& choices) {
  std::vector<int> now;
  std::vector<int> open;
  for (int at = 0; at < kernel.size(); ++at) {
    const Choice choice = choices[kernel.open[at]];
    if (choice == Choice::now) now.push_back(at);
    if (choice == Choice::open) open.push_back(at);
  }
  return contract_places(kernel, now, open);
}

Kernel restricted(const Kernel& kernel, const std::vector<int>& places) {
  Kernel piece = kernel;
  contract_places(piece, {}, places);
  piece.taken = {};
  piece.taken_gain = {};
  for (ScenarioGraph& graph : piece.scenarios) {
    graph.contracted = {};
    graph.early.shrink_to_fit();
    graph.late.shrink_to_fit();
  }
  return piece;
}

}  // namespace twostage::internal::lagrangian
