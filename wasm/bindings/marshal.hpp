#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <new>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "approximations/foresight.hpp"
#include "twostage/error.hpp"
#include "twostage/generate.hpp"
#include "twostage/solve.hpp"

// Data to and from JavaScript. wasm/src/packed.ts has the shapes, and the TypeScript has checked
// every type before a call. Enumerations cross as their indices.
namespace twostage::bindings {

using emscripten::val;

template <class Number>
std::vector<Number> read_numbers(const val& array) {
  std::vector<Number> numbers(array["length"].as<unsigned>());
  val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<void>("set", array);
  return numbers;
}

/// A typed array that JavaScript owns: a view would dangle once the vector is gone.
template <class Number>
val typed_array(const std::vector<Number>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data()))
      .template call<val>("slice");
}

template <class Value>
std::optional<Value> read_optional(const val& value) {
  if (value.isUndefined()) return std::nullopt;
  return value.as<Value>();
}

template <class Value>
val value_or_null(const std::optional<Value>& value) {
  return value ? val(*value) : val::null();
}

/// An array of `write(item)` for each item.
template <class Items, class Write>
val array_of(const Items& items, Write write) {
  val array = val::array();
  int index = 0;
  for (const auto& item : items) array.set(index++, write(item));
  return array;
}

inline val object_of(std::initializer_list<std::pair<const char*, val>> fields) {
  val object = val::object();
  for (const auto& [name, value] : fields) object.set(name, value);
  return object;
}

template <class Number>
val plain_array(const std::vector<Number>& numbers) {
  return val::global("Array").call<val>("from", typed_array(numbers));
}

inline val finite_or_null(double number) {
  return std::isfinite(number) ? val(number) : val::null();
}

inline std::uint64_t read_seed(const val& seed) {
  return static_cast<std::uint64_t>(static_cast<std::int64_t>(seed.as<double>()));
}

InstanceData read_instance_data(const val& packed);
Instance read_instance(const val& packed);
Risk read_risk(const val& risk);
SolveOptions read_solve_options(const val& options);
GenerateOptions read_generate_options(const val& options);

val write_result(const Instance& instance, const Result& result);
val write_foreseen_plan(const internal::ForeseenPlan& plan);
val write_generated(const Generated& generated);
val write_refusal(const std::string& code, const std::string& message);

/// Runs `call`, and turns what it throws into data, since an exception would reach JavaScript
/// without its message.
template <class Call>
val guarded(Call call) {
  try {
    return call();
  } catch (const Error& error) {
    return write_refusal(error.code(), error.what());
  } catch (const std::bad_alloc&) {
    return write_refusal("out-of-memory", "The solver ran out of memory.");
  }
}

}  // namespace twostage::bindings
