#include "problems/matching/dynamic/chain.hpp"

#include <algorithm>
#include <utility>

#include "model/completer.hpp"
#include "model/gains.hpp"
#include "problems/matching/dynamic/shape.hpp"
#include "problems/matching/dynamic/solved_chain.hpp"
#include "twostage/error.hpp"

namespace twostage::internal::dynamic {
namespace {

/// Plans that have waited ever since some first-stage link, all extended to the same vertex.
///
/// A scenario's best matching on a stretch grows by max(0, w - g) with a link of weight w, where g
/// is what it grew by with the link before. So a stretch is just its value and each scenario's g.
class Stretches {
 public:
  struct Stretch {
    double value = impossible;
    int after_link = -1;
  };

  explicit Stretches(int scenarios) : scenarios_(scenarios) {}

  /// Adds a stretch of one vertex.
  void open(Stretch stretch) {
    stretches_.push_back(stretch);
    growth_.resize(growth_.size() + scenarios_, 0);
  }

  /// Extends every stretch by a link with these gains.
  void extend(const double* gains) {
    for (std::size_t i = 0; i < stretches_.size(); ++i) {
      double* growth = growth_of(i);
      double sum = 0;
      for (std::size_t s = 0; s < scenarios_; ++s) {
        growth[s] = std::max(gains[s] - growth[s], 0.0);
        sum += growth[s];
      }
      stretches_[i].value += sum;
    }
  }

  std::size_t size() const { return stretches_.size(); }

  Stretch best() const { return stretches_.empty() ? Stretch{} : stretches_[leader()]; }

  /// Drops the stretches that can never pass the leading one or the newest. A lower g is an
  /// advantage, but over the whole future it gains no more than the difference in g.
  void drop_hopeless() {
    if (stretches_.size() < 2 * size_after_drop_) return;
    drop_behind(leader());
    drop_behind(stretches_.size() - 1);
    size_after_drop_ = stretches_.size();
  }

 private:
  double* growth_of(std::size_t stretch) { return &growth_[stretch * scenarios_]; }

  std::size_t leader() const {
    const auto lower = [](const Stretch& a, const Stretch& b) { return a.value < b.value; };
    return std::max_element(stretches_.begin(), stretches_.end(), lower) - stretches_.begin();
  }

  void drop_behind(std::size_t rival) {
    const double rival_value = stretches_[rival].value;
    rival_growth_.assign(growth_of(rival), growth_of(rival) + scenarios_);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < stretches_.size(); ++i) {
      const double* growth = growth_of(i);
      double advantage = 0;
      for (std::size_t s = 0; s < scenarios_; ++s) {
        advantage += std::max(rival_growth_[s] - growth[s], 0.0);
      }
      if (i != rival && advantage <= rival_value - stretches_[i].value) continue;
      if (kept != i) std::copy_n(growth, scenarios_, growth_of(kept));
      stretches_[kept++] = stretches_[i];
    }
    stretches_.resize(kept);
    growth_.resize(kept * scenarios_);
  }

  std::size_t scenarios_;
  std::vector<Stretch> stretches_;
  std::vector<double> growth_;
  std::vector<double> rival_growth_;
  std::size_t size_after_drop_ = 1;  // Dropping waits until the count has doubled.
};

SolvedChain read_chain(const Instance& instance, const Adjacency& adjacency,
                       std::vector<int> vertices) {
  SolvedChain chain;
  chain.scenarios = instance.scenario_count();
  chain.later.reserve((vertices.size() - 1) * chain.scenarios);
  for (std::size_t i = 1; i < vertices.size(); ++i) {
    const Link link(instance, adjacency, vertices[i - 1], vertices[i]);
    chain.edges.push_back(link.edge_now());
    chain.now.push_back(link.gain_now());
    for (int s = 0; s < chain.scenarios; ++s) chain.later.push_back(link.gain_in(s));
  }
  chain.table.vertices = std::move(vertices);
  return chain;
}

/// Takes its steps off `steps_left`. False if that falls below 0, or `budget` stops it.
bool fill_table(SolvedChain& chain, Budget& budget, double& steps_left) {
  ChainTable& table = chain.table;
  Stretches from_start(chain.scenarios);
  Stretches after_links(chain.scenarios);
  from_start.open({0, -1});

  const auto reach = [&](int vertex) {
    if (vertex < 1) return;
    const double* gains = &chain.later[static_cast<std::size_t>(vertex - 1) * chain.scenarios];
    from_start.extend(gains);
    after_links.extend(gains);
    if (vertex < 2 || table.w[vertex - 2] == impossible) return;
    after_links.open({table.w[vertex - 2], vertex - 2});
    after_links.drop_hopeless();
  };
  // The best plan that has a first stage and stops short of this link's vertices: it ends in a
  // stretch, or else with the last link that does not touch them.
  const auto best_before = [&](int link) {
    const Stretches::Stretch best = after_links.best();
    if (link < 2 || best.value >= table.w[link - 2]) return best;
    return Stretches::Stretch{table.w[link - 2], link - 2};
  };

  const int links = chain.link_count();
  for (int link = 0; link < links; ++link) {
    const double steps = static_cast<double>(after_links.size()) * chain.scenarios;
    steps_left -= steps;
    if (steps_left < 0 || !budget.allows(steps + chain.scenarios)) return false;
    reach(link - 1);
    const Stretches::Stretch before = best_before(link);
    chain.waiting.push_back(from_start.best().value);
    table.w1.push_back(chain.now[link] + chain.waiting.back());
    table.w2.push_back(chain.now[link] + before.value);
    table.w.push_back(std::max(table.w1.back(), table.w2.back()));
    chain.previous.push_back(before.after_link);
  }
  reach(links - 1);
  reach(links);
  const Stretches::Stretch whole = best_before(links + 1);
  table.opt1 = from_start.best().value;
  table.opt2 = whole.value;
  chain.last = whole.after_link;
  return true;
}

}  // namespace

std::vector<int> SolvedChain::links_to(int link) const {
  std::vector<int> links;
  for (; link >= 0; link = table.w2[link] > table.w1[link] ? previous[link] : -1) {
    links.push_back(link);
  }
  return links;
}

std::vector<int> SolvedChain::best_links() const {
  return links_to(table.opt2 > table.opt1 ? last : -1);
}

EdgeSet SolvedChain::edges_of(std::vector<int> links) const {
  for (int& link : links) link = edges[link];
  return links;
}

std::optional<Plan> chain_dp(const Instance& instance, Trace& trace, Tables* tables, Budget& budget,
                             double most_steps) {
  if (const auto reason = why_not_chain_dp(instance)) throw Error("not-applicable", *reason);
  const Adjacency adjacency(instance);
  EdgeSet first;
  for (std::vector<int>& vertices : chains_of(adjacency)) {
    SolvedChain chain = read_chain(instance, adjacency, std::move(vertices));
    if (!fill_table(chain, budget, most_steps)) return std::nullopt;
    if (trace.enabled()) record_chain(instance, adjacency, chain, trace);
    for (const int edge : chain.edges_of(chain.best_links())) first.push_back(edge);
    if (tables != nullptr) tables->chains.push_back(std::move(chain.table));
  }
  std::sort(first.begin(), first.end());
  return Completer(instance).complete(first);
}

}  // namespace twostage::internal::dynamic
