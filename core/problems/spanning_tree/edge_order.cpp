#include "problems/spanning_tree/edge_order.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/gains.hpp"

namespace twostage::internal {
namespace {

using Entry = EdgeOrder::Entry;

constexpr int small_bucket = 24;

void insertion_sort(std::vector<Entry>& entries) {
  for (std::size_t i = 1; i < entries.size(); ++i) {
    const Entry entry = entries[i];
    std::size_t place = i;
    for (; place > 0 && entries[place - 1].gain < entry.gain; --place) {
      entries[place] = entries[place - 1];
    }
    entries[place] = entry;
  }
}

}  // namespace

const std::vector<Entry>& EdgeOrder::sort(const std::vector<double>& gains) {
  const int count = static_cast<int>(gains.size());
  entries_.resize(count);
  if (count == 0) return entries_;

  double lowest = std::numeric_limits<double>::max();
  double highest = std::numeric_limits<double>::lowest();
  for (const double gain : gains) {
    lowest = gain == impossible ? lowest : std::min(lowest, gain);
    highest = std::max(highest, gain);
  }
  double scale = highest > lowest ? (count - 1) / (highest - lowest) : 0;
  if (!std::isfinite(scale)) scale = 0;

  bucket_of_.resize(count);
  bucket_start_.assign(count + 1, 0);
  for (int edge = 0; edge < count; ++edge) {
    bucket_of_[edge] =
        gains[edge] == impossible ? count - 1 : static_cast<int>((highest - gains[edge]) * scale);
    ++bucket_start_[bucket_of_[edge]];
  }
  for (int bucket = 0; bucket < count; ++bucket) bucket_start_[bucket + 1] += bucket_start_[bucket];
  for (int edge = count - 1; edge >= 0; --edge) {
    entries_[--bucket_start_[bucket_of_[edge]]] = {gains[edge], edge};
  }

  const auto precedes = [](const Entry& a, const Entry& b) {
    return a.gain > b.gain || (a.gain == b.gain && a.edge < b.edge);
  };
  for (int bucket = 0; bucket < count; ++bucket) {
    const auto begin = entries_.begin() + bucket_start_[bucket];
    const auto end = entries_.begin() + bucket_start_[bucket + 1];
    if (end - begin > small_bucket && !std::is_sorted(begin, end, precedes)) {
      std::sort(begin, end, precedes);
    }
  }
  insertion_sort(entries_);  // Only small buckets are still out of order.
  return entries_;
}

}  // namespace twostage::internal
