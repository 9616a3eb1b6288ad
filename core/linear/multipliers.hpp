#pragma once

#include <vector>

#include "linear/program.hpp"
#include "linear/settings.hpp"
#include "model/budget.hpp"

namespace twostage::internal::linear {

/// A point and duals near the optimum of a Program's relaxation. Neither need be feasible.
struct Guess {
  std::vector<double> point;
  std::vector<double> duals;
};

/// Guesses by the method of multipliers, for the simplex to start from. Every row must have entries
/// ±1 and ask for one choice, or at most one, among its terms (-x stands for the choice 1 - x).
///
/// Each row has a penalty ρ, an excess r = a x - high, and a trial dual t. A sweep visits each
/// column in turn, keeping t up to date, and then each row:
///
///   t    = dual + ρ r,                 and at least 0 if the row may fall short
///   x    = x + (cost - Σ a t) / Σ ρ,   kept within [0, 1]
///   dual = dual + γ ρ r,               kept like t
///
/// This is one pass of coordinate ascent on the augmented Lagrangian for each step of the duals
/// (Hestenes, and Powell, 1969). Between batches of sweeps ρ adapts, and every row is
/// centred: its dual moves to halfway between its best two choices.
///
/// Its twin, matching/dense/working_lp.hpp, makes the same steps at every node, in single precision
/// and with scenarios side by side in vectors. This one runs once, on any sparse rows.
Guess guess_optimum(const Program& program, const Settings::Guess& settings, Budget& budget);

}  // namespace twostage::internal::linear
