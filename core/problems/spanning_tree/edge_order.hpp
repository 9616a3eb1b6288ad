#pragma once

#include <vector>

namespace twostage::internal {

/// Sorts edges by falling gain, ties by index, keeping its buffers between calls.
///
/// One pass spreads the edges over as many buckets as there are edges, and each bucket is then
/// sorted: linear time on evenly spread gains or few distinct ones, and O(m log m) at worst.
class EdgeOrder {
 public:
  struct Entry {
    double gain;
    int edge;
  };

  /// The result is valid until the next call.
  const std::vector<Entry>& sort(const std::vector<double>& gains);

 private:
  std::vector<Entry> entries_;
  std::vector<int> bucket_of_;
  std::vector<int> bucket_start_;
};

}  // namespace twostage::internal
