#include "analysis/probability_sweep.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "analysis/outcomes.hpp"
#include "analysis/time_budget.hpp"
#include "model/gains.hpp"
#include "twostage/error.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {
namespace {

using Bound = ProbabilitySweep::Bound;
using Line = ProbabilitySweep::Line;
using Piece = ProbabilitySweep::Piece;

/// The probabilities if the scenario is ruled out.
std::vector<double> probabilities_without(const Instance& instance, int scenario) {
  std::vector<double> shares = instance.data().probabilities;
  shares[scenario] = 0;
  if (*std::max_element(shares.begin(), shares.end()) == 0) {
    shares.assign(shares.size(), 1);
    shares[scenario] = 0;
  }
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  for (double& share : shares) share /= total;
  return shares;
}

class Envelope {
 public:
  Envelope(const Instance& instance, int scenario, double time_limit)
      : instance_(instance),
        scenario_(scenario),
        sign_(gain_sign(instance)),
        others_(probabilities_without(instance, scenario)),
        budget_(time_limit),
        completer_(instance) {}

  ProbabilitySweep run() {
    // The present probability comes first, so that its plan wins any tie.
    for (const double probability : {std::min(instance_.probability(scenario_), 1.0), 0.0, 1.0}) {
      if (bounds_.count(probability) == 0) search_at(probability);
    }
    while (search_crossings()) {
    }
    sweep_.wait_and_see = line_of(foreseen_outcomes(completer_));
    for (const auto& [probability, bound] : bounds_) {
      const double foreseen = sweep_.wait_and_see.at(probability);
      add_bound({probability, sign_ * bound < sign_ * foreseen ? bound : foreseen});
    }
    return std::move(sweep_);
  }

 private:
  Line line_of(const std::vector<double>& outcomes) const {
    return {expectation(others_, outcomes), outcomes[scenario_]};
  }

  /// The optimum is convex, so a bound that lies beyond the chord of its neighbours says nothing.
  void add_bound(const Bound& next) {
    std::vector<Bound>& bounds = sweep_.bounds;
    const auto slope = [&](const Bound& from, const Bound& to) {
      return sign_ * (to.value - from.value) / (to.probability - from.probability);
    };
    while (bounds.size() >= 2 &&
           slope(bounds[bounds.size() - 2], bounds.back()) >= slope(bounds.back(), next)) {
      bounds.pop_back();
    }
    bounds.push_back(next);
  }

  /// One round over the crossings that are new. Returns whether there may be more.
  bool search_crossings() {
    std::vector<double> crossings;
    for (const Piece& piece : sweep_.pieces) {
      if (bounds_.count(piece.to) == 0) crossings.push_back(piece.to);
    }
    for (const double crossing : crossings) {
      if (budget_.left() == 0) return sweep_.proven = false;
      search_at(crossing);
    }
    return !crossings.empty();
  }

  void search_at(double probability) {
    InstanceData data = instance_.data();
    for (std::size_t s = 0; s < others_.size(); ++s) {
      data.probabilities[s] = (1 - probability) * others_[s];
    }
    data.probabilities[scenario_] = probability;
    SolveOptions options;
    options.time_limit = budget_.left() / 4;  // One hard search must not starve the others.
    Result result = solve(Instance(std::move(data)), options);
    if (result.status != Status::optimal) sweep_.proven = false;
    bounds_[probability] = result.bound.value_or(sign_ * HUGE_VAL);
    // The search may neglect scenarios that are impossible here, and elsewhere they count.
    const Line value = line_of(outcomes_of(instance_, completer_.complete(result.plan.first)));
    insert({0, 1, value, std::move(result.plan.first)});
  }

  /// How far `line` is ahead of `other`. Within rounding error it is level.
  double lead(const Line& line, const Line& other, double probability) const {
    const double size = Line{std::abs(line.at_zero), std::abs(line.at_one)}.at(probability);
    const double ahead = sign_ * (line.at(probability) - other.at(probability));
    return std::abs(ahead) > 1e-12 * size ? ahead : 0;
  }

  /// Gives a first stage the part of the envelope where it leads, which is one interval.
  void insert(Piece fresh) {
    std::vector<Piece>& pieces = sweep_.pieces;
    if (pieces.empty()) return pieces.push_back(std::move(fresh));
    const auto leads = [&](const Piece& old) {
      return lead(fresh.value, old.value, old.from) > 0 || lead(fresh.value, old.value, old.to) > 0;
    };
    auto begin = std::find_if(pieces.begin(), pieces.end(), leads);
    if (begin == pieces.end()) return;
    auto end = std::find_if(pieces.rbegin(), pieces.rend(), leads).base();

    const auto crossing = [&](const Piece& old) {
      const double at_zero = fresh.value.at_zero - old.value.at_zero;
      const double at_one = fresh.value.at_one - old.value.at_one;
      return std::clamp(at_zero / (at_zero - at_one), old.from, old.to);
    };
    Piece& left = *begin;
    Piece& right = *(end - 1);
    fresh.from = lead(fresh.value, left.value, left.from) < 0 ? crossing(left) : left.from;
    fresh.to = lead(fresh.value, right.value, right.to) < 0 ? crossing(right) : right.to;
    // With huge weights, a plan may lead only closer to 1 than a double can tell. It still needs a
    // piece, or no search would run beside it, where another may lead.
    if (fresh.to == 1) fresh.from = std::min(fresh.from, std::nextafter(1.0, 0.0));
    if (fresh.from >= fresh.to) return;
    if (fresh.from > left.from) (begin++)->to = fresh.from;
    if (begin != end && fresh.to < right.to) (--end)->from = fresh.to;
    pieces.insert(pieces.erase(begin, end), std::move(fresh));
  }

  const Instance& instance_;
  int scenario_;
  double sign_;
  std::vector<double> others_;
  TimeBudget budget_;
  Completer completer_;
  std::map<double, double> bounds_;  // By each probability at which the search has run.
  ProbabilitySweep sweep_;
};

}  // namespace

ProbabilitySweep sweep_probability(const Instance& instance, int scenario, double time_limit) {
  require_option(scenario >= 0 && scenario < instance.scenario_count(), "scenario",
                 "the index of a scenario", scenario);
  if (instance.scenario_count() == 1) {
    throw Error("not-applicable", "The probability of the only scenario cannot change.");
  }
  return Envelope(instance, scenario, time_limit).run();
}

}  // namespace twostage::internal
