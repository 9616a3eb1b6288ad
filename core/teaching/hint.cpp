#include "teaching/hint.hpp"

#include <algorithm>
#include <iterator>

#include "model/gains.hpp"
#include "problems/completer.hpp"
#include "problems/first_stage.hpp"

namespace twostage::internal {
namespace {

/// Trying a move reads every weight. Once this many have been read, the best move so far will do.
constexpr double most_weights_read = 1e6;

EdgeSet in_just_one(const EdgeSet& a, const EdgeSet& b) {
  EdgeSet edges;
  std::set_symmetric_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(edges));
  return edges;
}

}  // namespace

std::optional<Hint> hint_towards(const Instance& instance, const EdgeSet& first,
                                 const EdgeSet& target) {
  const EdgeSet from = checked_first_stage(instance, first);
  const double sign = gain_sign(instance);
  Completer completer(instance);
  const auto expected_later = [&](const EdgeSet& edges) {
    Plan plan = completer.complete(edges);
    plan.first.clear();
    return expected_value(instance, plan);
  };
  const double before = expected_later(from);

  std::optional<Hint> best;
  double weights_read = 0;
  for (const int edge : in_just_one(from, checked_first_stage(instance, target))) {
    const EdgeSet moved = in_just_one(from, {edge});
    if (find_conflict(instance, moved)) continue;
    const bool take = moved.size() > from.size();
    const Hint hint{edge, take, take ? instance.first(edge) : -instance.first(edge),
                    expected_later(moved) - before};
    if (!best || sign * (hint.now + hint.later) > sign * (best->now + best->later)) best = hint;
    weights_read += static_cast<double>(instance.data().second.size());
    if (weights_read > most_weights_read) break;
  }
  return best;
}

}  // namespace twostage::internal
