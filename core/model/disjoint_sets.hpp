#pragma once

#include <utility>
#include <vector>

namespace twostage::internal {

/// Union-find with union by size and path halving. Nothing recurses.
class DisjointSets {
 public:
  explicit DisjointSets(int size = 0) { reset(size); }

  /// Makes every element a set of its own, keeping the memory.
  void reset(int size) {
    parent_.assign(size, -1);
    set_count_ = size;
  }

  int find(int element) {
    while (parent_[element] >= 0) {
      const int parent = parent_[element];
      if (parent_[parent] < 0) return parent;
      parent_[element] = parent_[parent];
      element = parent_[parent];
    }
    return element;
  }

  /// False if the two were in one set already.
  bool unite(int a, int b) {
    a = find(a);
    b = find(b);
    if (a == b) return false;
    if (parent_[a] > parent_[b]) std::swap(a, b);
    parent_[a] += parent_[b];
    parent_[b] = a;
    --set_count_;
    return true;
  }

  int set_count() const { return set_count_; }

 private:
  std::vector<int> parent_;  // At a root, minus the size of its set.
  int set_count_ = 0;
};

}  // namespace twostage::internal
