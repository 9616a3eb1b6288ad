#pragma once

#include <cstdint>
#include <map>

#include "exact/part.hpp"
#include "search/search.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

/// The best plan's value and a node's bound, in the instance's own sense.
struct Standing {
  double value;
  double bound;
};

/// Writes the exact solver's steps, in the terms of the whole instance.
class SearchTrace {
 public:
  explicit SearchTrace(Trace& trace) : trace_(trace) {}

  /// Whether a further step would be kept, or would mark the trace as cut short.
  bool wanted() const { return trace_.enabled() && !trace_.truncated(); }

  void presolve(const std::vector<Part>& parts);
  /// `part` is the one that improved, or -1 for the starting plan.
  void incumbent(const Progress& progress, std::int64_t node, int part, const char* origin);
  /// The node's standing, for the whole instance and for its part alone.
  void node(const Visit& visit, const Part& part, int part_index, Standing whole, Standing own);
  void finish(const Progress& progress);

 private:
  /// What branching decided on the way to a node.
  struct Path {
    std::vector<int> now;
    std::vector<int> later;
  };

  Trace& trace_;
  std::map<std::int64_t, Path> paths_;
};

}  // namespace twostage::internal
