#pragma once

#include <functional>

#include "rewrite/rewriting.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

inline bool has_pins(const SolveOptions& options) {
  return !options.take.empty() || !options.avoid.empty();
}

/// Gets the rewriting, and the options that go with its instance.
using OnRewritten = std::function<void(const Rewriting&, const SolveOptions&)>;

/// Rewrites the options' pins away or, if there are none, the instance's places, and calls `work`.
/// Progress reaches the caller in the original's terms, and so does an error that there is no plan.
void work_on_rewritten(const Instance& instance, const SolveOptions& options,
                       const OnRewritten& work);

/// A result for the rewritten instance as one for the original.
Result result_back(const Rewriting& rewriting, const Instance& original, Result result,
                   const Risk& risk);

}  // namespace twostage::internal
