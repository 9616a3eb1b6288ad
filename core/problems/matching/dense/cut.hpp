#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace twostage::internal::dense {

/// A set of numbers, in little memory where they lie close together.
class PackedIndices {
 public:
  /// The number must be new.
  void add(int index) {
    const int begin = index - index % kBits;
    if (blocks_.empty() || blocks_.back().begin != begin) blocks_.push_back({begin, 0});
    blocks_.back().bits |= 1U << (index % kBits);
  }

  template <class Visit>
  void for_each(Visit visit) const {
    for (const auto [begin, bits] : blocks_) {
      for (auto left = bits; left != 0; left &= left - 1) visit(begin + __builtin_ctz(left));
    }
  }

  std::size_t bytes() const { return blocks_.capacity() * sizeof(Block); }

 private:
  static constexpr int kBits = 32;

  struct Block {
    int begin;
    std::uint32_t bits;
  };

  std::vector<Block> blocks_;
};

/// The terms of an odd set, each with the weight 1: y in the cut's scenario, and x. A set can hold
/// most of the graph's edges, and open nodes hold thousands of sets, so they share them.
struct OddSet {
  PackedIndices links;
  PackedIndices candidates;

  std::size_t bytes() const { return sizeof(*this) + links.bytes() + candidates.bytes(); }
};

/// A row that every plan meets: its terms sum to at most `capacity`. model.hpp has the symbols.
struct MatchingCut {
  double dual = 0;
  std::uint64_t key = 0;  ///< Tells it from other cuts. A clash only loses a cut.
  int capacity = 0;
  int scenario = 0;  ///< The dual is per unit of this one's mass, the least in the cut.
  int length = 0;    ///< The number of its terms in the point's TermLists.
  std::shared_ptr<const OddSet> set;
};

struct CutTerm {
  int index;
  int cut;  ///< Its place in the point.
  /// The coefficient of x or z. That of y is 1, and its weight is the cut's mass over that of the
  /// column's scenario, a power of 2, since y's cost is per unit of its own mass.
  float weight;
};

/// The terms of many cuts, in plain lists since a round reads them several times.
struct TermLists {
  std::vector<CutTerm> second;  ///< Of y, by its column in the Shortlist.
  std::vector<CutTerm> first;   ///< Of x, by candidate.
  std::vector<CutTerm> covers;  ///< Of z, the sum of x at a vertex.
};

/// A cut's key is a sum of these, which does not depend on the order of its parts.
inline std::uint64_t scramble(std::uint64_t value) {
  constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15U;
  value = (value + 1) * kOdd;
  value = (value ^ (value >> 32U)) * kOdd;
  return value ^ (value >> 29U);
}

}  // namespace twostage::internal::dense
