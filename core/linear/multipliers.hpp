#pragma once

#include <vector>

#include "linear/program.hpp"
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
/// With each row's excess r = a x - high, a sweep visits each column in turn and then each row:
///
///   price = dual + penalty · r,   and at least 0 if the row may fall short
///   x     = x + (cost - Σ a · price) / Σ penalty,   kept within [0, 1]
///   dual  = dual + 1.5 · penalty · r,   kept like the price
///
/// Between batches of sweeps the penalties adapt, and every row is centred.
Guess guess_optimum(const Program& program, Budget& budget);

/// Moves such a row's dual to halfway between its best choice and its second best, and the reduced
/// costs with it. That never raises the bound, and it leaves a settled column with a reduced cost
/// well away from 0, so that neither the sweeps nor the simplex need touch it again.
void centre(const Program& program, int row, std::vector<double>& duals,
            std::vector<double>& reduced_costs);

}  // namespace twostage::internal::linear
