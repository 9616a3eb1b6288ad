#include "worst_case/simplify.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace twostage::internal {
namespace {

/// Ratios closer than this are one fraction, rounded in two ways.
constexpr double same_ratio = 1e-12;

int scenario_count(const InstanceData& data) { return static_cast<int>(data.probabilities.size()); }
int edge_count(const InstanceData& data) { return static_cast<int>(data.edges.size()); }

double largest_weight(const InstanceData& data) {
  double largest = 0;
  for (const auto* weights : {&data.first, &data.second}) {
    for (const double weight : *weights) largest = std::max(largest, weight);
  }
  return largest;
}

InstanceData without_scenario(InstanceData data, int scenario) {
  const int count = scenario_count(data);
  for (int edge = edge_count(data); edge-- > 0;) {
    data.second.erase(data.second.begin() + edge * count + scenario);
  }
  data.probabilities.assign(count - 1, 1.0 / (count - 1));
  return data;
}

/// Also without the vertices that this leaves with no edge.
template <class Unwanted>
InstanceData without_edges(InstanceData data, Unwanted unwanted) {
  const int count = scenario_count(data);
  for (int edge = edge_count(data); edge-- > 0;) {
    if (!unwanted(edge, data.edges[edge])) continue;
    data.edges.erase(data.edges.begin() + edge);
    data.first.erase(data.first.begin() + edge);
    data.second.erase(data.second.begin() + edge * count, data.second.begin() + (edge + 1) * count);
  }
  std::vector<int> numbers(data.vertex_count + 1);
  for (const auto& [u, v] : data.edges) numbers[u + 1] = numbers[v + 1] = 1;
  std::partial_sum(numbers.begin(), numbers.end(), numbers.begin());
  for (Edge& edge : data.edges) edge = {numbers[edge.u], numbers[edge.v]};
  data.vertex_count = numbers.back();
  return data;
}

/// Nothing is left if that would make two edges parallel, which a picture shows badly.
InstanceData contracted(InstanceData data, int edge) {
  const auto [kept, gone] = data.edges[edge];
  std::vector<int> links(data.vertex_count);
  for (auto& [u, v] : data.edges) {
    if (u == gone) u = kept;
    if (v == gone) v = kept;
    if ((u == kept || v == kept) && ++links[u + v - kept] > 1) return {};
  }
  return without_edges(std::move(data), [](int, Edge ends) { return ends.u == ends.v; });
}

InstanceData scaled(InstanceData data, double factor) {
  for (auto* weights : {&data.first, &data.second}) {
    for (double& weight : *weights) weight = std::round(weight * factor);
  }
  return data;
}

class Simplifier {
 public:
  Simplifier(Specimen specimen, const RatioOf& ratio_of)
      : best_(std::move(specimen)), ratio_of_(ratio_of) {}

  Specimen run() && {
    while (std::exchange(changed_, false)) {
      drop_parts();
      scale_down();
      lower_weights(&InstanceData::first);
      lower_weights(&InstanceData::second);
    }
    return std::move(best_);
  }

 private:
  bool accept(InstanceData data) {
    if (data.edges.empty()) return false;
    const std::optional<double> ratio = ratio_of_(data);
    if (!ratio || *ratio > best_.ratio + same_ratio) return false;
    best_ = {std::move(data), *ratio};
    changed_ = true;
    return true;
  }

  void drop_parts() {
    const InstanceData& data = best_.data;
    for (int scenario = scenario_count(data); scenario-- > 0 && scenario_count(data) > 1;) {
      accept(without_scenario(data, scenario));
    }
    for (int vertex = data.vertex_count; vertex-- > 0;) {
      if (vertex >= data.vertex_count) continue;
      accept(without_edges(data,
                           [&](int, Edge ends) { return ends.u == vertex || ends.v == vertex; }));
    }
    for (int edge = edge_count(data); edge-- > 0;) {
      if (accept(without_edges(data, [&](int at, Edge) { return at == edge; }))) continue;
      if (data.problem == Problem::spanning_tree) accept(contracted(data, edge));
    }
  }

  void scale_down() {
    const double largest = largest_weight(best_.data);
    for (int top = 1; top < largest; ++top) {
      if (accept(scaled(best_.data, top / largest))) return;
    }
  }

  /// Tries 0, and then ever smaller steps down.
  void lower_weights(std::vector<double> InstanceData::*weights) {
    for (std::size_t at = 0; at < (best_.data.*weights).size(); ++at) {
      for (int step = static_cast<int>((best_.data.*weights)[at]); step > 0; step /= 2) {
        InstanceData data = best_.data;
        (data.*weights)[at] -= step;
        if ((data.*weights)[at] >= 0) accept(std::move(data));
      }
    }
  }

  Specimen best_;
  const RatioOf& ratio_of_;
  bool changed_ = true;
};

}  // namespace

Specimen simplify(Specimen specimen, const RatioOf& ratio_of) {
  return Simplifier(std::move(specimen), ratio_of).run();
}

bool is_worse(const Specimen& a, const Specimen& b) {
  if (std::abs(a.ratio - b.ratio) > same_ratio) return a.ratio < b.ratio;
  const auto bulk = [](const InstanceData& data) {
    return std::pair(data.second.size(), largest_weight(data));
  };
  return bulk(a.data) < bulk(b.data);
}

}  // namespace twostage::internal
