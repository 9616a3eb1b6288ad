#include "problems/spanning_tree/relaxation/kernel.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/accurate_sum.hpp"
#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "problems/spanning_tree/edge_order.hpp"
#include "problems/spanning_tree/relaxation/kruskal.hpp"

namespace twostage::internal {
namespace {

/// Applies choices to one scenario's graph after another.
class Contraction {
 public:
  /// `now` and `open` are places in the old Kernel::open.
  Contraction(const std::vector<int>& now, const std::vector<int>& open) : now_(now), open_(open) {}

  /// False if the `now` edges hold a cycle.
  bool apply(ScenarioGraph& graph, AccurateSum& constant, double& magnitude) {
    contracted_.reset(graph.vertex_count);
    for (const int at : now_) {
      if (!contracted_.unite(graph.early[at].u, graph.early[at].v)) return false;
    }
    // A late edge that is needed even with every open edge taken is needed whatever is taken.
    reach_ = contracted_;
    for (const int at : open_) reach_.unite(graph.early[at].u, graph.early[at].v);
    for (const auto& [u, v, worth] : graph.late) {
      if (!reach_.unite(u, v)) continue;
      contracted_.unite(u, v);
      constant.add(worth);
      magnitude += std::abs(worth);
    }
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
    for (const auto [u, v, worth] : graph.late) {
      if (reach_.unite(u, v)) graph.late[kept++] = {name(u), name(v), worth};
    }
    graph.late.resize(kept);
    return true;
  }

 private:
  const std::vector<int>& now_;
  const std::vector<int>& open_;
  DisjointSets contracted_;
  DisjointSets reach_;
  std::vector<int> names_;
};

bool contract(const Part& part, Kernel& kernel, const std::vector<Choice>& choices) {
  std::vector<int> now;
  std::vector<int> open;
  EdgeSet open_edges;
  AccurateSum constant;
  constant.add(kernel.constant);
  for (int at = 0; at < static_cast<int>(kernel.open.size()); ++at) {
    const int edge = kernel.open[at];
    if (choices[edge] == Choice::now) {
      now.push_back(at);
      kernel.taken.push_back(edge);
      constant.add(part.first(edge));
      kernel.magnitude += std::abs(part.first(edge));
    } else if (choices[edge] == Choice::open) {
      open.push_back(at);
      open_edges.push_back(edge);
    }
  }
  kernel.open = std::move(open_edges);
  Contraction contraction(now, open);
  for (ScenarioGraph& graph : kernel.scenarios) {
    if (!contraction.apply(graph, constant, kernel.magnitude)) return false;
  }
  kernel.constant = constant.value();
  return true;
}

/// A stronger Claim 2: without an edge, each scenario can rejoin its ends by some edge of the late
/// path between them, so the edge must beat the sum of those paths' lightest edges.
bool drop_replaceable(const Part& part, const Kernel& kernel, std::vector<Choice>& choices) {
  std::vector<AccurateSum> replacements(kernel.open.size());
  Kruskal kruskal;
  for (const ScenarioGraph& graph : kernel.scenarios) {
    kruskal.run_recorded(graph, {});
    for (std::size_t at = 0; at < kernel.open.size(); ++at) {
      const auto [u, v] = graph.early[at];
      if (u == v) {
        choices[kernel.open[at]] = Choice::later;
      } else {
        replacements[at].add(kruskal.bottleneck(u, v));
      }
    }
  }
  bool dropped = false;
  for (std::size_t at = 0; at < kernel.open.size(); ++at) {
    const int edge = kernel.open[at];
    if (!better_now(part.first(edge), replacements[at].value())) choices[edge] = Choice::later;
    dropped = dropped || choices[edge] == Choice::later;
  }
  return dropped;
}

}  // namespace

Kernel make_kernel(const Part& part) {
  Kernel kernel;
  kernel.open = part.candidates;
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
      if (joined.unite(u, v)) graph.late.push_back({u, v, part.worth(entry.edge, scenario)});
    }
  }
  return kernel;
}

bool shrink(const Part& part, Kernel& kernel, std::vector<Choice>& choices) {
  do {
    if (!contract(part, kernel, choices)) return false;
  } while (drop_replaceable(part, kernel, choices));
  return true;
}

}  // namespace twostage::internal
