#include <algorithm>
#include <utility>

#include "model/gains.hpp"
#include "model/step_fields.hpp"
#include "problems/matching/dynamic/shape.hpp"
#include "problems/matching/dynamic/solved_chain.hpp"

namespace twostage::internal::dynamic {
namespace {

/// Cells carry their whole plan only on chains with at most this many scenario weights.
constexpr std::size_t most_weights_with_plans = 2000;

class ChainSteps {
 public:
  ChainSteps(const Instance& instance, const Adjacency& adjacency, const SolvedChain& chain)
      : instance_(instance), adjacency_(adjacency), chain_(chain), table_(chain.table) {}

  Step w1(int link) const {
    return with_plan({"chain-w1",
                      {field("k", link + 2), field("before", chain_.waiting[link]),
                       field("value", table_.w1[link])}},
                     {link}, link + 1);
  }

  Step w2(int link) const {
    const int previous = chain_.previous[link];
    Step step = with_terms({"chain-w2", {field("k", link + 2), field("value", table_.w2[link])}},
                           link, previous);
    if (previous < 0) return with_plan(std::move(step), {}, 0);
    std::vector<int> links = chain_.links_to(previous);
    links.push_back(link);
    return with_plan(std::move(step), links, link + 1);
  }

  Step w(int link) const {
    const std::vector<int> links = chain_.links_to(link);
    return with_plan({"chain-w",
                      {field("k", link + 2), field("first", chain_.edges_of(links)),
                       field("value", table_.w[link])}},
                     links, link + 1);
  }

  Step opt1() const {
    return with_plan({"chain-opt1", {field("value", table_.opt1)}}, {}, chain_.link_count());
  }

  Step opt2() const {
    const int links = chain_.link_count();
    return with_plan(
        with_terms({"chain-opt2", {field("value", table_.opt2)}}, links + 1, chain_.last),
        chain_.links_to(chain_.last), links);
  }

  Step best() const {
    const std::vector<int> links = chain_.best_links();
    return with_plan({"chain-best",
                      {field("first", chain_.edges_of(links)),
                       field("value", std::max(table_.opt1, table_.opt2))}},
                     links, chain_.link_count());
  }

 private:
  double gain(int link, int scenario) const {
    return chain_.later[static_cast<std::size_t>(link) * chain_.scenarios + scenario];
  }

  /// Adds the maximum over the last first-stage link before `link`. The search itself has dropped
  /// most of its terms, so they are worked out again here.
  Step with_terms(Step step, int link, int best) const {
    std::vector<double> between(std::max(link - 1, 0));
    std::vector<double> growth(chain_.scenarios);
    for (int before = link - 4; before >= 0; --before) {
      between[before] = between[before + 1];
      for (int s = 0; s < chain_.scenarios; ++s) {
        growth[s] = std::max(gain(before + 2, s) - growth[s], 0.0);
        between[before] += growth[s];
      }
    }
    std::vector<double> terms = between;
    for (std::size_t i = 0; i < terms.size(); ++i) terms[i] += table_.w[i];
    step.fields.insert(step.fields.end(), {field("between", between), field("terms", terms),
                                           field("j", best < 0 ? -1 : best + 2),
                                           field("first", chain_.edges_of(chain_.links_to(best)))});
    return step;
  }

  /// Adds the best plan on the first `count` links that takes these links now, if one does.
  Step with_plan(Step step, const std::vector<int>& now, int count) const {
    EdgeSet edges;
    std::vector<int> stages;
    const auto available = [&](int link) { return is_available(chain_.now[link]); };
    if (chain_.later.size() <= most_weights_with_plans &&
        std::all_of(now.begin(), now.end(), available)) {
      edges = chain_.edges_of(now);
      stages.assign(edges.size(), -1);
      std::vector<bool> blocked(count);
      for (const int link : now) {
        for (int i = std::max(link - 1, 0); i < std::min(link + 2, count); ++i) blocked[i] = true;
      }
      for (int scenario = 0; scenario < chain_.scenarios; ++scenario) {
        add_matching(blocked, scenario, edges);
        stages.resize(edges.size(), scenario);
      }
    }
    step.fields.insert(step.fields.end(), {field("edges", edges), field("stages", stages)});
    return step;
  }

  void add_matching(const std::vector<bool>& blocked, int scenario, EdgeSet& edges) const {
    const int count = static_cast<int>(blocked.size());
    std::vector<double> growth(count + 1);  // Link i is at i + 1.
    for (int link = 0; link < count; ++link) {
      if (!blocked[link]) growth[link + 1] = std::max(gain(link, scenario) - growth[link], 0.0);
    }
    for (int link = count - 1; link >= 0; --link) {
      if (growth[link + 1] == 0) continue;
      const Link taken(instance_, adjacency_, table_.vertices[link], table_.vertices[link + 1]);
      edges.push_back(taken.edge_in(scenario));
      --link;
    }
  }

  const Instance& instance_;
  const Adjacency& adjacency_;
  const SolvedChain& chain_;
  const ChainTable& table_;
};

}  // namespace

void record_chain(const Instance& instance, const Adjacency& adjacency, const SolvedChain& chain,
                  Trace& trace) {
  const ChainSteps steps(instance, adjacency, chain);
  trace.record([&] {
    return Step{"chain", {field("vertices", chain.table.vertices), field("edges", chain.edges)}};
  });
  for (int link = 0; link < chain.link_count() && !trace.truncated(); ++link) {
    trace.record([&] { return steps.w1(link); });
    trace.record([&] { return steps.w2(link); });
    trace.record([&] { return steps.w(link); });
  }
  trace.record([&] { return steps.opt1(); });
  trace.record([&] { return steps.opt2(); });
  trace.record([&] { return steps.best(); });
}

}  // namespace twostage::internal::dynamic
