#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "generators/families.hpp"
#include "model/random.hpp"

namespace twostage::internal {

/// What the random families share: their options with the defaults filled in, the stream of
/// random numbers, and the steps before and after drawing a graph and its weights.
///
/// A seed keeps its instance for ever, so a new option must draw nothing unless it is given.
class Drawing {
 public:
  explicit Drawing(const GenerateOptions& options);

  int rows() const { return count("rows", options.rows, size); }
  int columns() const { return count("columns", options.columns, size); }
  int degree() const { return count("degree", options.degree, defaults.degree); }
  int max_weight() const { return count("maxWeight", options.max_weight, defaults.max_weight); }
  double density(double fallback) const;
  bool whole_weights() const {
    return options.weights.value_or(defaults.weights) == Weights::integer;
  }

  /// To a whole number, if the weights are to be whole.
  double rounded(double weight) const { return whole_weights() ? std::round(weight) : weight; }

  /// A draft of this size, for the problem that was asked for.
  Draft start(double vertices, double edges) const;

  /// Adds edges at random until the graph suits the draft's problem.
  void add_missing_edges(Draft& draft);

  /// From 1 to max_weight(). Whole weights are rounded later, and are then equally likely.
  double uniform_weight();

  /// For each scenario, whether something of this chance happens. Correlated scenarios mostly
  /// repeat one draw.
  std::vector<bool> events(double chance);

  /// `draw(edge)` gives an independent weight. Correlated scenarios share one such draw and each
  /// adds `noise(edge)` to it. Negative weights become 0.
  template <class Draw, class Noise>
  void draw_weights(Draft& draft, Draw draw, Noise noise) const {
    for (int edge = 0; edge < draft.edge_count(); ++edge) {
      draft.data.first[edge] = std::max(0.0, draw(edge));
      const double shared = options.correlated ? draw(edge) : 0;
      for (int scenario = 0; scenario < scenarios; ++scenario) {
        const double weight = options.correlated ? shared + noise(edge) : draw(edge);
        draft.second(edge, scenario) = std::max(0.0, weight);
      }
    }
  }

  void draw_uniform_weights(Draft& draft);

  /// Rounds the weights, and draws the probabilities and what is unavailable, as the options ask.
  Generated finish(Draft& draft, const std::string& name);

  /// Such as: Chain, 5 vertices.
  std::string sized(const std::string& kind) const;
  /// Such as: Grid, 4 × 5.
  std::string in_rows(const std::string& kind) const;

  const GenerateOptions& options;
  const FamilyDefaults defaults;
  const int size;
  const int scenarios;
  Random random;

 private:
  static int count(const char* name, std::optional<int> given, int fallback);
};

}  // namespace twostage::internal
