#pragma once

#include <functional>
#include <memory>

#include "exact/part.hpp"
#include "problems/matching/sparse/settings.hpp"
#include "search/method.hpp"
#include "search/monitor.hpp"

namespace twostage::internal::sparse {

/// Makes the method that takes the part over if pivots prove slow.
using Successor = std::function<std::unique_ptr<Method>()>;

/// Branch and cut on a matching part's Formulation, with local search for plans. The items are the
/// vertices. It refers to the part, which must outlive it and have no risk.
///
/// The root is first *guessing* its duals, and then *cutting*. If pivots are slow and cuts are
/// weak, the part is *handed over* to the successor. The nodes below the root stay in its last
/// phase.
std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor,
                                    Successor successor);

}  // namespace twostage::internal::sparse
