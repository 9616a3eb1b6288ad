// One table holds what each seed gives. This test reads it natively and in WebAssembly, and
// tests/api/generate.test.mjs reads it through the API, so all three must agree.
#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>
#include <sstream>

#include "generators/defaults.hpp"
#include "support/checks.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::testing;

namespace {

Family family_named(const std::string& name) {
  constexpr std::array names{"assignment", "general",    "geometric",    "grid",      "chain",
                             "tree",       "tight-star", "tight-clique", "theorem-1", "theorem-3",
                             "theorem-4",  "remark-2",   "market",       "rides",     "pool",
                             "ratings",    "streets",    "bargains",     "costs"};
  return static_cast<Family>(std::find(names.begin(), names.end(), name) - names.begin());
}

/// FNV-1a over the bits of each edge's ends and weights, and then of the positions.
std::uint64_t fingerprint(const Generated& generated) {
  std::uint64_t hash = 0xcbf29ce484222325;
  const auto add = [&](double number) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &number, sizeof bits);
    for (unsigned shift = 0; shift < 64; shift += 8) {
      hash = (hash ^ ((bits >> shift) & 0xffU)) * 0x100000001b3;
    }
  };
  const Instance& instance = generated.instance;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    add(instance.edge(edge).u);
    add(instance.edge(edge).v);
    add(instance.first(edge));
    for (int s = 0; s < instance.scenario_count(); ++s) add(instance.second(edge, s));
  }
  for (const auto& [x, y] : generated.positions) {
    add(x);
    add(y);
  }
  return hash;
}

}  // namespace

TEST_SUITE_BEGIN("generators");

TEST_CASE("a seed gives the same instance and the same values on every platform") {
  std::ifstream table(SEEDED_TABLE);
  int rows = 0;
  for (std::string line; std::getline(table, line);) {
    if (line[0] == '#') continue;
    CAPTURE(line);
    std::istringstream cells(line);
    std::string family;
    std::uint64_t expected = 0;
    GenerateOptions options;
    cells >> family >> options.size.emplace() >> options.scenarios.emplace() >>
        options.correlated >> options.seed >> std::hex >> expected;
    options.family = family_named(family);
    options.sense = internal::defaults_of(options.family).sense;
    const Generated generated = generate(options);
    CHECK(fingerprint(generated) == expected);
    for (const Algorithm algorithm : {Algorithm::myopic, Algorithm::apx, Algorithm::refined,
                                      Algorithm::heuristic, Algorithm::exact}) {
      double value = 0;
      cells >> value;
      CHECK(run(generated.instance, algorithm).value == about(value));
    }
    ++rows;
  }
  CHECK(rows >= 20);
}

TEST_SUITE_END();
