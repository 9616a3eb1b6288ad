// The search is right however slowly its bounds converge, so only a count of its nodes notices
// when they stop converging. The counts are the same on every machine.

#include <cmath>
#include <functional>
#include <ostream>

#include "exact/exact.hpp"
#include "support/checks.hpp"
#include "twostage/generate.hpp"

using namespace twostage;

namespace {

using Change = std::function<void(InstanceData&)>;

void check_few_nodes(Family family, int size, int scenarios, int seeds, const Change& change) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.scenarios = scenarios;
  for (options.seed = 1; options.seed <= static_cast<std::uint64_t>(seeds); ++options.seed) {
    InstanceData data = generate(options).instance.data();
    change(data);
    const Result result = internal::solve_exact(Instance(std::move(data)), {}, {0.2});
    CAPTURE(size);
    CAPTURE(options.seed);
    CHECK(result.status == Status::optimal);
    CHECK(result.nodes < 150);
  }
}

void check_both_kinds(const Change& change) {
  check_few_nodes(Family::assignment, 14, 7, 3, change);
  check_few_nodes(Family::general, 25, 7, 3, change);
}

}  // namespace

TEST_CASE("no small random instance makes the iteration diverge") {
  check_few_nodes(Family::assignment, 10, 20, 40, [](InstanceData&) {});
  check_few_nodes(Family::general, 17, 10, 100, [](InstanceData&) {});
}

TEST_CASE("equal weights on an odd number of vertices take few nodes") {
  check_both_kinds([](InstanceData& data) {
    for (double& weight : data.first) weight = std::sqrt(10.0);
    for (double& weight : data.second) weight = 3;
  });
  check_both_kinds([](InstanceData& data) {
    for (double& weight : data.first) weight = std::sqrt(0.26);
    for (double& weight : data.second) weight = std::fmod(std::floor(7 * weight), 2);
  });
}

TEST_CASE("weights that share a large offset take few nodes") {
  for (const double offset : {1e3, 1e6, 1e9}) {
    CAPTURE(offset);
    check_both_kinds([&](InstanceData& data) {
      for (double& weight : data.first) weight += offset;
      for (double& weight : data.second) weight += offset;
    });
  }
}

TEST_CASE("one huge weight among ordinary ones takes few nodes") {
  check_both_kinds([](InstanceData& data) { data.first[3] = 1e7; });
  check_both_kinds([](InstanceData& data) { data.second[3] = 1e7; });
}
