#include "problems/matching/sparse/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace twostage::internal::sparse {
namespace {

constexpr double kNoCutoff = -std::numeric_limits<double>::infinity();

}  // namespace

LocalSearch::LocalSearch(const Formulation& formulation, const linear::Guess& guess,
                         const Settings::Local& settings)
    : formulation_(formulation),
      settings_(settings),
      adjacency_(formulation.part()),
      tie_(1e-7 * linear::typical_cost(formulation.program())),
      seeds_(formulation.coverable()),
      shares_(adjacency_.vertex_count()),
      simplex_(formulation.program(), guess.duals),

      is_reached_(adjacency_.vertex_count()) {
  follow(guess.point);
}

void LocalSearch::follow(const std::vector<double>& point) {
  for (const int vertex : formulation_.coverable()) {
    shares_[vertex] = point[formulation_.cover_column(vertex)];
  }
}

void LocalSearch::fix(int vertex, bool covered) {
  const double value = covered ? 1 : 0;
  simplex_.set_range(formulation_.cover_column(vertex), {value, value});
}

void LocalSearch::adopt(const Incumbent& incumbent) {
  cover_ = cover_of(formulation_.part(), incumbent.first());
  for (const int vertex : formulation_.coverable()) fix(vertex, cover_[vertex]);
}

/// How far the relaxation is from the cover at this vertex, from 0 to 1.
double LocalSearch::doubt(int vertex) const {
  if (formulation_.cover_column(vertex) == Formulation::none) return 0;
  return std::abs(shares_[vertex] - (cover_[vertex] ? 1 : 0));
}

/// Grows a random tree from the seed, and frees the doubtful vertices in it.
void LocalSearch::free_around(int seed) {
  const auto most = settings_.freed;
  const std::size_t most_seen = settings_.seen_per_freed * most;
  freed_.clear();
  reached_.assign(1, seed);
  is_reached_[seed] = true;
  for (std::size_t at = 0; at < reached_.size() && at < most_seen && freed_.size() < most; ++at) {
    const int waiting = static_cast<int>(reached_.size() - at);
    std::swap(reached_[at], reached_[at + random_.below((waiting + 1) / 2)]);
    const int vertex = reached_[at];
    if (doubt(vertex) > settings_.least_doubt) freed_.push_back(vertex);
    for (const auto& arc : adjacency_.arcs(vertex)) {
      if (!is_reached_[arc.to]) reached_.push_back(arc.to);
      is_reached_[arc.to] = true;
    }
  }
  for (const int vertex : reached_) is_reached_[vertex] = false;
  for (const int vertex : freed_) simplex_.set_range(formulation_.cover_column(vertex), {0, 1});
}

/// Rounds the freed z, the nearest to whole first. False once the objective is below `least`.
bool LocalSearch::dive(double least, Budget& budget) {
  const auto holds = [&] {
    return simplex_.solve(least, settings_.most_work_per_solve, budget) ==
           linear::Simplex::Outcome::optimal;
  };
  const auto share = [&](int vertex) { return simplex_.value(formulation_.cover_column(vertex)); };
  if (!holds()) return false;
  while (true) {
    int next = Formulation::none;
    double best = -1;
    for (const int vertex : freed_) {
      const double lean = std::abs(share(vertex) - 0.5);
      if (!linear::is_fractional(share(vertex)) || lean <= best) continue;
      next = vertex;
      best = lean;
    }
    if (next == Formulation::none) return true;
    const bool covered = share(next) >= 0.5;
    fix(next, covered);
    if (holds()) continue;
    fix(next, !covered);
    if (!holds()) return false;
  }
}

void LocalSearch::move(int seed, Budget& budget) {
  free_around(seed);
  fix(seed, !cover_[seed]);
  if (dive(value_ - tie_, budget)) {
    value_ = simplex_.objective();
    for (const int vertex : freed_) {
      const int column = formulation_.cover_column(vertex);
      const bool covered = simplex_.value(column) > 0.5;
      // Two vertices may share their z, and only one of them be freed.
      for (const auto& arc : adjacency_.arcs(vertex)) {
        if (formulation_.cover_column(arc.to) == column) cover_[arc.to] = covered;
      }
      cover_[vertex] = covered;
    }
  }
  for (const int vertex : freed_) fix(vertex, cover_[vertex]);
}

void LocalSearch::run(std::int64_t work, Rounding& rounding, Incumbent& incumbent, Budget& budget) {
  const Credit credit(incumbent, "local search");
  if (incumbent.improvements() != improvements_) adopt(incumbent);
  improvements_ = incumbent.improvements();
  const std::int64_t end = simplex_.work() + work;
  if (simplex_.solve(kNoCutoff, work, budget) != linear::Simplex::Outcome::optimal) return;
  value_ = simplex_.objective();
  // Turns take up a round of the vertices where the last left off, and make at most one round.
  for (std::size_t left = seeds_.size(); left > 0; --left) {
    if (simplex_.work() > end || budget.expired()) break;
    if (next_seed_ == 0) random_.shuffle(seeds_);
    const int seed = seeds_[next_seed_];
    next_seed_ = (next_seed_ + 1) % seeds_.size();
    if (doubt(seed) > std::max(settings_.least_doubt, random_.uniform())) move(seed, budget);
  }
  rounding.try_cover(cover_, incumbent);
  improvements_ = incumbent.improvements();
}

}  // namespace twostage::internal::sparse
