#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "twostage/solve.hpp"

// Our algorithms and the caller's own, as one kind of thing to race or to search against.
namespace twostage::internal {

/// What a caller's algorithm answers. Nothing in it is checked yet.
struct Proposal {
  EdgeSet first;
  /// What each scenario adds. Without it, each is completed optimally.
  std::optional<std::vector<EdgeSet>> second;
};

/// Throws Error, naming the edges or the scenario at fault, if the proposal is no plan.
Result score(const Instance& instance, Proposal proposal, const Risk& risk = {});

/// It may throw Error "no-plan".
using OwnAlgorithm = std::function<Proposal(const Instance&)>;
using Contender = std::variant<SolveOptions, OwnAlgorithm>;

struct Attempt {
  Result result;      ///< Its value is NaN if the method gave no plan.
  std::string fault;  ///< Why not.
};

Attempt attempt(const Instance& instance, const Contender& method);

/// Value over reference, or for costs reference over value, so that it is at most 1. It is 1 within
/// a relative 1e-9, and 0 without a plan or where the signs give it no meaning.
double ratio_to(double reference, double value, Sense sense);

}  // namespace twostage::internal
