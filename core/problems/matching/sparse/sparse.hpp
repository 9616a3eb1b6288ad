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
/// The root goes through these phases, and the nodes below it stay in the last one:
///
///   guessing ──► cutting ──► handed over     if pivots are slow and cuts are weak
///                 │   ▲
///                 ▼   │                      at most once, if the pockets are small
///                disputed
std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor,
                                    Successor successor);

}  // namespace twostage::internal::sparse
