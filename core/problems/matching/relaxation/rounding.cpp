#include "problems/matching/relaxation/rounding.hpp"

#include <algorithm>

namespace twostage::internal {
namespace {

constexpr std::size_t kMostRemembered = 1U << 16U;

std::uint64_t fingerprint(const std::vector<bool>& cover) {
  std::uint64_t hash = 0;
  for (const bool covered : cover) {
    hash = (hash ^ (hash >> 29U)) * 0x9E3779B97F4A7C15U + (covered ? 2 : 1);
  }
  return hash;
}

}  // namespace

// The search starts from a plan that is no worse than waiting, so the empty cover is done with.
Rounding::Rounding(const Part& part)
    : part_(part),
      completer_(part),
      gains_(part.edge_count()),
      exclusion_{std::vector<bool>(part.vertex_count()), 0} {}

void Rounding::evaluate(const std::vector<bool>& cover, Incumbent& incumbent) {
  for (const int edge : part_.candidates) {
    gains_[edge] = cover[part_.edge(edge).u] && cover[part_.edge(edge).v] ? part_.first(edge) : 0;
  }
  const EdgeSet first = completer_.oracle().complete(gains_, {});
  Incumbent found = make_incumbent(part_, completer_.complete(first));
  if (found.value() > excluded_value_) {
    excluded_value_ = found.value();
    exclusion_.cover.assign(cover.size(), false);
    for (const int edge : first) {
      exclusion_.cover[part_.edge(edge).u] = true;
      exclusion_.cover[part_.edge(edge).v] = true;
    }
    exclusion_.size = 2 * static_cast<int>(first.size());
  }
  incumbent.offer(std::move(found));
}

void Rounding::try_cover(const std::vector<bool>& cover, Incumbent& incumbent) {
  if (tried_.size() >= kMostRemembered) tried_.clear();
  if (tried_.insert(fingerprint(cover)).second) evaluate(cover, incumbent);
}

}  // namespace twostage::internal
