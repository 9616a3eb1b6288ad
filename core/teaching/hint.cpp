#include "teaching/hint.hpp"

#include <algorithm>
#include <iterator>

#include "model/completer.hpp"
#include "model/first_stage.hpp"
#include "model/gains.hpp"
#include "model/outcomes.hpp"

namespace twostage::internal {
namespace {

/// Trying a move reads every weight. Once this many have been read, the best move so far will do.
constexpr double most_read_for_hint = 1e6;

struct Prospect {
  double later;
  double objective;
};

EdgeSet in_just_one(const EdgeSet& a, const EdgeSet& b) {
  EdgeSet edges;
  std::set_symmetric_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(edges));
  return edges;
}

}  // namespace

std::optional<Hint> hint_towards(const Instance& instance, const EdgeSet& first,
                                 const EdgeSet& target, const Risk& risk) {
  const EdgeSet from = checked_first_stage(instance, first);
  const double sign = gain_sign(instance);
  Completer completer(instance);
  const auto standing_after = [&](const EdgeSet& edges) -> std::optional<Prospect> {
    std::optional<Plan> plan = completer.try_complete(edges);
    if (!plan) return std::nullopt;
    return Prospect{expected_later(instance, *plan), objective_value(instance, *plan, risk)};
  };
  const std::optional<Prospect> before = standing_after(from);

  std::optional<Hint> best;
  double best_gain = impossible;
  double weights_read = 0;
  for (const int edge : in_just_one(from, checked_first_stage(instance, target))) {
    const EdgeSet moved = in_just_one(from, {edge});
    if (find_conflict(instance, moved)) continue;
    const std::optional<Prospect> after = standing_after(moved);
    const double gain = after ? sign * after->objective : impossible;
    if (!best || gain > best_gain) {
      const bool take = moved.size() > from.size();
      best_gain = gain;
      best = Hint{edge, take, take ? instance.first(edge) : -instance.first(edge), {}, {}};
      if (before && after) {
        best->later = after->later - before->later;
        best->objective = after->objective - before->objective;
      }
    }
    weights_read += static_cast<double>(instance.data().second.size());
    if (weights_read > most_read_for_hint) break;
  }
  return best;
}

}  // namespace twostage::internal
