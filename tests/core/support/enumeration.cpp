#include "support/enumeration.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace twostage::testing {
namespace {

constexpr double impossible = -std::numeric_limits<double>::infinity();

void list_members(unsigned subset, EdgeSet& edges) {
  edges.clear();
  for (int edge = 0; subset != 0; ++edge, subset >>= 1U) {
    if ((subset & 1U) != 0) edges.push_back(edge);
  }
}

/// `label` is room to work in, with an entry for each vertex.
bool is_spanning_tree(const Instance& instance, const EdgeSet& edges, std::vector<int>& label) {
  if (static_cast<int>(edges.size()) != std::max(instance.vertex_count() - 1, 0)) return false;
  std::iota(label.begin(), label.end(), 0);
  for (const int edge : edges) {
    const int from = label[instance.edge(edge).u];
    const int to = label[instance.edge(edge).v];
    if (from == to) return false;
    std::replace(label.begin(), label.end(), from, to);
  }
  return true;
}

/// Leaves each vertex's number of edges in `degree`, if they are a solution.
bool is_matching(const Instance& instance, const EdgeSet& edges, std::vector<int>& degree) {
  std::fill(degree.begin(), degree.end(), 0);
  for (const int edge : edges) {
    const auto [u, v] = instance.edge(edge);
    if (u == v || ++degree[u] > instance.capacity(u) || ++degree[v] > instance.capacity(v))
      return false;
  }
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    if (instance.required(vertex) && degree[vertex] < instance.capacity(vertex)) return false;
  }
  return true;
}

/// Charges each solution for the places that it leaves empty in the scenario.
std::vector<double> less_penalties(const Instance& instance, std::vector<double> solutions,
                                   int scenario) {
  EdgeSet chosen;
  std::vector<int> degree(instance.vertex_count());
  for (unsigned subset = 0; instance.has_penalties() && subset < solutions.size(); ++subset) {
    if (solutions[subset] == impossible) continue;
    list_members(subset, chosen);
    is_matching(instance, chosen, degree);
    for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
      const auto empty = static_cast<double>(instance.capacity(vertex) - degree[vertex]);
      if (empty > 0) solutions[subset] -= empty * instance.penalty(vertex, scenario);
    }
  }
  return solutions;
}

/// For each subset, the most that can be gained by growing it into a solution.
template <class Gain>
std::vector<double> best_additions(std::vector<double> best, int edges, Gain gain) {
  for (int edge = 0; edge < edges; ++edge) {
    const unsigned bit = 1U << static_cast<unsigned>(edge);
    const double added = gain(edge);
    for (unsigned subset = 0; subset < best.size(); ++subset) {
      if ((subset & bit) == 0) best[subset] = std::max(best[subset], best[subset | bit] + added);
    }
  }
  return best;
}

/// The mean of the worst gains by Rockafellar and Uryasev's formula, which sorts nothing: the
/// greatest, over thresholds t, of t - E max(0, t - gain) / tail.
double tail_mean(const std::vector<double>& probabilities, const std::vector<double>& gains,
                 double tail) {
  double best = impossible;
  for (std::size_t at = 0; at < gains.size(); ++at) {
    if (probabilities[at] == 0) continue;
    long double below = 0;
    long double mean = 0;
    for (std::size_t s = 0; s < gains.size(); ++s) {
      if (gains[s] >= gains[at]) continue;
      below += probabilities[s];
      mean += static_cast<long double>(probabilities[s]) * gains[s];
    }
    // The best threshold is a quantile. Those beyond it would only subtract huge numbers.
    if (below > 0 && below >= tail - 1e-14) continue;
    const long double value = below == 0 ? gains[at] : (mean + (tail - below) * gains[at]) / tail;
    best = std::max(best, static_cast<double>(value));
  }
  return best;
}

double objective_of(const Instance& instance, const std::vector<double>& gains, const Risk& risk) {
  const std::vector<double>& probabilities = instance.data().probabilities;
  const auto finite = [](double gain) { return std::isfinite(gain); };
  if (!std::all_of(gains.begin(), gains.end(), finite)) return std::nan("");
  const double mean = std::inner_product(gains.begin(), gains.end(), probabilities.begin(), 0.0);
  if (risk.tail == 1) return mean;
  return (1 - risk.weight) * mean + risk.weight * tail_mean(probabilities, gains, risk.tail);
}

}  // namespace

Enumeration::Enumeration(const Instance& instance, const Risk& risk) {
  const int edges = instance.edge_count();
  const double sign = instance.sense() == Sense::max ? 1 : -1;
  std::vector<double> solutions(1U << static_cast<unsigned>(edges));
  std::vector<double> now(solutions.size());
  EdgeSet chosen;
  std::vector<int> label(instance.vertex_count());
  const auto is_solution =
      instance.problem() == Problem::spanning_tree ? is_spanning_tree : is_matching;
  for (unsigned subset = 0; subset < solutions.size(); ++subset) {
    list_members(subset, chosen);
    solutions[subset] = is_solution(instance, chosen, label) ? 0 : impossible;
    for (const int edge : chosen) now[subset] += sign * instance.first(edge);
  }
  std::vector<std::vector<double>> additions;
  std::vector<double> gains;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    const auto later = [&](int edge) { return sign * instance.second(edge, scenario); };
    const auto either = [&](int edge) {
      return std::max(later(edge), sign * instance.first(edge));
    };
    const std::vector<double> ends = less_penalties(instance, solutions, scenario);
    additions.push_back(best_additions(ends, edges, later));
    gains.push_back(best_additions(ends, edges, either)[0]);
  }
  wait_and_see_ = sign * objective_of(instance, gains, risk);
  optimum_ = sign * impossible;
  for (std::size_t subset = 0; subset < solutions.size(); ++subset) {
    for (std::size_t s = 0; s < gains.size(); ++s) gains[s] = now[subset] + additions[s][subset];
    values_.push_back(sign * objective_of(instance, gains, risk));
    if (sign * values_.back() > sign * optimum_) optimum_ = values_.back();
  }
}

bool Enumeration::each_scenario_feasible() const { return !std::isnan(wait_and_see_); }

std::vector<EdgeSet> Enumeration::first_stages() const {
  std::vector<EdgeSet> stages;
  for (unsigned subset = 0; subset < values_.size(); ++subset) {
    if (!std::isnan(values_[subset])) list_members(subset, stages.emplace_back());
  }
  return stages;
}

double Enumeration::value_of(const EdgeSet& first) const {
  unsigned subset = 0;
  for (const int edge : first) subset |= 1U << static_cast<unsigned>(edge);
  return values_[subset];
}

double tolerance(const Instance& instance, double value) {
  double lowest = 0;
  double highest = 0;
  if (instance.problem() != Problem::matching || instance.has_penalties()) {
    for (const auto* weights : {&instance.data().first, &instance.data().second}) {
      for (const double weight : *weights) {
        if (std::isinf(weight)) continue;
        lowest = std::min(lowest, weight);
        highest = std::max(highest, weight);
      }
    }
  }
  return 1e-9 * std::abs(value) + 1e-14 * std::min(-lowest, highest);
}

}  // namespace twostage::testing
