#pragma once

namespace twostage::internal {

inline constexpr int max_vertices = 200'000;
inline constexpr int max_scenarios = 10'000;
inline constexpr int max_weights = 10'000'000;

/// Beyond this many coefficients the text of an extensive form would not fit in a string.
inline constexpr int max_program_terms = 8'000'000;

/// The most that the edges' largest magnitudes may add up to. It leaves the solvers room to add
/// and scale weights without overflow.
inline constexpr double max_total_weight = 1e300;

/// How far from 1 the probabilities may sum.
inline constexpr double probability_tolerance = 1e-9;

/// No plan beats an `optimal` one by more than this share of its value.
inline constexpr double optimality_tolerance = 1e-9;

/// Throws Error "too-large" if an instance of this size would pass a limit. The counts are
/// doubles so that callers can multiply before they allocate, without overflow.
void check_size(double vertices, double edges, double scenarios);

}  // namespace twostage::internal
