#include "problems/matching/dense/scaling.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/lanes.hpp"

namespace twostage::internal::dense {
namespace {

/// No positive cost is more units than this, which keeps single precision from overflowing.
constexpr double kMostUnits = 1e12;

double sum_of(const std::vector<double>& numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), 0.0);
}

std::vector<double> reference_probabilities(const Part& part, const RiskMeasure& risk) {
  std::vector<double> probability = part.data().probabilities;
  if (risk.neutral()) return probability;
  for (int s = 0; s < part.scenario_count(); ++s) probability[s] = risk.most(s);
  const double sum = sum_of(probability);
  for (double& share : probability) share /= sum;
  return probability;
}

/// Shifts that leave no weight above 0 at a required vertex. Two required ends share an edge.
std::vector<double> shifts(const Part& part, const std::vector<bool>& required) {
  std::vector<double> heaviest = part.data().first;
  std::vector<double> shift(part.vertex_count(), impossible);
  std::vector<std::vector<int>> edges_at(part.vertex_count());
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    for (int s = 0; s < part.scenario_count(); ++s) {
      heaviest[edge] = larger(heaviest[edge], part.second(edge, s));
    }
    for (const int end : {part.edge(edge).u, part.edge(edge).v}) {
      shift[end] = larger(shift[end], heaviest[edge] / 2);
      edges_at[end].push_back(edge);
    }
  }
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    if (!required[vertex] || shift[vertex] == impossible) shift[vertex] = 0;
  }
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    if (!required[vertex]) continue;
    double least = impossible;
    for (const int edge : edges_at[vertex]) {
      const int other = part.edge(edge).u + part.edge(edge).v - vertex;
      least = larger(least, heaviest[edge] - shift[other]);
    }
    if (least != impossible) shift[vertex] = least;
  }
  return shift;
}

/// The two greatest distinct weights that a vertex can choose from in one scenario.
struct Podium {
  double best = impossible;
  double next = impossible;

  void admit(double weight) {
    if (weight <= next || weight == best) return;
    next = std::min(best, weight);
    best = std::max(best, weight);
  }
};

/// The mean of the lower three quarters, which a few huge numbers do not move. 0 if there is none.
double trimmed_mean(std::vector<double>& numbers) {
  if (numbers.empty()) return 0;
  std::sort(numbers.begin(), numbers.end());
  numbers.resize(numbers.size() - numbers.size() / 4);
  return sum_of(numbers) / static_cast<double>(numbers.size());
}

/// With required vertices, what is at stake is how far each vertex's best edge leads its next.
std::vector<double> stakes_by_lead(const Part& part, const Scaling& scaling,
                                   const std::vector<bool>& required,
                                   const Settings::Units& settings) {
  const std::size_t scenarios = part.scenario_count();
  std::vector<Podium> podiums(part.vertex_count() * scenarios);
  double highest = 0;
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    const auto [u, v] = part.edge(edge);
    const double shift = scaling.shift[u] + scaling.shift[v];
    for (int s = 0; s < part.scenario_count(); ++s) {
      const double weight = part.second(edge, s) - shift;
      podiums[u * scenarios + s].admit(weight);
      podiums[v * scenarios + s].admit(weight);
      highest = larger(highest, weight);
    }
    highest = larger(highest, part.first(edge) - shift);
  }
  // A vertex with one edge, or with equal ones, still chooses between now and later.
  std::vector<double> now(part.vertex_count(), impossible);
  for (const int edge : part.candidates) {
    const auto [u, v] = part.edge(edge);
    const double weight = part.first(edge) - (scaling.shift[u] + scaling.shift[v]);
    for (const int end : {u, v}) now[end] = larger(now[end], weight);
  }

  std::vector<double> stakes(scenarios);
  std::vector<double> all;
  std::vector<double> leads;
  for (std::size_t s = 0; s < scenarios; ++s) {
    leads.clear();
    for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
      Podium podium = podiums[vertex * scenarios + s];
      podium.admit(now[vertex]);
      if (!required[vertex] && podium.next == impossible) podium.admit(0);
      if (podium.next != impossible) leads.push_back(podium.best - podium.next);
    }
    stakes[s] = trimmed_mean(leads);
    if (stakes[s] > 0) all.push_back(stakes[s]);
  }
  const double usual = all.empty() ? std::max(highest, 1.0) : trimmed_mean(all);
  for (std::size_t s = 0; s < scenarios; ++s) {
    const double own = stakes[s];
    const double lead =
        own > 0 ? std::clamp(usual, own / settings.lead_noise, own * settings.lead_noise) : usual;
    stakes[s] =
        scaling.probability[s] * std::max(settings.leads_per_unit * lead, highest / kMostUnits);
  }
  // Even a scenario with close rivals can force a vertex on the first stage, at any price.
  const double sum = sum_of(stakes);
  for (std::size_t s = 0; s < scenarios; ++s) {
    stakes[s] = std::max(stakes[s], settings.least_stake * scaling.probability[s] * sum);
  }
  return stakes;
}

