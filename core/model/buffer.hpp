#pragma once

#include <memory>
#include <new>
#include <vector>

namespace twostage::internal {

/// An allocator under which resize() leaves plain data as it finds it.
template <class Value>
struct Unwritten : std::allocator<Value> {
  template <class Other>
  struct rebind {                    // NOLINT(readability-identifier-naming)
    using other = Unwritten<Other>;  // NOLINT(readability-identifier-naming)
  };

  template <class Other>
  void construct(Other* place) {
    ::new (static_cast<void*>(place)) Other;
  }
};

/// For a list that is sized for the most that it could take, written, and cut back.
template <class Value>
using Buffer = std::vector<Value, Unwritten<Value>>;

}  // namespace twostage::internal
