#include "problems/spanning_tree/lagrangian/exchanges.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "model/gains.hpp"

namespace twostage::internal::lagrangian {
namespace {

/// A small kernel takes too little time to look at the clock for.
bool out_of_time(const Kernel& kernel, Budget& budget) {
  return kernel.size() * kernel.scenario_count() > 20000 && budget.expired();
}

std::vector<int> paying_places(const Kernel& kernel, const Ranges& ranges) {
  std::vector<int> places;
  for (int at = 0; at < kernel.size(); ++at) {
    if (ranges.pays(at)) places.push_back(at);
  }
  return places;
}

/// Pairs of places in which the second may be the first's twin. It comes earlier in an order by
/// falling gain, so no two edges give way to each other.
std::vector<std::pair<int, int>> likely_twins(const Kernel& kernel, const Ranges& ranges,
                                              std::vector<int> places) {
  std::sort(places.begin(), places.end(), [&](int a, int b) {
    return std::tuple(ranges.signature(a), kernel.gains[b], a) <
           std::tuple(ranges.signature(b), kernel.gains[a], b);
  });
  std::vector<std::pair<int, int>> pairs;
  for (std::size_t next = 1; next < places.size(); ++next) {
    for (std::size_t back = 1;
         back <= std::min<std::size_t>(next, kernel.settings->most_twins_tried); ++back) {
      if (ranges.signature(places[next - back]) != ranges.signature(places[next])) break;
      pairs.emplace_back(places[next], places[next - back]);
    }
  }
  return pairs;
}

/// A twin may have a twin of its own; the chain ends at an edge that stays.
void drop_twins(const Kernel& kernel, const Ranges& ranges, std::vector<int>& places) {
  std::vector<std::pair<int, int>> pairs = likely_twins(kernel, ranges, places);
  RecordedTree tree;
  for (int s = 0; s < kernel.scenario_count() && !pairs.empty(); ++s) {
    const ScenarioGraph& graph = kernel.scenarios[s];
    tree.build(graph, 1, {});
    const auto differ = [&](const std::pair<int, int>& pair) {
      const Edge own = graph.early[pair.first];
      const Edge twin = graph.early[pair.second];
      const double ceiling = ranges.ceiling(pair.first, s);
      const auto joined = [&](int a, int b) { return tree.bottleneck(a, b) >= ceiling; };
      return !(joined(own.u, twin.u) && joined(own.v, twin.v)) &&
             !(joined(own.u, twin.v) && joined(own.v, twin.u));
    };
    pairs.erase(std::remove_if(pairs.begin(), pairs.end(), differ), pairs.end());
  }
  std::vector<bool> has_twin(kernel.size());
  for (const auto& pair : pairs) has_twin[pair.first] = true;
  const auto dropped = [&](int at) { return has_twin[at]; };
  places.erase(std::remove_if(places.begin(), places.end(), dropped), places.end());
}

/// The places that pay at the highest thresholds that the others can cause.
std::vector<int> sure_places(const Kernel& kernel, const Ranges& ranges,
                             const std::vector<int>& places, Budget& budget) {
  const std::size_t stride = ranges.stride();
  std::vector<double> highest(kernel.size() * stride);
  std::vector<double> thresholds(kernel.size());
  std::vector<Offer> offers;
  RecordedTree tree;
  for (int s = 0; s < kernel.scenario_count(); ++s) {
    if (out_of_time(kernel, budget)) return {};
    ranges.offer_at_ceilings(places, s, offers);
    tree.build(kernel.scenarios[s], 1, offers);
    tree.thresholds(thresholds);
    for (const int at : places) highest[at * stride + s] = thresholds[at];
  }
  std::vector<int> sure;
  for (const int at : places) {
    if (better_now(kernel.gains[at], kernel.objective->greatest(&highest[at * stride]))) {
      sure.push_back(at);
    }
  }
  return sure;
}

}  // namespace

std::optional<Ranges> shrink(Kernel& kernel, std::vector<Choice>& choices, Budget& budget) {
  for (bool thorough = true; !out_of_time(kernel, budget) && contract(kernel, choices);) {
    if (out_of_time(kernel, budget)) break;
    Ranges ranges(kernel);
    if (out_of_time(kernel, budget)) break;
    std::vector<int> places = paying_places(kernel, ranges);
    std::vector<int> sure;
    budget.spend(400.0 * kernel.size() * kernel.scenario_count());
    if (thorough) {
      if (kernel.settings->twins) drop_twins(kernel, ranges, places);
      if (kernel.settings->sure_edges) sure = sure_places(kernel, ranges, places, budget);
    }
    if (sure.empty() && places.size() == kernel.open.size()) return ranges;
    for (const int edge : kernel.open) choices[edge] = Choice::later;
    for (const int at : places) choices[kernel.open[at]] = Choice::open;
    for (const int at : sure) choices[kernel.open[at]] = Choice::now;
    // Edges taken now raise the others' floors, so another round may decide more.
    thorough = static_cast<double>(sure.size()) >
               kernel.settings->least_sure_share * static_cast<double>(places.size());
  }
  return std::nullopt;
}

}  // namespace twostage::internal::lagrangian
