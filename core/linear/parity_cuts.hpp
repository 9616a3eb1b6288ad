#pragma once

#include <vector>

#include "linear/program.hpp"
#include "linear/settings.hpp"
#include "model/random.hpp"

namespace twostage::internal::linear {

/// A row that every 0/1 solution of a program satisfies.
struct Cut {
  Terms terms;
  Range range;
};

/// Mod-2 cuts that `point` violates, the deepest first, from the program's rows.
///
/// Write each row as an equation with a slack, add up some rows, and measure every variable from
/// its nearer bound. If the right side is then odd, so is the left, and thus
///
///   the variables with an odd coefficient sum to at least 1.
///
/// These are the {0, 1/2}-cuts of Caprara and Fischetti. Within one scenario they include Edmonds'
/// odd sets; across scenarios, the odd cycles of choices that exclude each other. The sums come
/// from Gaussian elimination mod 2, which cancels the variables farthest from a bound first, with
/// `random` for ties. The arithmetic is in whole numbers, so a cut holds whatever the point is.
std::vector<Cut> find_parity_cuts(const Program& program, const std::vector<double>& point,
                                  const Settings::Parity& settings, Random& random);

}  // namespace twostage::internal::linear
