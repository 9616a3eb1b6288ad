#include "exact/exact.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "approximations/claims.hpp"
#include "approximations/foresight.hpp"
#include "exact/audit.hpp"
#include "exact/granularity.hpp"
#include "exact/part.hpp"
#include "exact/search_trace.hpp"
#include "exact/shortcuts.hpp"
#include "exact/starting_plan.hpp"
#include "model/accurate_sum.hpp"
#include "model/gains.hpp"
#include "model/limits.hpp"
#include "model/reporter.hpp"
#include "model/risk.hpp"
#include "search/search.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

/// Half of what `optimal` promises; the rest is room for rounding.
constexpr double kTolerance = optimality_tolerance / 2;
/// Searches that are under way together. More parts wait their turn, to keep memory in bounds.
constexpr std::size_t kMostSearches = 1024;

/// Where one part stands.
struct Task {
  Incumbent incumbent;
  double bound;
  std::unique_ptr<Search> search;
  bool done = false;
  Monitor monitor{};
  std::unique_ptr<Audit> audit{};

  /// The plan's value, or the bound while there is no plan; and how far the bound is above that.
  double base() const { return incumbent.has_plan() ? incumbent.value() : bound; }
  double gap() const { return done ? 0 : std::max(0.0, bound - base()); }
};

/// The plan's edges in each part.
std::vector<Plan> split_plan(const Instance& instance, const std::vector<Part>& parts,
                             const Plan& plan) {
  std::vector<Plan> plans(parts.size());
  std::vector<std::pair<Plan*, int>> places(instance.edge_count());
  for (std::size_t at = 0; at < parts.size(); ++at) {
    plans[at].second.resize(parts[at].scenario_count());
    for (int edge = 0; edge < parts[at].edge_count(); ++edge) {
      places[parts[at].source_edge[edge]] = {&plans[at], edge};
    }
  }
  for (const int edge : plan.first) {
    if (const auto [own, local] = places[edge]; own != nullptr) own->first.push_back(local);
  }
  const std::vector<int> scenarios = relevant_scenarios(instance);
  for (std::size_t kept = 0; kept < scenarios.size(); ++kept) {
    for (const int edge : plan.second[scenarios[kept]]) {
      const auto [own, local] = places[edge];
      if (own != nullptr) own->second[kept].push_back(local);
    }
  }
  return plans;
}

/// Takes the parts' searches a step at a time, in turn. Values here are objectives, as gains.
class Solver {
 public:
  Solver(const Instance& instance, const SolveOptions& options, const SearchLimits& limits,
         const Steering& steering)
      : instance_(instance),
        options_(options),
        limits_(limits),
        steering_(steering),
        budget_(options.time_limit, limits.work, [this] { return caller_wants_more(); }),
        reporter_(options, budget_, limits.report_interval),
        completer_(instance, budget_),
        trace_(result_.trace) {
    result_.trace = Trace(options.trace_steps);
  }

  Result run() && {
    start();
    while (!waiting_.empty() && !should_stop()) {
      const std::size_t active = std::min(waiting_.size(), kMostSearches);
      for (std::size_t at = 0; at < active && (at == 0 || !should_stop()); ++at) {
        advance(waiting_[at]);
      }
      const auto done = [&](int index) { return tasks_[index].done; };
      waiting_.erase(std::remove_if(waiting_.begin(), waiting_.end(), done), waiting_.end());
      add_up();
      if (budget_.seconds() > budget_.seconds_left()) foresee();
    }
    finish();
    return std::move(result_);
  }

