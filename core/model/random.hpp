#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace twostage::internal {

/// The natural logarithm of a positive number. Unlike std::log it gives the same bits everywhere.
double portable_log(double x);

/// Likewise e to the x, for |x| below 700.
double portable_exp(double x);

/// SplitMix64 with our own transforms, which use only the operations that IEEE 754 rounds exactly.
/// The standard library's distributions differ between platforms.
///
/// C++ leaves the order of operands and arguments open, so make one draw a statement.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) { state_ = next(); }

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31U);
  }

  /// In [0, 1).
  double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
  double uniform(double low, double high);

  /// In [0, count).
  int below(int count) { return static_cast<int>(next() % static_cast<std::uint64_t>(count)); }

  double normal(double mean, double deviation);

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (int i = static_cast<int>(items.size()); i > 1; --i) {
      std::swap(items[i - 1], items[below(i)]);
    }
  }

  /// The numbers from 0 to below `count`, shuffled.
  std::vector<int> order(int count);

 private:
  std::uint64_t state_;
  double spare_normal_ = 0;
  bool has_spare_ = false;
};

}  // namespace twostage::internal
