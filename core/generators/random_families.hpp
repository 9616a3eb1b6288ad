#pragma once

#include "generators/drawing.hpp"

// The random families, as generate.hpp describes them. Each draws its graph first and then the
// weights.
namespace twostage::internal {

// Plain graphs with independent weights, in random_graphs.cpp.
Generated draw_assignment(Drawing& drawing);
Generated draw_costs(Drawing& drawing);
Generated draw_general(Drawing& drawing);
Generated draw_geometric(Drawing& drawing);
Generated draw_grid(Drawing& drawing);
Generated draw_chain_or_tree(Drawing& drawing, bool chain);

// Sparse matchings, in markets.cpp.
Generated draw_market(Drawing& drawing);
Generated draw_rides(Drawing& drawing);
Generated draw_pool(Drawing& drawing);
Generated draw_ratings(Drawing& drawing);

// Spanning trees with many ties, in networks.cpp.
Generated draw_streets(Drawing& drawing);
Generated draw_bargains(Drawing& drawing);

}  // namespace twostage::internal
