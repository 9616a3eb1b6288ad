#pragma once

#include <functional>
#include <optional>

#include "worst_case/worst_case.hpp"

namespace twostage::internal {

/// The method's ratio on an instance, or nothing if it has no proven optimum, or none at all.
using RatioOf = std::function<std::optional<double>(const InstanceData&)>;

/// Makes every change below that leaves the ratio no higher, until none does: drops a scenario, a
/// vertex or an edge; contracts an edge of a tree; scales all weights down; lowers one weight.
Specimen simplify(Specimen specimen, const RatioOf& ratio_of);

/// Whether `a` has the lower ratio or, on a tie, the fewer and smaller numbers.
bool is_worse(const Specimen& a, const Specimen& b);

}  // namespace twostage::internal
