#include <limits>

#include "study.hpp"

namespace twostage::ablation {
namespace {

constexpr int kNever = std::numeric_limits<int>::max();

void full(GenerateOptions& options) {
  options.problem = Problem::full_matching;
  options.sense = Sense::min;
  options.unavailable = 0.1;
}

void tied(GenerateOptions& options) {
  options.weights = Weights::integer;
  options.max_weight = 10;
  options.probabilities = Probabilities::uneven;
}

auto of_degree(int degree) {
  return [degree](GenerateOptions& options) { options.degree = degree; };
}

std::vector<Kind> kinds() {
  return {{"`markets`",
           {drawn(Family::market, 1000, 10), drawn(Family::market, 5000, 2),
            drawn(Family::market, 1000, 5, tied), drawn(Family::market, 1000, 5, full)}},
          {"Degree 6", {drawn(Family::market, 500, 5, of_degree(6))}},
          {"`rides`", {drawn(Family::rides, 300, 20)}},

          {"`reductions`", {drawn(Family::theorem_3, 100, 0), drawn(Family::theorem_4, 100, 0)}},
          {"`pools`", {drawn(Family::ratings, 200, 10)}}};
}

std::vector<Change> changes() {
  return {
      {"The sparse method",
       [](Tuning& it) { it.matching.forced = internal::MatchingChoice::Forced::dense; }},
      {"The guess", [](Tuning& it) { it.sparse.linear.guess.most_batches = 0; }},
      {"Centring the guess", [](Tuning& it) { it.sparse.linear.guess.centrings = 0; }},
      {"Cuts", [](Tuning& it) { it.sparse.linear.parity.effort = -1; }},
      {"Cuts below the root", [](Tuning& it) { it.sparse.linear.at_node.rounds = 0; }},
      {"Dropping similar cuts", [](Tuning& it) { it.sparse.linear.parity.most_shared = 1; }},
      {"Dropping loose cuts", [](Tuning& it) { it.sparse.linear.most_loose = kNever; }},
      {"Dives at the root", [](Tuning& it) { it.sparse.linear.dives = false; }},
      {"Reduced-cost fixing", [](Tuning& it) { it.sparse.linear.fixing = false; }},
      {"The hand-over", [](Tuning& it) { it.sparse.hand_over.trial_work = kNever; }},
      {"Local search", [](Tuning& it) { it.sparse.local.share = 0; }},
  };
}

const bool added = add_study("sparse", [] { return Study{0.7, kinds(), changes()}; });

}  // namespace
}  // namespace twostage::ablation
