#pragma once

#include <string>
#include <type_traits>
#include <utility>

#include "twostage/trace.hpp"

namespace twostage::internal {

/// A field of a Step. Every kind of number is stored as a double.
template <class Value>
std::pair<std::string, Step::Value> field(const char* name, Value value) {
  if constexpr (std::is_arithmetic_v<Value>) {
    return {name, static_cast<double>(value)};
  } else if constexpr (std::is_convertible_v<Value, std::string>) {
    return {name, std::string(std::move(value))};
  } else {
    return {name, std::move(value)};
  }
}

}  // namespace twostage::internal