 private:
  void start() {
    const auto watch = [this](const Plan& plan) {
      if (reporter_.wanted()) unreported_ = plan;
    };
    std::optional<StartingPlan> starting;
    if (steering_.start && !trace_.wanted()) starting = resume_from(completer_, *steering_.start);
    if (!starting) starting = find_starting_plan(completer_, options_, watch);
    unreported_.reset();
    if (starting && starting->shortfall && steering_.shortcuts && !trace_.wanted()) {
      return take_as_solved(std::move(*starting));
    }
    make_tasks();
    if (starting) {
      result_.plan = std::move(starting->plan);
      start_source_ = starting->origin;
      start_from(result_.plan);
    }
    add_up();
    if (reporter_.wanted()) foresee();
    trace_.presolve(parts_);
    if (starting && trace_.wanted()) trace_.incumbent(progress(), -1, -1, starting->origin);
    report();
  }

  /// Claim 1: with one scenario, the starting plan's one oracle call is all the work.
  void take_as_solved(StartingPlan starting) {
    parts_.clear();
    tasks_.clear();
    waiting_.clear();
    result_.plan = std::move(starting.plan);
    value_ = gain_sign(instance_) * expected_value(instance_, result_.plan);
    gap_ = starting.shortfall.value_or(0);
    if (steering_.statistics == nullptr) return;
    Monitor whole;
    whole.count("edges", instance_.edge_count());
    (*steering_.statistics)["one scenario"].add(whole, {}, starting.origin);
  }

  /// Splits the instance, unless that is done.
  void make_tasks() {
    if (std::exchange(started_, true)) return;
    parts_ = split_into_parts(instance_, options_.risk);
    for (std::size_t at = 0; at < parts_.size(); ++at) {
      tasks_.push_back({{}, rules_of(instance_).quick_bound(parts_[at]), nullptr});
      waiting_.push_back(static_cast<int>(at));
    }
    if (steering_.optimum != nullptr) start_audits(*steering_.optimum);
  }

  void start_audits(const Plan& optimum) {
    std::vector<Plan> plans = split_plan(instance_, parts_, optimum);
    for (std::size_t at = 0; at < parts_.size(); ++at) {
      tasks_[at].audit = std::make_unique<Audit>(parts_[at], std::move(plans[at]));
      tasks_[at].monitor.set_optimum(&tasks_[at].audit->optimum());
    }
  }

  void start_from(const Plan& plan) {
    make_tasks();
    const std::vector<Plan> plans = split_plan(instance_, parts_, plan);
    for (std::size_t at = 0; at < parts_.size(); ++at) {
      tasks_[at].incumbent = make_incumbent(parts_[at], plans[at]);
    }
  }

