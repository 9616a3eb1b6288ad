#include "worst_case/worst_case.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "exact/exact.hpp"
#include "model/budget.hpp"
#include "model/random.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"
#include "worst_case/simplify.hpp"

namespace twostage::internal {
namespace {

constexpr int most_scenarios = 10;
constexpr int largest_size = 12;

/// One annealing has about this many tries for each weight. With fewer it freezes early; with more
/// there are fewer fresh starts, and a poor start is the usual way to fail.
constexpr double tries_per_weight = 100;
/// A rise in the ratio of this much is accepted one time in e: at the start, and at the end.
constexpr double first_temperature = 0.01;
constexpr double last_temperature = 0.0005;
/// The largest weight, by turns. Small weights find the ties that meet a guarantee exactly, and
/// large ones come close where ties do not help.
constexpr std::array<int, 3> weight_caps{12, 4, 100};
/// The share of weights that are not 0 at the start.
constexpr double first_density = 0.2;

/// Runs that look for a simpler instance, once the ratio can fall no further.
constexpr int most_encores = 3;

/// Of each exact search. An instance that needs more is passed over.
constexpr double most_search_work = 0.1;
constexpr double seconds_between_reports = 0.05;
/// How long simplifying may go on once the search is stopped.
constexpr double seconds_of_grace = 0.25;

InstanceData complete_graph(const WorstCaseOptions& options) {
  const int scenarios = options.scenarios;
  require_option(scenarios >= 1 && scenarios <= most_scenarios, "scenarios", "from 1 to 10",
                 scenarios);
  const bool two_sided = options.problem != Problem::spanning_tree;
  const int size = options.size.value_or(std::max(scenarios, 3) + (two_sided ? 1 : 2));
  require_option(size >= 2 && size <= largest_size, "size", "from 2 to 12", size);
  InstanceData data;
  data.problem = options.problem;
  data.vertex_count = two_sided ? 2 * size : size;
  for (int u = 0; u < size; ++u) {
    for (int v = two_sided ? size : u + 1; v < data.vertex_count; ++v) data.edges.push_back({u, v});
  }
  data.probabilities.assign(scenarios, 1.0 / scenarios);
  data.first.resize(data.edges.size());
  data.second.resize(data.edges.size() * scenarios);
  return data;
}

class Annealing {
 public:
  Annealing(const Contender& method, const WorstCaseOptions& options)
      : method_(method),
        options_(options),
        blank_(complete_graph(options)),
        random_(options.seed) {}

  Specimen run() && {
    const int runs =
        std::max(1, static_cast<int>(options_.tries / (tries_per_weight * weight_count())));
    int encores = 0;
    for (int run = 0; run < runs && (run == 0 || goes_on()); ++run) {
      if (is_lowest(worst_) && ++encores > most_encores) break;
      cap_ = weight_caps[run % weight_caps.size()];
      Specimen found = anneal(options_.tries / runs);
      offer(simplify(std::move(found),
                     [&](const InstanceData& data) { return ratio_in_time(data); }));
    }
    return std::move(worst_);
  }

 private:
  int weight_count() const { return static_cast<int>(blank_.first.size() + blank_.second.size()); }

  double& any_weight(InstanceData& data) {
    const int at = random_.below(weight_count());
    const int edges = static_cast<int>(data.first.size());
    return at < edges ? data.first[at] : data.second[at - edges];
  }

  /// The worst instance of one run.
  Specimen anneal(int tries) {
    Specimen current{blank_, 1};
    for (int count = 0; count < first_density * weight_count(); ++count) {
      double& weight = any_weight(current.data);
      weight = 1 + random_.below(cap_);
    }
    current.ratio = ratio_of(current.data).value_or(1);
    ++tries_;
    offer(current);
    Specimen worst = current;
    const double cooling = portable_exp(portable_log(last_temperature / first_temperature) / tries);
    double temperature = first_temperature;
    for (int step = 1; step < tries && !is_lowest(worst) && goes_on();
         ++step, temperature *= cooling) {
      InstanceData data = current.data;
      while (data.first == current.data.first && data.second == current.data.second) change(data);
      const double allowed = current.ratio - temperature * portable_log(1 - random_.uniform());
      const std::optional<double> ratio = ratio_of(data);
      ++tries_;
      if (!ratio || *ratio > allowed) continue;
      current = {std::move(data), *ratio};
      if (current.ratio >= worst.ratio) continue;
      worst = current;
      offer(worst);
    }
    return worst;
  }

