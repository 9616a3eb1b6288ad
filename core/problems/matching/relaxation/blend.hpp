#pragma once

namespace twostage::internal {

/// A step moves each variable to `own` times its update, plus `old` times its value, plus `anchor`
/// times its anchor. T is a number, or lanes of them.
template <class T>
struct Blend {
  T own;
  T old;
  T anchor;

  T operator()(const T& update, const T& value, const T& start) const {
    return own * update + old * value + anchor * start;
  }
};

}  // namespace twostage::internal
