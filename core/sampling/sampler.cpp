#include "sampling/sampler.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <numeric>
#include <string>
#include <utility>

#include "model/gains.hpp"
#include "model/limits.hpp"
#include "model/places.hpp"
#include "model/wording.hpp"

namespace twostage {
namespace internal {
namespace {

void require_between(double value, const char* option, double low, double high) {
  const std::string range = "between " + number_text(low) + " and " + number_text(high);
  require_option(value >= low && value <= high, option, range.c_str(), value);
}

void check_model(const ScenarioModel& model) {
  if (model.noise == Noise::uniform) {
    require_between(model.spread, "With uniform noise, model.spread", 0, 1);
  }
  require_between(model.spread, "model.spread", 0, 100);
  require_between(model.shared, "model.shared", 0, 1);
  require_between(model.markup, "model.markup", -1, 100);
  require_between(model.edge_unavailable, "model.edgeUnavailable", 0, 1);
  require_between(model.vertex_unavailable, "model.vertexUnavailable", 0, 1);
}

/// The weight now or, failing that, the mean of the later weights that are available.
double base_weight(const Instance& instance, int edge) {
  if (is_available(instance.first(edge))) return instance.first(edge);
  double total = 0;
  double probability = 0;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    if (!is_available(instance.second(edge, scenario))) continue;
    total += instance.probability(scenario) * instance.second(edge, scenario);
    probability += instance.probability(scenario);
  }
  return probability > 0 ? total / probability : unavailable(instance.sense());
}

/// By vertex, its mean penalty in the scenarios in which it turns up, that is, has an available
/// edge.
std::vector<double> base_penalties(const Instance& instance) {
  std::vector<double> totals(instance.vertex_count());
  std::vector<double> chances(instance.vertex_count());
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    const double probability = instance.probability(scenario);
    if (probability == 0) continue;
    std::vector<bool> present(instance.vertex_count());
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      if (!is_available(instance.second(edge, scenario))) continue;
      for (const int end : {instance.edge(edge).u, instance.edge(edge).v}) present[end] = true;
    }
    for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
      if (!present[vertex]) continue;
      totals[vertex] += probability * instance.penalty(vertex, scenario);
      chances[vertex] += probability;
    }
  }
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    if (instance.data().penalty[vertex].size() <= 1) {
      totals[vertex] = instance.penalty(vertex, 0);
    } else {
      totals[vertex] =
          chances[vertex] > 0 ? totals[vertex] / chances[vertex] : mean_penalty(instance, vertex);
    }
  }
  return totals;
}

/// Rounds to the largest power of ten that is at most `step`, so that drawn weights are readable.
double round_within(double number, double step) {
  if (step < 1e-20 || step > 1e20) return number;
  double power = 1;
  if (step >= 1) {
    while (10 * power <= step) power *= 10;
    return std::round(number / power) * power + 0.0;
  }
  while (step * power < 1) power *= 10;
  return std::round(number * power) / power + 0.0;
}

/// The factor of mean 1 for a noise of variance 1, or for a uniform one on [-1, 1].
double factor_of(const ScenarioModel& model, double noise) {
  if (model.noise != Noise::lognormal) return std::max(0.0, 1 + model.spread * noise);
  const double variance = portable_log(1 + model.spread * model.spread);
  return portable_exp(std::sqrt(variance) * noise - variance / 2);
}

}  // namespace

Sampler::Sampler(const Instance& instance, const SampleOptions& options, Stream stream)
    : instance_(instance),
      model_(options.model),
      random_(stream == Stream::planning ? options.seed : Random(options.seed).next()) {
  require_between(options.scenarios, "scenarios", 1, max_scenarios);
  check_size(instance.vertex_count(), instance.edge_count(), options.scenarios);
  const std::vector<double>& probabilities = instance.data().probabilities;
  std::partial_sum(probabilities.begin(), probabilities.end(), std::back_inserter(cumulative_));
  if (!model_) return;
  check_model(*model_);
  if (instance.has_penalties()) penalties_ = base_penalties(instance);
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const double base = base_weight(instance, edge);
    centres_.push_back(is_available(base) ? base * (1 + model_->markup) : base);
  }
}

Instance Sampler::draw(int count) {
  if (model_) return draw_merged(count);
  std::vector<int> scenarios(count);
  for (int& scenario : scenarios) scenario = draw_own_scenario();
  return with_own_scenarios(scenarios, std::vector<double>(count, 1.0 / count));
}

Instance Sampler::draw_merged(int count) {
  Budget endless;
  return draw_merged(count, endless).value();  // NOLINT(bugprone-unchecked-optional-access)
}

