#include "problems/matching/dynamic/tree.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "model/completer.hpp"
#include "model/step_fields.hpp"
#include "problems/matching/dynamic/shape.hpp"
#include "twostage/error.hpp"

namespace twostage::internal::dynamic {
namespace {

/// A row of a vertex's table (the paper's b): a set of scenarios as bits, or `matched_now`.
using Row = int;
constexpr Row matched_now = -1;
/// The stage of an edge: a scenario, or this.
constexpr int first_stage = -1;
/// A merge reports its steps to the budget after so many rows.
constexpr int kRowsAStride = 256;

std::vector<int> scenarios_in(Row row) {
  std::vector<int> scenarios;
  for (int scenario = 0; row > 0; ++scenario, row /= 2) {
    if (row % 2 == 1) scenarios.push_back(scenario);
  }
  return scenarios;
}

class TreeProgram {
 public:
  TreeProgram(const Instance& instance, Trace& trace, Tables* tables, Budget& budget)
      : instance_(instance),
        trace_(trace),
        tables_(tables),
        budget_(budget),
        adjacency_(instance),
        forest_(breadth_first_forest(adjacency_)),
        rows_(1 << instance.scenario_count()),
        steps_a_stride_(std::pow(1.5, instance.scenario_count()) * std::min(rows_, kRowsAStride)),
        nodes_(instance.vertex_count()) {
    for (const int vertex : forest_.order) {
      if (forest_.parent[vertex] >= 0) nodes_[forest_.parent[vertex]].children.push_back(vertex);
    }
  }

  std::optional<Plan> run() {
    Plan plan{{}, std::vector<EdgeSet>(instance_.scenario_count())};
    for (const int root : forest_.order) {
      if (forest_.parent[root] >= 0 || nodes_[root].children.empty()) continue;
      for (const int vertex : post_order(root)) {
        finish(vertex);
        if (!budget_.allows(1.0 * rows_ * instance_.scenario_count())) return std::nullopt;
      }
      trace_.record([&] { return row_step("tree-best", root, nodes_[root].best_row); });
      walk_down(root, nodes_[root].best_row, [&](int edge, int stage) {
        (stage == first_stage ? plan.first : plan.second[stage]).push_back(edge);
      });
    }
    std::sort(plan.first.begin(), plan.first.end());
    for (EdgeSet& edges : plan.second) std::sort(edges.begin(), edges.end());
    return plan;
  }

 private:
  struct Node {
    std::vector<int> children;
    std::vector<double> later;  // W(v, b) over the children merged so far; freed after use.
    double now = impossible;
    int child_matched_now = -1;
    Row best_row = 0;
    // By the parent's row just after this child's merge: the scenarios in which they are matched.
    std::vector<std::uint16_t> share;
    // By a set of scenarios: this vertex's best row inside it.
    std::vector<std::uint16_t> best_within;

    double value(Row row) const { return row == matched_now ? now : later[row]; }
  };

  std::vector<int> post_order(int root) const {
    std::vector<int> order;
    for (std::vector<int> pending{root}; !pending.empty();) {
      const std::vector<int>& children = nodes_[order.emplace_back(pending.back())].children;
      pending.pop_back();
      pending.insert(pending.end(), children.begin(), children.end());
    }
    std::reverse(order.begin(), order.end());
    return order;
  }

  Link link_up(int child) const { return {instance_, adjacency_, child, forest_.parent[child]}; }

  /// Called once the vertex's children have all been merged into it.
  void finish(int vertex) {
    Node& node = nodes_[vertex];
    if (node.children.empty()) {
      node.later.assign(rows_, impossible);
      node.later[0] = 0;
    }
    node.best_row = std::max_element(node.later.begin(), node.later.end()) - node.later.begin();
    if (node.now > node.later[node.best_row]) node.best_row = matched_now;
    if (tables_ != nullptr) tables_->trees.push_back({vertex, node.now, node.later});
    const bool tracing = trace_.enabled() && !trace_.truncated();
    if (tracing) record_table(vertex);
    if (forest_.parent[vertex] < 0) return;
    merge_into_parent(vertex);
    if (!tracing) node.later = std::vector<double>();
  }

  /// For each set of scenarios, the best that a child's subtree and its link give if the link is
  /// matched in just those.
  std::vector<double> offers_of(Node& child, const Link& link) {
    within_ = child.later;
    child.best_within.resize(rows_);
    for (Row row = 0; row < rows_; ++row) child.best_within[row] = row;
    std::vector<double> offers(rows_);
    for (int scenario = 0, bit = 1; bit < rows_; ++scenario, bit *= 2) {
      const double gain = link.gain_in(scenario);
      for (Row row = 0; row < bit; ++row) offers[bit + row] = offers[row] + gain;
      for (Row row = bit; row < rows_; row = (row + 1) | bit) {
        if (within_[row - bit] < within_[row]) continue;
        within_[row] = within_[row - bit];
        child.best_within[row] = child.best_within[row - bit];
      }
    }
    for (Row row = 1; row < rows_; ++row) offers[row] += within_[rows_ - 1 - row];
    offers[0] = child.value(child.best_row);
    return offers;
  }

