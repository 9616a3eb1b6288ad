#pragma once

#include "model/oracle.hpp"

namespace twostage::internal {

/// Maximum-weight matching in any graph by LEMON's blossom algorithm, O(n m log n).
///
/// LEMON compares without a tolerance, so gains become 64-bit integers, with 54 bits for the
/// largest that this call can use. Loops, blocked edges and edges without a positive gain set no
/// scale and are never chosen.
///
/// With required vertices the integers have 128 bits: 96 for the gains, and above those a count of
/// the required ends. So covering them comes first, and takes no digit from the gains.
std::unique_ptr<Oracle> make_blossom_oracle(const Instance& instance,
                                            const std::vector<bool>& required);

}  // namespace twostage::internal
