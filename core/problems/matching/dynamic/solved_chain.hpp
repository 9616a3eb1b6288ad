#pragma once

#include <vector>

#include "model/graph.hpp"
#include "twostage/plan.hpp"
#include "twostage/tables.hpp"
#include "twostage/trace.hpp"

namespace twostage::internal::dynamic {

/// One chain with its table filled in. Link i joins vertices i and i + 1, counted from 0, so it
/// is the paper's edge [k - 1, k] for k = i + 2 and entry i of the table's columns.
struct SolvedChain {
  int scenarios = 0;
  std::vector<int> edges;     ///< Each link's best edge for the first stage.
  std::vector<double> now;    ///< Its weight, which may be `impossible`.
  std::vector<double> later;  ///< p_s w_s, at [link * scenarios + scenario].

  ChainTable table;
  std::vector<double> waiting;  ///< What W₁ adds to the link's own weight.
  std::vector<int> previous;    ///< The first-stage link before this one in W₂, or -1.
  int last = -1;                ///< The last first-stage link in opt₂.

  int link_count() const { return static_cast<int>(edges.size()); }

  /// The first-stage links behind W at this link, from right to left. None for link -1.
  std::vector<int> links_to(int link) const;
  /// Those of the chain's optimum.
  std::vector<int> best_links() const;
  EdgeSet edges_of(std::vector<int> links) const;
};

/// Records the table cell by cell, with the terms that the paper shows in each.
void record_chain(const Instance& instance, const Adjacency& adjacency, const SolvedChain& chain,
                  Trace& trace);

}  // namespace twostage::internal::dynamic
