#include <algorithm>

#include "dynamic/solved_chain.hpp"
#include "model/step_fields.hpp"

namespace twostage::internal {
namespace {

/// For each link that can precede `link` in a first stage, the expected weight of the scenarios'
/// matchings between the two. The search itself has dropped most of these terms.
std::vector<double> expected_between(const SolvedChain& chain, int link) {
  std::vector<double> expected(std::max(link - 1, 0));
  std::vector<double> growth(chain.scenarios);
  for (int before = link - 4; before >= 0; --before) {
    expected[before] = expected[before + 1];
    for (int s = 0; s < chain.scenarios; ++s) {
      growth[s] = std::max(chain.later[(before + 2) * chain.scenarios + s] - growth[s], 0.0);
      expected[before] += growth[s];
    }
  }
  return expected;
}

/// The fields of a maximum over the last first-stage link before `link`.
void add_terms(Step& step, const SolvedChain& chain, int link, int best) {
  const std::vector<double> between = expected_between(chain, link);
  std::vector<double> terms = between;
  for (std::size_t i = 0; i < terms.size(); ++i) terms[i] += chain.table.w[i];
  step.fields.insert(step.fields.end(), {field("between", between), field("terms", terms),
                                         field("j", best < 0 ? -1 : best + 2),
                                         field("first", chain.first_stage_to(best))});
}

}  // namespace

void record_chain(const SolvedChain& chain, Trace& trace) {
  const ChainTable& table = chain.table;
  trace.record([&] {
    return Step{"chain", {field("vertices", table.vertices), field("edges", chain.edges)}};
  });
  for (int link = 0; link < chain.link_count() && !trace.truncated(); ++link) {
    const int k = link + 2;
    trace.record([&] {
      return Step{"chain-w1",
                  {field("k", k), field("before", table.w1[link] - chain.now[link]),
                   field("value", table.w1[link])}};
    });
    trace.record([&] {
      Step step{"chain-w2", {field("k", k), field("value", table.w2[link])}};
      add_terms(step, chain, link, chain.previous[link]);
      return step;
    });
    trace.record([&] {
      return Step{"chain-w",
                  {field("k", k), field("first", chain.first_stage_to(link)),
                   field("value", table.w[link])}};
    });
  }
  trace.record([&] { return Step{"chain-opt1", {field("value", table.opt1)}}; });
  trace.record([&] {
    Step step{"chain-opt2", {field("value", table.opt2)}};
    add_terms(step, chain, chain.link_count() + 1, chain.last);
    return step;
  });
  trace.record([&] {
    return Step{
        "chain-best",
        {field("first", chain.first_stage()), field("value", std::max(table.opt1, table.opt2))}};
  });
}

}  // namespace twostage::internal
