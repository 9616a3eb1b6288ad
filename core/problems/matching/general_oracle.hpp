#pragma once

#include "problems/oracle.hpp"

namespace twostage::internal {

/// Maximum-weight matching in any graph by LEMON's blossom algorithm, O(n m log n).
///
/// LEMON compares without a tolerance, so gains become 64-bit integers, with 54 bits for the
/// largest that this call can use. Loops, blocked edges and edges without a positive gain set no
/// scale and are never chosen.
std::unique_ptr<Oracle> make_general_matching_oracle(const Instance& instance);

}  // namespace twostage::internal
