#include "generators/drawing.hpp"

#include <cmath>

#include "generators/availability.hpp"
#include "generators/shapes.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

bool has_costs(Problem problem) {
  switch (problem) {
    case Problem::spanning_tree:
    case Problem::full_matching:
      return true;
    case Problem::matching:
      break;
  }
  return false;
}

/// Each within a factor of 3 of the others, in whole steps of 1/10,000 or finer.
void draw_uneven(std::vector<double>& probabilities, Random& random) {
  double steps = 1e4;
  while (steps < 100.0 * static_cast<double>(probabilities.size())) steps *= 10;
  double total = 0;
  for (double& share : probabilities) {
    share = random.uniform(1, 3);
    total += share;
  }
  double reached = 0;
  double steps_given = 0;
  for (double& share : probabilities) {
    reached += share;
    const double own_steps = std::round(steps * reached / total) - steps_given;
    steps_given += own_steps;
    share = own_steps / steps;
  }
}

}  // namespace

Drawing::Drawing(const GenerateOptions& options)
    : options(options),
      defaults(defaults_of(options.family)),
      size(count("size", options.size, defaults.size)),
      scenarios(count("scenarios", options.scenarios, defaults.scenarios)),
      random(options.seed) {
  require_option(options.unavailable >= 0 && options.unavailable <= 1, "unavailable",
                 "between 0 and 1", options.unavailable);
}

int Drawing::count(const char* name, std::optional<int> given, int fallback) {
  const int count = given.value_or(fallback);
  require_option(count >= 1, name, "at least 1", count);
  return count;
}

double Drawing::density(double fallback) const {
  const double density = options.density.value_or(fallback);
  require_option(density >= 0 && density <= 1, "density", "between 0 and 1", density);
  return density;
}

Draft Drawing::start(double vertices, double edges) const {
  const Problem problem = options.problem.value_or(defaults.problem);
  if (options.sense == Sense::min && !has_costs(problem)) {
    throw Error(
        "invalid-option",
        R"(The sense "min" is for spanning trees and full matchings only: set the problem as well.)");
  }
  Draft draft(problem, vertices, edges, scenarios);
  draft.data.sense = options.sense;
  return draft;
}

void Drawing::add_missing_edges(Draft& draft) {
  switch (draft.data.problem) {
    case Problem::matching:
    case Problem::full_matching:
      return;
    case Problem::spanning_tree:
      connect_along(random.order(draft.data.vertex_count), draft);
      return;
  }
}

double Drawing::uniform_weight() {
  // The half at each end makes 1 and the largest as likely as the other whole numbers.
  const double margin = whole_weights() ? 0.5 : 0;
  return random.uniform(1 - margin, max_weight() + margin);
}

std::vector<bool> Drawing::events(double chance) {
  constexpr double chance_of_repeating = 0.75;
  const bool usual = options.correlated && random.uniform() < chance;
  std::vector<bool> happens(scenarios);
  for (int scenario = 0; scenario < scenarios; ++scenario) {
    const bool repeats = options.correlated && random.uniform() < chance_of_repeating;
    happens[scenario] = repeats ? usual : random.uniform() < chance;
  }
  return happens;
}

void Drawing::draw_uniform_weights(Draft& draft) {
  const double noise = 3.0 * max_weight() / 20;
  draw_weights(
      draft, [&](int) { return uniform_weight(); },
      [&](int) { return random.uniform(-noise, noise); });
}

Generated Drawing::finish(Draft& draft, const std::string& name) {
  for (double& weight : draft.data.first) weight = rounded(weight);
  for (double& weight : draft.data.second) weight = rounded(weight);
  if (options.probabilities.value_or(defaults.probabilities) == Probabilities::uneven) {
    draw_uneven(draft.data.probabilities, random);
  }
  draw_availability(draft.data, options.unavailable, random);
  return draft.finish(name + (options.correlated ? ", correlated" : "") + ", seed " +
                      std::to_string(options.seed));
}

std::string Drawing::sized(const std::string& kind) const {
  return kind + ", " + std::to_string(size) + (size == 1 ? " vertex" : " vertices");
}

std::string Drawing::in_rows(const std::string& kind) const {
  return kind + ", " + std::to_string(rows()) + " × " + std::to_string(columns());
}

}  // namespace twostage::internal