  void merge_into_parent(int vertex) {
    Node& child = nodes_[vertex];
    Node& parent = nodes_[forest_.parent[vertex]];
    const Link link = link_up(vertex);
    std::vector<double> offers = offers_of(child, link);

    const bool eldest = parent.later.empty();
    const double through_link = (eldest ? 0 : parent.later[0]) + link.gain_now() + child.later[0];
    parent.now += offers[0];
    if (through_link > parent.now) {
      parent.now = through_link;
      parent.child_matched_now = vertex;
    }
    if (eldest) {
      parent.later = std::move(offers);
      return;
    }

    // A row reads only the rows of its subsets, so going downwards needs no second table.
    child.share.resize(rows_);
    double* later = parent.later.data();
    for (Row row = rows_ - 1; row >= 0; --row) {
      double best = later[row] + offers[0];
      Row best_share = 0;
      if (row % kRowsAStride == 0 && !budget_.allows(steps_a_stride_)) return;
      for (Row share = row; share > 0; share = (share - 1) & row) {
        const double value = later[row - share] + offers[share];
        if (value > best) {
          best = value;
          best_share = share;
        }
      }
      later[row] = best;
      child.share[row] = best_share;
    }
  }

  /// Calls `visit(child, child_row, link_row)` for the choices behind a row, youngest child first.
  template <class Visit>
  void split(int vertex, Row row, Visit visit) const {
    const Node& node = nodes_[vertex];
    for (auto at = node.children.rbegin(); at != node.children.rend(); ++at) {
      const Node& child = nodes_[*at];
      if (row == matched_now && *at == node.child_matched_now) {
        visit(*at, 0, matched_now);
        continue;
      }
      // The eldest child has no shares stored: it takes what the others leave.
      const Row share = row <= 0 ? 0 : child.share.empty() ? row : child.share[row];
      row -= share;
      visit(*at, share == 0 ? child.best_row : child.best_within[rows_ - 1 - share], share);
    }
  }

  /// Calls `take(edge, stage)` for every edge of the plan behind a row.
  template <class Take>
  void walk_down(int top, Row top_row, Take take) const {
    for (std::vector<std::pair<int, Row>> pending{{top, top_row}}; !pending.empty();) {
      const auto [vertex, row] = pending.back();
      pending.pop_back();
      split(vertex, row, [&](int child, Row child_row, Row link_row) {
        pending.emplace_back(child, child_row);
        if (link_row == 0) return;
        const Link link = link_up(child);
        if (link_row == matched_now) take(link.edge_now(), first_stage);
        for (const int scenario : scenarios_in(link_row)) take(link.edge_in(scenario), scenario);
      });
    }
  }

  Step row_step(const char* kind, int vertex, Row row) const {
    std::vector<int> edges;
    std::vector<int> stages;
    if (nodes_[vertex].value(row) != impossible) {
      walk_down(vertex, row, [&](int edge, int stage) {
        edges.push_back(edge);
        stages.push_back(stage);
      });
    }
    std::vector<int> child_rows;
    std::vector<double> child_values;
    split(vertex, row, [&](int child, Row child_row, Row /*link_row*/) {
      child_rows.push_back(child_row);
      child_values.push_back(nodes_[child].value(child_row));
    });
    std::reverse(child_rows.begin(), child_rows.end());
    std::reverse(child_values.begin(), child_values.end());
    return {
        kind,
        {field("vertex", vertex), field("row", row), field("value", nodes_[vertex].value(row)),
         field("edges", edges), field("stages", stages), field("children", nodes_[vertex].children),
         field("childRows", child_rows), field("childValues", child_values)}};
  }

  void record_table(int vertex) {
    if (nodes_[vertex].children.empty()) {
      trace_.record([&] { return Step{"tree-leaf", {field("vertex", vertex)}}; });
      return;
    }
    // In the paper's order: unmatched, matched now, and then the sets of scenarios.
    for (const Row row : {0, matched_now}) {
      trace_.record([&] { return row_step("tree-cell", vertex, row); });
    }
    for (Row row = 1; row < rows_; ++row) {
      trace_.record([&] { return row_step("tree-cell", vertex, row); });
    }
  }

  const Instance& instance_;
  Trace& trace_;
  Tables* tables_;
  Budget& budget_;
  Adjacency adjacency_;
  Forest forest_;
  Row rows_;
  double steps_a_stride_;  // On average.
  std::vector<Node> nodes_;
  std::vector<double> within_;
};

}  // namespace

std::optional<Plan> tree_dp(const Instance& instance, Trace& trace, Tables* tables,
                            Budget& budget) {
  if (const auto reason = why_not_tree_dp(instance)) throw Error("not-applicable", *reason);
  std::optional<Plan> plan = TreeProgram(instance, trace, tables, budget).run();
  if (!plan) return std::nullopt;
  // The tables are blind to a scenario of probability 0, which still deserves its best matching.
  std::optional<Completer> completer;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    if (instance.probability(scenario) > 0) continue;
    if (!completer) completer.emplace(instance);
    plan->second[scenario] = completer->complete(plan->first, scenario);
  }
  return plan;
}

}  // namespace twostage::internal::dynamic
