#pragma once

#include <vector>

// The dynamic programs' tables, as in the paper. Minus infinity marks a case that has no plan.
namespace twostage {

/// Table 1 for one chain, whose vertices are numbered 1 to n. Each column has an entry for
/// k = 2 to n, about the plans on vertices 1 to k that take the edge [k - 1, k] now.
struct ChainTable {
  std::vector<int> vertices;  ///< In order along the chain.
  std::vector<double> w1;     ///< The best that takes no other edge now.
  std::vector<double> w2;     ///< The best that takes another.
  std::vector<double> w;      ///< The better of the two.
  double opt1 = 0;            ///< The best plan on the whole chain with no first stage.
  double opt2 = 0;            ///< The best with one.
};

/// Table 2 for one vertex v: the best plans on its subtree, by when v is matched.
struct TreeTable {
  int vertex = 0;
  double now = 0;  ///< v is matched in the first stage.
  /// At b: v is matched in just those scenarios s for which bit s of b is set.
  std::vector<double> later;
};

struct Tables {
  std::vector<ChainTable> chains;  ///< One for each component with an edge.
  std::vector<TreeTable> trees;    ///< One for each vertex with an edge, children first.
};

}  // namespace twostage
