#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "support/awkward.hpp"
#include "support/enumeration.hpp"
#include "twostage/solve.hpp"

using namespace twostage;
using namespace twostage::testing;

TEST_CASE("evaluate completes any first stage as well as enumeration does") {
  for (const AwkwardOptions options : {AwkwardOptions{Problem::matching, Shape::any, 8},
                                       AwkwardOptions{Problem::matching, Shape::bipartite, 8},
                                       AwkwardOptions{Problem::spanning_tree}}) {
    for (int seed = 0; seed < 400; ++seed) {
      CAPTURE(seed);
      const Instance instance = awkward_instance(seed, options);
      const Enumeration enumeration(instance);
      const std::vector<EdgeSet> stages = enumeration.first_stages();
      for (std::size_t i = 0; i < stages.size(); i += 1 + stages.size() / 4) {
        const Result result = evaluate(instance, stages[i]);
        const double best = enumeration.value_of(stages[i]);
        REQUIRE(find_violation(instance, result.plan).value_or("") == "");
        REQUIRE(std::abs(result.value - best) <= tolerance(instance, best));
        REQUIRE(std::is_sorted(result.plan.second[0].begin(), result.plan.second[0].end()));
      }
    }
  }
}