  /// Solves each scenario alone, once, for the wait-and-see bound. A search that ends by itself has
  /// no use for it, so this waits for a report, for half of the time limit, or for a stop. It only
  /// tightens what is reported: the search must not depend on who watches it, or on the clock.
  void foresee() {
    if (gap_ == 0 || std::exchange(foreseen_, true)) return;
    const std::vector<double> now = first_gains(instance_);
    std::vector<double> gains;
    for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
      if (budget_.interrupted()) return;
      const ForeseenPlan plan = foreseen_plan(completer_, scenario, now);
      gains.push_back(gain_sign(instance_) * plan.outcome + plan.shortfall);
    }
    wait_and_see_ = RiskMeasure(instance_.data().probabilities, options_.risk).of(gains);
  }

  void add_up() {
    AccurateSum value;
    gap_ = 0;
    planless_ = 0;
    for (const Task& task : tasks_) {
      value.add(task.base());
      gap_ += task.gap();
      planless_ += static_cast<int>(!task.incumbent.has_plan());
    }
    value_ = value.value();
  }

  void advance(int index) {
    Task& task = tasks_[index];
    const int improvements = task.incumbent.improvements();
    const bool searched = task.search != nullptr;
    const std::optional<Visit> visit = step(parts_[index], task);
    if (task.audit) task.audit->check_bound(task.base() + task.gap(), task.incumbent, "The search");
    if (task.done && !task.incumbent.has_plan()) {
      throw Error("infeasible",
                  "The instance has no plan. Each scenario is feasible alone, but no first stage "
                  "can be completed in all of them.");
    }
    const bool improved = task.incumbent.improvements() > improvements;
    improved_ = improved_ || improved;
    if (visit) {
      ++result_.nodes;
      task.monitor.count("nodes");
    }
    if (!trace_.wanted()) return;
    add_up();
    if (improved && planless_ == 0) {
      const bool direct = !searched && !visit && task.done;
      trace_.incumbent(progress(), visit ? visit->id : -1, index, direct ? "direct" : "relaxation");
    }
    if (visit) trace_node(*visit, index);
  }

  void trace_node(const Visit& visit, int index) {
    const Task& task = tasks_[index];
    const double node_bound = task.incumbent.round_down(visit.bound);
    const double bound = value_ + (gap_ - task.gap()) + (node_bound - task.base());
    trace_.node(visit, parts_[index], index, {to_value(best()), to_value(bound)},
                {to_value(task.incumbent.value()), to_value(node_bound)});
  }

  std::optional<Visit> step(const Part& part, Task& task) {
    if (!task.search) {
      const Context context{*steering_.methods, task.monitor, budget_};
      const auto plan = steering_.shortcuts ? solve_without_search(part, context) : std::nullopt;
      if (plan) {
        const Credit credit(task.incumbent, "direct");
        task.incumbent.offer(make_incumbent(part, *plan));
        task.done = !budget_.interrupted();
        return std::nullopt;
      }
      if (budget_.expired()) return std::nullopt;
      task.incumbent.set_granularity(granularity(part));
      auto method = rules_of(part).make_method(part, context);
      if (task.audit) method = task.audit->watch(std::move(method));
      const std::size_t bytes = limits_.open_node_bytes / std::min(waiting_.size(), kMostSearches);
      task.search = std::make_unique<Search>(std::move(method), task.bound, bytes, next_id_,
                                             steering_.search);
    }
    // The optimum lies between value and bound, so it is at least this far from 0.
    const double size = std::max({0.0, best(), -(value_ + gap_)});
    task.incumbent.set_tolerance(kTolerance * size * part.edge_count() / instance_.edge_count());
    std::optional<Visit> visit = task.search->step(task.incumbent, budget_);
    // An oracle call that was cut short gives a plan, but no ground to close a node.
    if (budget_.interrupted()) return std::nullopt;
    task.bound = task.incumbent.round_down(task.search->bound());
    // A trace shows the last nodes being pruned; otherwise there is no need to visit them.
    task.done =
        task.search->finished() || (task.bound <= task.incumbent.value() && !trace_.wanted());
    if (task.done) task.search.reset();
    return visit;
  }

  bool caller_wants_more() {
    if (reporter_.due()) report();
    return !reporter_.stopped();
  }

  bool should_stop() {
    const bool close_enough =
        options_.gap > 0 && planless_ == 0 && gap_ <= options_.gap * std::abs(value_);
    return close_enough || budget_.expired();
  }

  void report() {
    if (!reporter_.wanted()) return;
    if (unreported_) start_from(*std::exchange(unreported_, std::nullopt));
    add_up();
    reporter_.tell(started_ ? progress() : no_progress(instance_));
  }

  double to_value(double gain) const { return weight_of(instance_, gain); }

  /// The objective of the best plan so far.
  double best() const { return planless_ == 0 ? value_ : impossible; }

  Progress progress() const {
    EdgeSet first;
    for (std::size_t at = 0; planless_ == 0 && at < parts_.size(); ++at) {
      for (const int edge : tasks_[at].incumbent.first())
        first.push_back(parts_[at].source_edge[edge]);
    }
    std::sort(first.begin(), first.end());
    const double bound = std::max(best(), std::min(value_ + gap_, wait_and_see_));
    return {to_value(best()), to_value(bound), result_.nodes, budget_.seconds(), std::move(first)};
  }

  void gather(Statistics& statistics) const {
    for (std::size_t at = 0; at < parts_.size(); ++at) {
      const std::string& route = tasks_[at].monitor.route();
      RouteStatistics& totals = statistics[route.empty() ? "not reached" : route];
      totals.add(tasks_[at].monitor, tasks_[at].incumbent, start_source_);
      totals.work["edges"] += parts_[at].edge_count();
    }
  }

  /// What the parts' plans add in the relevant scenario with this index, if they all know that.
  std::optional<EdgeSet> known_completion(int kept, int scenario) const {
    EdgeSet edges;
    for (std::size_t at = 0; at < parts_.size(); ++at) {
      if (tasks_[at].incumbent.second().empty()) return std::nullopt;
      for (const int local : tasks_[at].incumbent.second()[kept]) {
        const int edge = parts_[at].source_edge[local];
        const bool gains = gain_sign(instance_) * instance_.second(edge, scenario) > 0;
        if (gains || !rules_of(instance_).may_leave_out(instance_, edge)) edges.push_back(edge);
      }
    }
    std::sort(edges.begin(), edges.end());
    return edges;
  }

  /// The whole instance's oracle completes the first stage, so that ties fall as in evaluate().
  /// Once that is interrupted, the parts' own plans are better.
  Plan complete(const EdgeSet& first) {
    const std::vector<int> relevant = relevant_scenarios(instance_);
    Plan plan{first, {}};
    for (int scenario = 0, kept = 0; scenario < instance_.scenario_count(); ++scenario) {
      std::optional<EdgeSet> edges;
      if (!budget_.interrupted()) edges = completer_.complete(first, scenario);
      if (kept < static_cast<int>(relevant.size()) && relevant[kept] == scenario) {
        auto known = budget_.interrupted() ? known_completion(kept, scenario) : std::nullopt;
        if (known) edges = std::move(known);
        ++kept;
      }
      plan.second.push_back(edges ? std::move(*edges) : completer_.complete(first, scenario));
    }
    return plan;
  }

  void finish() {
    if (planless_ > 0) {
      throw Error("no-plan", reporter_.stopped()
                                 ? "The search was stopped before any plan was found."
                                 : "Time ran out before any plan was found.");
    }
    if (improved_) result_.plan = complete(progress().first);
    if (!waiting_.empty()) foresee();
    Progress last = progress();
    last.first = result_.plan.first;
    result_.value = expected_value(instance_, result_.plan);
    result_.objective = objective_value(instance_, result_.plan, options_.risk);
    last.value = result_.objective;
    const bool proven = gap_ == 0 || wait_and_see_ <= value_;
    result_.status = proven ? Status::optimal : Status::feasible;
    if (proven) {
      last.bound = last.value;
      result_.guarantee = 1;
    }
    result_.bound = last.bound;
    trace_.finish(last);
    if (steering_.statistics != nullptr) gather(*steering_.statistics);
    reporter_.tell(std::move(last));
  }

  const Instance& instance_;
  const SolveOptions& options_;
  SearchLimits limits_;
  const Steering& steering_;
  Budget budget_;
  Reporter reporter_;
  Completer completer_;
  Result result_;
  SearchTrace trace_;
  std::vector<Part> parts_;
  std::vector<Task> tasks_;   ///< By part.
  std::vector<int> waiting_;  ///< The parts that are not done.
  const char* start_source_ = "none";
  std::int64_t next_id_ = 0;
  double value_ = 0;
  double gap_ = 0;
  double wait_and_see_ = HUGE_VAL;
  int planless_ = 0;                ///< Parts without a plan. `value_` counts them at their bounds.
  std::optional<Plan> unreported_;  ///< The heuristic's best so far, until the tasks have it.
  bool started_ = false;            ///< Whether the instance has been split.
  bool improved_ = false;
  bool foreseen_ = false;
};

}  // namespace

Result solve_exact(const Instance& instance, const SolveOptions& options,
                   const SearchLimits& limits, const Steering& steering) {
  return Solver(instance, options, limits, steering).run();
}

}  // namespace twostage::internal
