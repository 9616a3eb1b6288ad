#include "model/rules.hpp"

#include "problems/full_matching/rules.hpp"
#include "problems/matching/rules.hpp"
#include "problems/settings.hpp"
#include "problems/spanning_tree/rules.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {

const ProblemRules& rules_of(Problem problem) {
  static const MatchingRules matching{};
  static const SpanningTreeRules spanning_tree{};
  static const FullMatchingRules full_matching{};
  switch (problem) {
    case Problem::matching:
      return matching;
    case Problem::spanning_tree:
      return spanning_tree;
    case Problem::full_matching:
      return full_matching;
  }
  throw Error("invalid-instance", "The problem is not one of those that Problem lists.");
}

const MethodSettings& default_method_settings() {
  static const MethodSettings settings;
  return settings;
}

}  // namespace twostage::internal
