#pragma once

#include <vector>

#include "problems/matching/dense/model.hpp"
#include "problems/matching/dense/point.hpp"
#include "problems/matching/dense/shortlist.hpp"

namespace twostage::internal::dense {

/// Adds odd sets that the point violates. model.hpp has the symbols.
///
/// The two stages together are a matching in each scenario s, so a set S of 2k + 1 vertices has
///
///   x(edges in S) + y_s(edges in S) <= k
///
/// With the vertex rows, these describe one scenario's matchings exactly: Edmonds, "Maximum
/// matching and a polyhedron with 0,1-vertices" (1965). A triangle with 1/2 on each edge meets the
/// vertex rows, and has 3/2 where k is 1.
///
/// The most violated set is a minimum odd cut (Padberg and Rao, 1982), which costs more than a
/// round. So this is a heuristic: as in Kruskal's algorithm, it merges vertices along the edges by
/// falling x + y_s, and tests each odd cluster on the way. That takes O(m log m) time for a
/// scenario with m edges in use. A set that it misses only leaves the bound weaker.
///
/// Each violated set, new or known, then gets the dual step of the blossom algorithm:
///
///   b_S += 2 delta,    a_vs -= delta for each v in S
///
/// with the largest delta that the edges leaving S and the duals' signs allow. The bound falls by
/// m_s delta. Edges inside S feel nothing, so the sweeps would only creep this way, and on nearly
/// equal weights they have far to go.
void add_odd_sets(const MatchingModel& model, const Shortlist& shortlist,
                  const std::vector<Choice>& choices, LpPoint& point);

}  // namespace twostage::internal::dense
