#pragma once

#include <array>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace twostage::internal {

/// Scenarios run four abreast. The width is the same on every platform, and so are the results.
inline constexpr int kLanes = 4;

using FloatLanes = float __attribute__((vector_size(kLanes * sizeof(float))));
using IntLanes = int __attribute__((vector_size(kLanes * sizeof(int))));

/// Four doubles as two halves, since neither WebAssembly nor plain x86-64 has wider vectors.
struct DoubleLanes {
  using Half = double __attribute__((vector_size(2 * sizeof(double))));
  Half low;
  Half high;

  double operator[](int lane) const { return lane < 2 ? low[lane] : high[lane - 2]; }
};

inline DoubleLanes operator+(const DoubleLanes& a, const DoubleLanes& b) {
  return {a.low + b.low, a.high + b.high};
}
inline DoubleLanes operator-(const DoubleLanes& a, const DoubleLanes& b) {
  return {a.low - b.low, a.high - b.high};
}
inline DoubleLanes operator*(const DoubleLanes& a, const DoubleLanes& b) {
  return {a.low * b.low, a.high * b.high};
}

inline DoubleLanes operator/(const DoubleLanes& a, const DoubleLanes& b) {
  return {a.low / b.low, a.high / b.high};
}

inline FloatLanes lanes(float a, float b, float c, float d) { return FloatLanes{a, b, c, d}; }
inline DoubleLanes lanes(double a, double b, double c, double d) {
  return {DoubleLanes::Half{a, b}, DoubleLanes::Half{c, d}};
}

template <class Real>
using Lanes = decltype(lanes(Real{}, Real{}, Real{}, Real{}));

template <class Real>
Lanes<Real> splat(Real value) {
  return lanes(value, value, value, value);
}

inline FloatLanes larger(FloatLanes a, FloatLanes b) {
#ifdef __wasm_simd128__
  return wasm_f32x4_pmax(a, b);
#elif defined(__SSE2__)
  return _mm_max_ps(b, a);
#else
  return a < b ? b : a;
#endif
}

inline DoubleLanes::Half larger(DoubleLanes::Half a, DoubleLanes::Half b) {
#ifdef __wasm_simd128__
  return wasm_f64x2_pmax(a, b);
#elif defined(__SSE2__)
  return _mm_max_pd(b, a);
#else
  return a < b ? b : a;
#endif
}

inline DoubleLanes larger(const DoubleLanes& a, const DoubleLanes& b) {
  return {larger(a.low, b.low), larger(a.high, b.high)};
}

/// Without a branch, which WebAssembly engines would otherwise emit and mispredict.
inline float larger(float a, float b) { return larger(splat(a), splat(b))[0]; }
inline double larger(double a, double b) {
  return larger(DoubleLanes::Half{a, a}, DoubleLanes::Half{b, b})[0];
}

/// `value` in the lanes where `a` exceeds `b`, and 0 in the others.
template <class Vector>
Vector where_above(const Vector& a, const Vector& b, const Vector& value) {
  return a > b ? value : Vector{};
}
inline DoubleLanes where_above(const DoubleLanes& a, const DoubleLanes& b,
                               const DoubleLanes& value) {
  return {where_above(a.low, b.low, value.low), where_above(a.high, b.high, value.high)};
}

/// Bit i is set where lane i of `a` exceeds that of `b`.
template <class Vector>
unsigned exceeds(const Vector& a, const Vector& b) {
  unsigned mask = 0;
  for (int lane = 0; lane < kLanes; ++lane) mask |= (a[lane] > b[lane] ? 1U : 0U) << lane;
  return mask;
}

#ifdef __wasm_simd128__
inline unsigned exceeds(FloatLanes a, FloatLanes b) {
  return wasm_i32x4_bitmask(wasm_f32x4_gt(a, b));
}
#elif defined(__SSE2__)
inline unsigned exceeds(FloatLanes a, FloatLanes b) { return _mm_movemask_ps(_mm_cmpgt_ps(a, b)); }
#endif

template <class Vector>
auto total(const Vector& a) {
  return (a[0] + a[1]) + (a[2] + a[3]);
}

inline DoubleLanes widen(const DoubleLanes& a) { return a; }
inline DoubleLanes widen(FloatLanes a) {
  return lanes(double{a[0]}, double{a[1]}, double{a[2]}, double{a[3]});
}

/// The four numbers that start here.
inline DoubleLanes load_lanes(const double* a) {
  DoubleLanes loaded{};
  std::memcpy(&loaded, a, sizeof(loaded));
  return loaded;
}

inline void store_lanes(double* a, const DoubleLanes& values) {
  std::memcpy(a, &values, sizeof(values));
}

inline FloatLanes narrow(const double* a) {
  const auto at = [a](int lane) { return static_cast<float>(a[lane]); };
  return lanes(at(0), at(1), at(2), at(3));
}

/// Where each lane has its number. The functions below spell the lanes out, since a loop over them
/// is not unrolled in WebAssembly.
using Addresses = std::array<float*, kLanes>;

inline FloatLanes gather(const Addresses& places) {
  const auto [a, b, c, d] = places;
#ifdef __wasm_simd128__
  const v128_t two = wasm_v128_load32_lane(b, wasm_v128_load32_zero(a), 1);
  return wasm_v128_load32_lane(d, wasm_v128_load32_lane(c, two, 2), 3);
#else
  return lanes(*a, *b, *c, *d);
#endif
}

inline void scatter(const Addresses& places, FloatLanes values) {
  const auto [a, b, c, d] = places;
  *a = values[0];
  *b = values[1];
  *c = values[2];
  *d = values[3];
}

/// Adds one lane after the other, so they may share a place.
inline void add_to(const Addresses& places, FloatLanes values) {
  const auto [a, b, c, d] = places;
  *a += values[0];
  *b += values[1];
  *c += values[2];
  *d += values[3];
}

/// Lanes in memory, seen as their numbers; an array of lanes is one long array of numbers.
inline float* numbers(FloatLanes* a) { return reinterpret_cast<float*>(a); }
inline const float* numbers(const FloatLanes* a) { return reinterpret_cast<const float*>(a); }
inline double* numbers(DoubleLanes* a) { return reinterpret_cast<double*>(a); }

}  // namespace twostage::internal