/// Without them it is the worths themselves. The mean is taken over fourth roots, so that a few
/// huge weights do not set the scale.
std::vector<double> stakes_by_worth(const Part& part, const std::vector<double>& probability) {
  std::vector<double> roots(part.scenario_count());
  std::vector<double> count(part.scenario_count());
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    for (int s = 0; s < part.scenario_count(); ++s) {
      const double worth = probability[s] * part.second(edge, s);
      roots[s] += std::sqrt(std::sqrt(worth));
      count[s] += worth > 0 ? 1 : 0;
    }
  }
  for (int s = 0; s < part.scenario_count(); ++s) {
    const double mean = roots[s] / std::max(1.0, count[s]);
    roots[s] *= mean * mean * mean;
  }
  return roots;
}

/// The mean, over vertices and scenarios, of the heaviest edge there.
double typical_choice(const Part& part, const std::vector<double>& probability) {
  const std::size_t scenarios = part.scenario_count();
  std::vector<double> heaviest(part.vertex_count() * scenarios);
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    double* at_u = &heaviest[part.edge(edge).u * scenarios];
    double* at_v = &heaviest[part.edge(edge).v * scenarios];
    for (int s = 0; s < part.scenario_count(); ++s) {
      const double worth = probability[s] * larger(part.second(edge, s), part.first(edge));
      at_u[s] = larger(at_u[s], worth);
      at_v[s] = larger(at_v[s], worth);
    }
  }
  return sum_of(heaviest) / part.vertex_count();
}

/// Each becomes the power of 2 that is nearest to its ratio to their mean.
void round_to_powers_of_two(std::vector<double>& numbers) {
  const double mean = sum_of(numbers) / static_cast<double>(numbers.size());
  for (double& number : numbers)
    number = std::ldexp(1.0, std::ilogb(std::sqrt(2.0) * number / mean));
}

}  // namespace

Scaling::Scaling(const Part& part, const RiskMeasure& risk, const std::vector<bool>& required,
                 const Settings::Units& settings)
    : shift(part.vertex_count()), probability(reference_probabilities(part, risk)) {
  if (std::find(required.begin(), required.end(), true) == required.end()) {
    mass = stakes_by_worth(part, probability);
    unit = typical_choice(part, probability);
  } else {
    shift = shifts(part, required);
    mass = stakes_by_lead(part, *this, required, settings);
    unit = sum_of(mass);
  }
  if (unit == 0) unit = 1;
  if (!risk.neutral()) mass = probability;

  const double stakes = sum_of(mass);
  for (int s = 0; s < part.scenario_count(); ++s) {
    // A scenario of probability 0 has nothing at stake, yet its rows must hold like any other's.
    const double least = probability[s] > 0 ? settings.least_mass : 1;
    mass[s] = (stakes > 0 ? mass[s] / stakes : 0) + least / part.scenario_count();
  }
  if (risk.neutral()) round_to_powers_of_two(mass);
  const double all = sum_of(mass);
  for (double& share : mass) share /= all;
}

}  // namespace twostage::internal::dense