std::optional<Instance> Sampler::draw_merged(int count, Budget& budget) {
  if (model_) {
    constexpr double steps_a_draw = 16;
    InstanceData data = without_scenarios();
    data.probabilities.assign(count, 1.0 / count);
    data.second.resize(centres_.size() * count);
    for (std::size_t vertex = 0; vertex < penalties_.size(); ++vertex) {
      if (data.penalty[vertex].empty()) continue;
      data.penalty[vertex].assign(model_->vertex_unavailable > 0 ? count : 1, penalties_[vertex]);
    }
    for (int scenario = 0; scenario < count; ++scenario) {
      if (!budget.allows(steps_a_draw * instance_.edge_count())) return std::nullopt;
      draw_from_model(*model_, scenario, data);
    }
    return Instance(std::move(data));
  }
  std::map<int, double> times_drawn;
  for (int i = 0; i < count; ++i) ++times_drawn[draw_own_scenario()];
  std::vector<int> scenarios;
  std::vector<double> probabilities;
  for (const auto& [scenario, times] : times_drawn) {
    scenarios.push_back(scenario);
    probabilities.push_back(times / count);
  }
  return with_own_scenarios(scenarios, std::move(probabilities));
}

int Sampler::draw_own_scenario() {
  // The draw is below the total, so it falls in a scenario of positive probability.
  const double total = cumulative_.back();
  const double drawn = std::min(random_.uniform() * total, std::nextafter(total, 0.0));
  return static_cast<int>(std::upper_bound(cumulative_.begin(), cumulative_.end(), drawn) -
                          cumulative_.begin());
}

double Sampler::draw_noise(const ScenarioModel& model) {
  return model.noise == Noise::uniform ? random_.uniform(-1, 1) : random_.normal(0, 1);
}

// Every draw is made whatever the chances are, so changing one setting leaves the others' luck.
void Sampler::draw_from_model(const ScenarioModel& model, int scenario, InstanceData& data) {
  std::vector<bool> absent(instance_.vertex_count());
  for (auto&& is_absent : absent) is_absent = random_.uniform() < model.vertex_unavailable;
  for (std::size_t vertex = 0; vertex < penalties_.size(); ++vertex) {
    if (absent[vertex] && !data.penalty[vertex].empty()) data.penalty[vertex][scenario] = 0;
  }
  const double common = draw_noise(model);
  const double loading = std::sqrt(model.shared);
  for (int edge = 0; edge < instance_.edge_count(); ++edge) {
    const double own = draw_noise(model);
    const bool follows_common = random_.uniform() < loading;
    const bool closed = random_.uniform() < model.edge_unavailable;
    double& weight = data.second[edge * data.probabilities.size() + scenario];
    const auto [u, v] = instance_.edge(edge);
    const double centre = centres_[edge];
    if (closed || absent[u] || absent[v] || !is_available(centre)) {
      weight = unavailable(instance_.sense());
      continue;
    }
    // A sum of uniform draws is not uniform, so there an edge takes one draw or the other. Either
    // way two edges' noises have the correlation `shared`.
    double noise = loading * common + std::sqrt(1 - model.shared) * own;
    if (model.noise == Noise::uniform) noise = follows_common ? common : own;
    const double step = std::abs(centre) * std::max(std::min(model.spread, 1.0) / 30, 1e-13);
    weight = round_within(centre * factor_of(model, noise), step);
  }
}

InstanceData Sampler::without_scenarios() const {
  const InstanceData& own = instance_.data();
  return {own.problem,      own.sense, own.vertex_count, own.edges,    {},         own.first, {},
          own.vertex_names, {},        own.required,     own.capacity, own.penalty};
}

Instance Sampler::with_own_scenarios(const std::vector<int>& scenarios,
                                     std::vector<double> probabilities) const {
  InstanceData data = without_scenarios();
  data.probabilities = std::move(probabilities);
  data.second.reserve(data.edges.size() * scenarios.size());
  for (int edge = 0; edge < instance_.edge_count(); ++edge) {
    for (const int scenario : scenarios) data.second.push_back(instance_.second(edge, scenario));
  }
  for (int vertex = 0; instance_.has_penalties() && vertex < data.vertex_count; ++vertex) {
    if (data.penalty[vertex].size() <= 1) continue;
    data.penalty[vertex].clear();
    for (const int scenario : scenarios)
      data.penalty[vertex].push_back(instance_.penalty(vertex, scenario));
  }
  return Instance(std::move(data));
}

}  // namespace internal

Instance sample(const Instance& instance, const SampleOptions& options) {
  return internal::Sampler(instance, options, internal::Stream::planning).draw(options.scenarios);
}

}  // namespace twostage
