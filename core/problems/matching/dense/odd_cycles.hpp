#pragma once

#include <cstdint>
#include <vector>

#include "problems/matching/dense/model.hpp"
#include "problems/matching/dense/point.hpp"
#include "problems/matching/dense/support_paths.hpp"

namespace twostage::internal::dense {

/// Finds cuts that span scenarios: closed chains of SupportPaths with an odd number of vertices.
///
/// Add up the paths' inequalities. Each column counts twice, and each joint is the end of two
/// paths, so its z counts twice or cancels. The right side is odd, and half of the sum may be
/// rounded down. That cuts the point off if the paths' slacks add up to less than 1. These are
/// cuts of Caprara and Fischetti, "{0, 1/2}-Chvátal-Gomory cuts" (1996).
///
/// Slacks are rounded to a byte, so that the shortest even and odd chains between all joints are
/// found sixteen at a time. Each path is then closed by the shortest chain of the other parity.
class OddCycles {
 public:
  OddCycles(const MatchingModel& model, const Shortlist& shortlist)
      : model_(model), settings_(model.settings.cycles), paths_(model, shortlist) {}

  /// Adds cuts that the point violates, with a dual of 0. The masses must be those of no risk.
  void separate(LpPoint& point);

 private:
  /// A path, as seen from one of its joints.
  struct Arc {
    int to;
    int odd;
    int length;
    int path;
  };

  void list_arcs();
  void find_distances();
  /// From a joint to each joint, by chains of one parity.
  std::uint8_t* distances(int joint, int odd) { return &distances_[(2 * joint + odd) * stride_]; }
  /// Sets closable_ to the paths that lie on a violated cycle, the most violated first.
  void sort_closable();
  /// Sets chain_. False if it meets a joint twice, or has a path that enough cuts have already.
  bool close(int path);
  std::uint64_t chain_key() const;
  void add_cut(std::uint64_t key, LpPoint& point) const;

  const MatchingModel& model_;
  Settings::Cycles settings_;
  SupportPaths paths_;
  std::vector<Arc> arcs_;
  std::vector<int> arcs_from_;  ///< By joint, and one more for the end.
  std::vector<std::uint8_t> distances_;
  int stride_ = 0;
  std::vector<int> lengths_;  ///< By path: that of its shortest cycle.
  std::vector<int> closable_;
  std::vector<bool> known_;  ///< By the low bits of a key.
  std::vector<int> uses_;    ///< By path: the new cuts that have it.
  std::vector<int> met_;     ///< By joint: the last path whose chain met it.
  /// Each arc leads to the joint at which the next one starts.
  std::vector<Arc> chain_;
};

}  // namespace twostage::internal::dense
