#include "problems/spanning_tree/lagrangian/ranges.hpp"

#include "model/gains.hpp"

namespace twostage::internal::lagrangian {

Ranges::Ranges(const Kernel& kernel)
    : kernel_(kernel),
      probabilities_(kernel.objective->probabilities()),
      scenarios_(kernel.scenarios.size()),
      floors_(kernel.size() * scenarios_, unbounded),
      mean_floors_(kernel.size()),
      slack_(kernel.size(), unbounded),
      signatures_(kernel.size()) {
  RecordedTree tree;
  for (std::size_t s = 0; s < scenarios_; ++s) {
    const ScenarioGraph& graph = kernel.scenarios[s];
    tree.build(graph, 1, {});
    for (int at = 0; at < kernel.size(); ++at) {
      const auto [u, v] = graph.early[at];
      if (u == v) continue;
      const int rank = tree.bottleneck_rank(u, v);
      floors_[at * scenarios_ + s] = tree.weight_of(rank);
      signatures_[at] = (signatures_[at] ^ static_cast<std::uint64_t>(rank)) * 0x100000001b3;
    }
  }
  constexpr double kMargin = 1e-12;
  for (int at = 0; at < kernel.size(); ++at) {
    // Only the first stage makes loops, so an edge that is one is one in every scenario.
    const bool loop = floors(at)[0] == unbounded;
    mean_floors_[at] = loop ? unbounded : kernel.objective->least(floors(at));
    if (std::isinf(mean_floors_[at]) || !kernel.objective->neutral()) continue;
    double magnitude = std::abs(kernel.gains[at]);
    for (std::size_t s = 0; s < scenarios_; ++s) {
      magnitude += probabilities_[s] * std::abs(floors(at)[s]);
    }
    slack_[at] = kernel.gains[at] - mean_floors_[at] + kMargin * magnitude;
  }
}

bool Ranges::pays(int at) const { return better_now(kernel_.gains[at], mean_floors_[at]); }

void Ranges::offer_at_ceilings(const std::vector<int>& places, int scenario,
                               std::vector<Offer>& offers) const {
  offers.clear();
  for (const int at : places) offers.push_back({ceiling(at, scenario), at, 0});
  sort_offers(offers);
}

}  // namespace twostage::internal::lagrangian
