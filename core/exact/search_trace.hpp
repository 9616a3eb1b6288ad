#pragma once

#include <cstdint>
#include <map>

#include "exact/part.hpp"
#include "exact/search.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

/// Writes the exact solver's steps, in the terms of the whole instance.
class SearchTrace {
 public:
  explicit SearchTrace(Trace& trace) : trace_(trace) {}

  /// Whether a further step would be kept, or would mark the trace as cut short.
  bool wanted() const { return trace_.enabled() && !trace_.truncated(); }

  void presolve(const std::vector<Part>& parts);
  void incumbent(const Progress& progress, std::int64_t node);
  void node(const Visit& visit, const Part& part, int part_index, double bound, double value);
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