  void change(InstanceData& data) {
    const int kind = random_.below(10);
    double& weight = any_weight(data);
    if (kind < 2) {
      weight = 0;
    } else if (kind < 4) {
      weight = 1 + random_.below(cap_);
    } else if (kind < 5) {
      std::swap(weight, any_weight(data));
    } else {
      // A step of any order of size, from 1 to a third of the range.
      const double step = std::round(portable_exp(random_.uniform() * portable_log(cap_ / 3.0)));
      if (weight > 0)
        weight = std::clamp<double>(weight + (random_.below(2) == 0 ? step : -step), 0, cap_);
    }
  }

  std::optional<double> ratio_of(const InstanceData& data) {
    std::optional<Instance> instance;
    Result optimum;
    try {
      optimum = solve_exact(instance.emplace(data), {}, {most_search_work});
    } catch (const Error&) {
      // Simplifying has cut a tree in two, or left a vertex without a partner.
      return std::nullopt;
    }
    if (optimum.status != Status::optimal) return std::nullopt;
    const Result result = attempt(*instance, method_).result;
    if (tries_ == 0) floor_ = result.guarantee.value_or(0);
    if (optimum.value <= 0) return std::nullopt;
    return ratio_to(optimum.value, result.value, Sense::max);
  }

  std::optional<double> ratio_in_time(const InstanceData& data) {
    report(false);
    return clock_.seconds() < stopped_at_ + seconds_of_grace ? ratio_of(data) : std::nullopt;
  }

  void offer(const Specimen& specimen) {
    if (!worst_.data.edges.empty() && !is_worse(specimen, worst_)) return;
    worst_ = specimen;
    report(true);
  }

  bool goes_on() {
    report(false);
    return std::isinf(stopped_at_);
  }

  bool is_lowest(const Specimen& specimen) const { return specimen.ratio <= floor_ + 1e-12; }

  /// Also notes when the search is to stop.
  void report(bool news) {
    if (std::isfinite(stopped_at_)) return;
    const double seconds = clock_.seconds();
    if (seconds >= options_.time_limit) stopped_at_ = seconds;
    if (!options_.on_progress || (!news && seconds < next_report_)) return;
    next_report_ = seconds + seconds_between_reports;
    if (!options_.on_progress({worst_, tries_, seconds})) stopped_at_ = seconds;
  }

  static constexpr double never = std::numeric_limits<double>::infinity();

  const Contender& method_;
  const WorstCaseOptions& options_;
  const InstanceData blank_;
  Random random_;
  Budget clock_{never, never, {}};
  Specimen worst_;
  int cap_ = 0;
  int tries_ = 0;
  double floor_ = 0;  ///< No ratio is lower.
  double stopped_at_ = never;
  double next_report_ = 0;
};

}  // namespace

Specimen find_worst_case(const Contender& method, const WorstCaseOptions& options) {
  require_option(options.tries >= 1, "tries", "at least 1", options.tries);
  require_option(options.time_limit >= 0, "The time limit", "at least 0 seconds",
                 options.time_limit);
  return Annealing(method, options).run();
}

Generated present(InstanceData data) {
  // The vertices of a matching's first side come first.
  int first_side = 0;
  for (const Edge& edge : data.edges) first_side = std::max(first_side, edge.u + 1);
  for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
    const bool numbered = data.problem != Problem::spanning_tree && vertex >= first_side;
    data.vertex_names.push_back(numbered ? std::to_string(vertex - first_side + 1)
                                         : std::string(1, static_cast<char>('A' + vertex)));
  }
  return {Instance(std::move(data)), "Worst case", {}, {}, {}};
}

}  // namespace twostage::internal
