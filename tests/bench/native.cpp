// One exact search, for sections/builds.mjs: twostage_bench FAMILY SIZE SCENARIOS CORRELATED SEED

#include <cstdio>
#include <map>
#include <string>

#include "twostage/generate.hpp"
#include "twostage/solve.hpp"

int main(int count, char** words) {
  using namespace twostage;
  if (count != 6) return 2;
  const std::map<std::string, Family> families{
      {"assignment", Family::assignment}, {"general", Family::general}, {"grid", Family::grid}};
  GenerateOptions drawing;
  drawing.family = families.at(words[1]);
  drawing.size = std::stoi(words[2]);
  drawing.scenarios = std::stoi(words[3]);
  drawing.correlated = std::stoi(words[4]) != 0;
  drawing.seed = std::stoull(words[5]);
  const Instance instance = generate(drawing).instance;

  Progress last;
  SolveOptions options;
  options.on_progress = [&](const Progress& progress) {
    last = progress;
    return true;
  };
  // The first search warms the caches and the allocator, as they are in WebAssembly.
  solve(instance, options);
  solve(instance, options);
  std::printf(R"({"value": %.17g, "nodes": %lld, "seconds": %.9f})", last.value,
              static_cast<long long>(last.nodes), last.seconds);
}
