#pragma once

#include <memory>

#include "exact/part.hpp"
#include "exact/relaxation.hpp"

namespace twostage::internal {

/// Bounds a matching part, plain or full and under any risk, by its linear relaxation. Odd sets cut
/// it if it is not bipartite, and odd cycles if it has no risk and a large search is in view. The
/// items are vertices: `now` means that the first stage covers the vertex.
///
/// The part must outlive the result.
std::unique_ptr<Relaxation> make_matching_relaxation(const Part& part);

/// With odd cycles however small the search, so that tests can enumerate it.
std::unique_ptr<Relaxation> make_matching_relaxation_with_cycles(const Part& part);

}  // namespace twostage::internal
