// The instances on which 2StageApx meets its guarantee (Escoffier et al., section 5). In both, ε
// lures it into a first stage that blocks the scenarios, and one separate edge punishes waiting.
#include "generators/families.hpp"
#include "model/wording.hpp"

namespace twostage::internal {
namespace {

void add_separate_edge(Draft& draft, double weight) {
  const int u = draft.add_vertex("u");
  draft.add_edge(u, draft.add_vertex("v"), weight);
}

/// The optimum is 2r - 1, and 2StageApx gets r + ε.
Generated tight_star(int scenarios, double epsilon) {
  require_option(scenarios >= 2, "size (r)", "at least 2", scenarios);
  Draft draft(Problem::matching, scenarios + 3.0, scenarios + 1.0, scenarios);
  add_separate_edge(draft, scenarios - 1);
  const int centre = draft.add_vertex("w");
  const int tips = draft.add_vertices("t", scenarios);
  for (int scenario = 0; scenario < scenarios; ++scenario) {
    draft.second(draft.add_edge(centre, tips + scenario, 1 + epsilon), scenario) = scenarios;
  }
  return draft.finish("Tight star, r = " + std::to_string(scenarios));
}

/// The optimum is Δ(2Δ + 1)/2, and 2StageApx gets Δ(Δ + 1 + ε)/2.
Generated tight_clique(int degree, double epsilon) {
  require_option(degree >= 2 && degree % 2 == 0, "size (Δ)", "even and at least 2", degree);
  Draft draft(Problem::matching, degree + 3.0, degree * (degree + 1.0) / 2 + 1, degree + 1.0);
  add_separate_edge(draft, degree * degree / 2.0);
  const int order = degree + 1;
  const int clique = draft.add_vertices("", order);
  for (int j = 1; j < order; ++j) {
    for (int i = 0; i < j; ++i) {
      // In a clique of odd order, the edges with one sum of ends form a matching.
      draft.second(draft.add_edge(clique + i, clique + j, 1 + epsilon), (i + j) % order) = order;
    }
  }
  return draft.finish("Tight clique, Δ = " + std::to_string(degree));
}

}  // namespace

Generated tight_instance(const GenerateOptions& options) {
  require_option(options.epsilon >= 0 && options.epsilon <= 1, "epsilon", "between 0 and 1",
                 options.epsilon);
  const int usual_size = defaults_of(options.family).size;
  if (options.family == Family::tight_clique) {
    return tight_clique(options.size.value_or(usual_size), options.epsilon);
  }
  return tight_star(options.size.value_or(options.scenarios.value_or(usual_size)), options.epsilon);
}

}  // namespace twostage::internal
