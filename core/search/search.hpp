#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "search/method.hpp"
#include "search/pseudo_costs.hpp"
#include "search/settings.hpp"

namespace twostage::internal {

/// A node that the search has finished with.
struct Visit {
  std::int64_t id = 0;
  std::int64_t parent = -1;
  int depth = 0;
  int item = -1;  ///< What the parent branched on.
  Choice choice = Choice::open;
  double bound = 0;
  std::optional<Split> split;  ///< Empty if the node was pruned.
};

/// Branch and bound on one part, a step at a time.
///
/// It takes the open node with the highest bound, and now and then follows one branch down to
/// find better plans. While the open nodes fill their memory it goes depth-first, which finishes
/// one node's subtree before opening another.
class Search {
 public:
  /// `next_id` numbers the nodes, and may be shared with other searches.
  Search(std::unique_ptr<Method> method, double bound, std::size_t open_node_bytes,
         std::int64_t& next_id, const SearchSettings& settings = {});

  bool finished() const { return queue_.empty() && stack_.empty(); }

  /// The highest bound of an open node.
  double bound() const;

  /// Works on one node, and returns it unless it needs more time.
  std::optional<Visit> step(Incumbent& incumbent, Budget& budget);

 private:
  struct Node {
    Subproblem subproblem;
    std::int64_t id = 0;
    std::int64_t parent = -1;
    Split split;
    Choice choice = Choice::open;
    double parent_estimate = 0;

    std::size_t bytes(bool with_warm_start) const;
    bool operator<(const Node& other) const;
  };

  Node take();
  void keep(Node node, bool next);
  /// Gives the pseudo-costs something to go by at the first branchings, which matter most.
  void probe(const Subproblem& root, const Verdict& verdict, Budget& budget);
  void branch(const Node& node, const Split& split, double estimate, const Incumbent& incumbent);

  SearchSettings settings_;
  std::unique_ptr<Method> method_;
  std::vector<Node> queue_;  ///< A heap by bound.
  std::vector<Node> stack_;  ///< Taken before the queue.
  PseudoCosts pseudo_costs_;
  /// The open nodes that hold each warm start. Siblings share one, which counts once in bytes_.
  std::unordered_map<const WarmStart*, int> holders_;
  std::size_t bytes_ = 0;
  std::size_t byte_limit_;
  std::int64_t& next_id_;
  std::int64_t visited_ = 0;
  std::int64_t next_dive_ = 0;
  bool diving_ = false;
};

}  // namespace twostage::internal
