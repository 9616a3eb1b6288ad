#include "support/enumeration.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace twostage::testing {
namespace {

constexpr double impossible = -std::numeric_limits<double>::infinity();

EdgeSet members(unsigned subset) {
  EdgeSet edges;
  for (int edge = 0; subset != 0; ++edge, subset >>= 1U) {
    if ((subset & 1U) != 0) edges.push_back(edge);
  }
  return edges;
}

bool is_solution(const Instance& instance, const EdgeSet& edges) {
  const bool matching = instance.problem() == Problem::matching;
  if (!matching && static_cast<int>(edges.size()) != std::max(instance.vertex_count() - 1, 0)) {
    return false;
  }
  std::vector<int> label(instance.vertex_count());
  std::iota(label.begin(), label.end(), 0);
  for (const int edge : edges) {
    const auto [u, v] = instance.edge(edge);
    const int from = label[u];
    const int to = label[v];
    if (from == to || from < 0 || to < 0) return false;
    if (matching) {
      label[u] = label[v] = -1;
    } else {
      std::replace(label.begin(), label.end(), from, to);
    }
  }
  return true;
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

}  // namespace

Enumeration::Enumeration(const Instance& instance) {
  const int edges = instance.edge_count();
  const double sign = instance.sense() == Sense::max ? 1 : -1;
  std::vector<double> solutions(1U << static_cast<unsigned>(edges));
  values_.resize(solutions.size());
  for (unsigned subset = 0; subset < solutions.size(); ++subset) {
    const EdgeSet chosen = members(subset);
    solutions[subset] = is_solution(instance, chosen) ? 0 : impossible;
    for (const int edge : chosen) values_[subset] += instance.first(edge);
  }
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    const auto later = [&](int edge) { return sign * instance.second(edge, scenario); };
    const auto either = [&](int edge) {
      return std::max(later(edge), sign * instance.first(edge));
    };
    const double factor = sign * instance.probability(scenario);
    const std::vector<double> best = best_additions(solutions, edges, later);
    for (std::size_t subset = 0; subset < best.size(); ++subset) {
      values_[subset] += best[subset] == impossible ? std::nan("") : factor * best[subset];
    }
    wait_and_see_ += factor * best_additions(solutions, edges, either)[0];
  }
  optimum_ = values_[0];
  for (const double value : values_) {
    if (sign * value > sign * optimum_) optimum_ = value;
  }
}

std::vector<EdgeSet> Enumeration::first_stages() const {
  std::vector<EdgeSet> stages;
  for (unsigned subset = 0; subset < values_.size(); ++subset) {
    if (!std::isnan(values_[subset])) stages.push_back(members(subset));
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
  if (instance.problem() == Problem::spanning_tree) {
    for (const auto* weights : {&instance.data().first, &instance.data().second}) {
      for (const double weight : *weights) {
        lowest = std::min(lowest, weight);
        highest = std::max(highest, weight);
      }
    }
  }
  return 1e-9 * std::abs(value) + 1e-14 * std::min(-lowest, highest);
}

}  // namespace twostage::testing
