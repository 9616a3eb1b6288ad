#pragma once

#include <memory>

#include "exact/part.hpp"
#include "exact/relaxation.hpp"

namespace twostage::internal {

/// Bounds a matching part, plain or full and under any risk, by its linear relaxation, with odd-set
/// cuts if it is not bipartite. The items are vertices: `now` means that the first stage covers the
/// vertex.
///
/// The part must outlive the result.
std::unique_ptr<Relaxation> make_matching_relaxation(const Part& part);

}  // namespace twostage::internal
