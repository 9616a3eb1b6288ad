#include "generators/random_families.hpp"
#include "generators/shapes.hpp"

namespace twostage::internal {

/// All streets that cross one band of blocks are equally long, which makes many exact ties.
Generated draw_streets(Drawing& drawing) {
  constexpr double least_factor = 0.7;
  constexpr double greatest_factor = 1.5;
  constexpr double noise = 0.1;
  Draft draft = grid(drawing);
  const int columns = drawing.columns();
  std::vector<double> widths(columns);
  std::vector<double> heights(drawing.rows());
  for (double& width : widths) width = drawing.rounded(drawing.uniform_weight());
  for (double& height : heights) height = drawing.rounded(drawing.uniform_weight());
  const auto length = [&](int edge) {
    const auto [u, v] = draft.data.edges[edge];
    return v == u + columns ? heights[u / columns] : widths[u % columns];
  };
  drawing.draw_weights(
      draft,
      [&](int edge) {
        return length(edge) * drawing.random.uniform(least_factor, greatest_factor);
      },
      [&](int edge) { return length(edge) * drawing.random.uniform(-noise, noise); });
  for (int edge = 0; edge < draft.edge_count(); ++edge) draft.data.first[edge] = length(edge);
  return drawing.finish(draft, drawing.in_rows("Streets"));
}

Generated draw_bargains(Drawing& drawing) {
  constexpr double chance_of_bargain = 0.4;
  Draft draft = nearly_regular(drawing);
  for (int edge = 0; edge < draft.edge_count(); ++edge) {
    draft.data.first[edge] = 1;
    const std::vector<bool> free = drawing.events(chance_of_bargain);
    for (int scenario = 0; scenario < drawing.scenarios; ++scenario) {
      draft.second(edge, scenario) = free[scenario] ? 0 : drawing.max_weight();
    }
  }
  return drawing.finish(draft, drawing.sized("Bargains"));
}

}  // namespace twostage::internal
