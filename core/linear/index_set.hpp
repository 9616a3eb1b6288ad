#pragma once

#include <cstdint>
#include <vector>

namespace twostage::internal::linear {

/// A set of indices that is emptied in order, at a cost that follows its size and not its range.
/// It has a bit for each index, and above those a bit for each word that is not zero.
class IndexSet {
 public:
  /// Makes room for the indices below `range`.
  void widen(int range) {
    words_.resize(range / kBits + 1);
    summary_.resize(words_.size() / kBits + 1);
  }

  void insert(int index) {
    const auto at = static_cast<unsigned>(index);
    words_[at / kBits] |= bit(at % kBits);
    summary_[at / kBits / kBits] |= bit(at / kBits % kBits);
  }

  /// Takes out the indices from the lowest up. `visit` may insert higher ones.
  template <class Visit>
  void drain_upward(Visit visit) {
    for (unsigned group = 0; group < summary_.size(); ++group) drain(group, lowest, visit);
  }

  /// Takes out the indices from the highest down. `visit` may insert lower ones.
  template <class Visit>
  void drain_downward(Visit visit) {
    for (auto group = static_cast<unsigned>(summary_.size()); group > 0; --group) {
      drain(group - 1, highest, visit);
    }
  }

 private:
  static constexpr unsigned kBits = 64;
  static constexpr auto lowest = [](std::uint64_t word) -> unsigned {
    return __builtin_ctzll(word);
  };
  static constexpr auto highest = [](std::uint64_t word) -> unsigned {
    return kBits - 1 - __builtin_clzll(word);
  };

  static std::uint64_t bit(unsigned place) { return std::uint64_t{1} << place; }

  template <class Next, class Visit>
  void drain(unsigned group, Next next, Visit& visit) {
    while (summary_[group] != 0) {
      const unsigned word = group * kBits + next(summary_[group]);
      while (words_[word] != 0) {
        const unsigned place = next(words_[word]);
        words_[word] ^= bit(place);
        visit(static_cast<int>(word * kBits + place));
      }
      summary_[group] ^= bit(word % kBits);
    }
  }

  std::vector<std::uint64_t> words_;
  std::vector<std::uint64_t> summary_;
};

}  // namespace twostage::internal::linear
