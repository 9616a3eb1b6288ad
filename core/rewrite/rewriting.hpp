#pragma once

#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"
#include "twostage/trace.hpp"

namespace twostage::internal {

/// An instance written as a plainer one, and the way back. A plan of the plainer one, with the
/// `taken` edges added now, is a plan of the original. Every outcome is then larger by the weight
/// of those edges, so the best plans correspond under any risk.
///
/// Edge e of the original is edge e here too; further edges follow. places.hpp and pins.hpp make
/// rewritings, and they can be applied one after the other.
struct Rewriting {
  static constexpr int invented = -1;

  Instance instance;
  std::vector<int> edge_of;    ///< By edge, the original's that it stands for, or `invented`.
  std::vector<int> vertex_of;  ///< By vertex, the original's that it stands for or belongs to.
  EdgeSet taken;

  EdgeSet first_back(const EdgeSet& first) const;
  Plan plan_back(const Plan& plan) const;

  /// The same steps in the original's edges, vertices and values.
  Trace trace_back(const Instance& original, const Trace& trace) const;
};

/// What the edges stand for, ascending and without the invented ones.
EdgeSet edges_back(const std::vector<int>& edge_of, const EdgeSet& edges);

/// What the vertices stand for, ascending and once each.
std::vector<int> vertices_back(const std::vector<int>& vertex_of, std::vector<int> vertices);

}  // namespace twostage::internal
