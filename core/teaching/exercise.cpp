#include "teaching/exercise.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "approximations/candidates.hpp"
#include "generators/families.hpp"
#include "model/gains.hpp"
#include "model/random.hpp"
#include "model/rules.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {
namespace {

/// Trying an edge reads every weight. Once this many have been read, the rest are left to wait.
constexpr double most_read_in_trials = 1e7;

/// In tenths, and none below a fifth.
std::vector<double> draw_probabilities(int scenarios, Random& random) {
  std::vector<double> tenths(scenarios, 2);
  for (int left = 10 - 2 * scenarios; left > 0; --left) ++tenths[random.below(scenarios)];
  for (double& share : tenths) share /= 10;
  return tenths;
}

struct Style {
  int small_columns;
  int least_now;
};

Style style_of(const ExerciseOptions& options) {
  switch (options.problem) {
    case Problem::matching:
      // It gains so much by waiting that its best first stage would otherwise be a single edge.
      return {4, 5};
    case Problem::full_matching:
      return {4, 3};
    case Problem::spanning_tree:
      break;
  }
  return {3, 3};
}

/// A grid, so that no edges cross. In the smallest, some cells have a diagonal.
Generated draw_instance(const ExerciseOptions& options, Random& random) {
  const int rows = options.large ? 3 : 2;
  const Style style = style_of(options);
  const int columns = options.large ? 4 : style.small_columns;
  const int scenarios = rows;
  Draft draft(options.problem, rows * columns, 3 * rows * columns, scenarios);
  draft.data.sense = options.sense;
  draft.data.probabilities = draw_probabilities(scenarios, random);
  const auto join = [&](int u, int v) {
    const int edge = draft.add_edge(u, v, style.least_now + random.below(7));
    for (int s = 0; s < scenarios; ++s) draft.second(edge, s) = 1 + random.below(12);
  };
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const int at =
          draft.add_vertex(std::string(1, static_cast<char>('A' + row * columns + column)));
      draft.positions.push_back({125.0 * column, 100.0 * row});
      if (column > 0) join(at - 1, at);
      if (row > 0) join(at - columns, at);
      if (row == 0 || column == 0 || columns > 3) continue;
      const int diagonal = random.below(3);
      if (diagonal == 1) join(at - columns - 1, at);
      if (diagonal == 2) join(at - columns, at - 1);
    }
  }
  return draft.finish((options.large ? "Large exercise " : "Exercise ") +
                      std::to_string(static_cast<std::int64_t>(options.seed)));
}

bool is_instructive(const Instance& instance) {
  const double sign = gain_sign(instance);
  const auto gain_of = [&](Algorithm algorithm) {
    SolveOptions options;
    options.algorithm = algorithm;
    return sign * solve(instance, options).value;
  };
  Completer completer(instance);
  const auto gain_after = [&](const EdgeSet& first) {
    const std::optional<Plan> plan = completer.try_complete(first);
    return plan ? sign * expected_value(instance, *plan) : impossible;
  };
  // Values are whole tenths, so half of one keeps rounding error out of the verdict.
  const double optimal = gain_of(Algorithm::exact) - 0.05;
  const double most = optimal + 0.1 - exercise_margin;
  // No other approximation beats the heuristic, which also tries waiting.
  if (gain_of(Algorithm::heuristic) > most) return false;
  if (gain_after(obvious_first_stage(instance)) > most) return false;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    if (gain_after({edge}) > optimal) return false;
  }
  return true;
}

}  // namespace

EdgeSet obvious_first_stage(const Instance& instance) {
  const ProblemRules& rules = rules_of(instance);
  const std::vector<double> now = first_gains(instance);
  const std::vector<double> later = mean_gains(instance);
  std::vector<int> tempting;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const bool pays = !rules.may_leave_out(instance, edge) || now[edge] > 0;
    if (pays && better_now(now[edge], later[edge])) tempting.push_back(edge);
  }
  std::stable_sort(tempting.begin(), tempting.end(), [&](int a, int b) { return now[a] > now[b]; });
  Completer completer(instance);
  EdgeSet taken = rules.take_greedily(instance, tempting);
  if (completer.try_complete(taken)) return taken;

  // Go through them again, and pass over each that would leave some scenario without a solution.
  taken.clear();
  double weights_read = 0;
  for (const int edge : tempting) {
    EdgeSet more = taken;
    more.insert(std::upper_bound(more.begin(), more.end(), edge), edge);
    if (rules.find_conflict(instance, more)) continue;
    if (completer.try_complete(more)) taken = more;
    weights_read += static_cast<double>(instance.data().second.size());
    if (weights_read > most_read_in_trials) break;
  }
  return taken;
}

Generated make_exercise(const ExerciseOptions& options) {
  Random random(options.seed);
  while (true) {
    Generated drawn = draw_instance(options, random);
    if (is_instructive(drawn.instance)) return drawn;
  }
}

}  // namespace twostage::internal
