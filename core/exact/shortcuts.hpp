#pragma once

#include <optional>

#include "exact/part.hpp"
#include "model/rules.hpp"

namespace twostage::internal {

/// An optimal plan for a part that needs no search: one with no first-stage candidate (Claim 2),
/// a single edge, one scenario (Claim 1), or a chain or tree that its dynamic program does quickly.
/// If the budget is interrupted on the way, it is just some plan, or none.
std::optional<Plan> solve_without_search(const Part& part, const Context& context);

}  // namespace twostage::internal
