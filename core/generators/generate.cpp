#include "twostage/generate.hpp"

#include <utility>

#include "generators/families.hpp"
#include "generators/random_families.hpp"
#include "model/limits.hpp"
#include "model/rules.hpp"
#include "twostage/error.hpp"

namespace twostage {
namespace internal {

Draft::Draft(Problem problem, double vertices, double edges, double scenarios) {
  check_size(vertices, edges, scenarios);
  data.problem = problem;
  data.probabilities.assign(static_cast<std::size_t>(scenarios), 1 / scenarios);
  data.edges.reserve(static_cast<std::size_t>(edges));
  data.first.reserve(static_cast<std::size_t>(edges));
  data.second.reserve(static_cast<std::size_t>(edges * scenarios));
}

int Draft::add_vertex(std::string name) {
  data.vertex_names.push_back(std::move(name));
  return data.vertex_count++;
}

int Draft::add_vertices(const std::string& prefix, int count) {
  for (int number = 1; number <= count; ++number) add_vertex(prefix + std::to_string(number));
  return data.vertex_count - count;
}

int Draft::add_edge(int u, int v, double first) {
  // Some families know only the expected number of edges beforehand.
  check_size(data.vertex_count, edge_count() + 1, scenario_count());
  data.edges.push_back({u, v});
  data.first.push_back(first);
  data.second.resize(data.second.size() + data.probabilities.size());
  return edge_count() - 1;
}

Generated Draft::finish(std::string name) {
  return {Instance(std::move(data)), std::move(name), std::move(positions), {}, {}};
}

}  // namespace internal

namespace {

/// A construction of the paper has one problem, and asking for another must not pass unnoticed.
Generated as_asked(Generated generated, const GenerateOptions& options) {
  const Problem problem = generated.instance.problem();
  if (options.problem.value_or(problem) == problem && options.sense == Sense::max) return generated;
  throw Error("invalid-option", std::string("This family is defined for maximum ") +
                                    internal::rules_of(problem).name() + " only.");
}

Generated random_instance(const GenerateOptions& options) {
  internal::Drawing drawing(options);
  switch (options.family) {
    case Family::general:
      return draw_general(drawing);
    case Family::geometric:
      return draw_geometric(drawing);
    case Family::grid:
      return draw_grid(drawing);
    case Family::chain:
    case Family::tree:
      return draw_chain_or_tree(drawing, options.family == Family::chain);
    case Family::market:
      return draw_market(drawing);
    case Family::rides:
      return draw_rides(drawing);
    case Family::pool:
      return draw_pool(drawing);
    case Family::ratings:
      return draw_ratings(drawing);
    case Family::streets:
      return draw_streets(drawing);
    case Family::bargains:
      return draw_bargains(drawing);
    case Family::costs:
      return draw_costs(drawing);
    default:
      return draw_assignment(drawing);
  }
}

}  // namespace

Generated generate(const GenerateOptions& options) {
  switch (internal::defaults_of(options.family).kind) {
    case internal::FamilyKind::tight:
      return as_asked(internal::tight_instance(options), options);
    case internal::FamilyKind::reduction:
      return as_asked(internal::reduction_instance(options), options);
    case internal::FamilyKind::random:
      break;
  }
  return random_instance(options);
}

}  // namespace twostage
