#pragma once

#include <memory>

#include "exact/part.hpp"
#include "problems/matching/dense/settings.hpp"
#include "search/method.hpp"
#include "search/monitor.hpp"

namespace twostage::internal::dense {

/// Bounds a matching part, plain or full and under any risk, by its linear relaxation. Odd sets cut
/// it if it is not bipartite, and odd cycles if it has no risk and a large search is in view. The
/// items are vertices: `now` means that the first stage covers the vertex.
///
/// The part must outlive the result.
std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor);

}  // namespace twostage::internal::dense
