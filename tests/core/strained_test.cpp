// Matchings whose weights lie on several scales, against enumeration. api/exact-strained.test.mjs
// has larger ones against HiGHS.

#include <algorithm>
#include <cmath>
#include <functional>
#include <ostream>

#include "exact/exact.hpp"
#include "model/random.hpp"
#include "problems/settings.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

/// Draws one instance. Stage 0 is now, and stage s is scenario s - 1.
class Strain {
 public:
  explicit Strain(std::uint64_t seed)
      : random_(seed), penalty_(std::pow(10.0, 3 + random_.below(7)) - 1) {
    data_.problem = Problem::full_matching;
    data_.sense = Sense::min;
    data_.probabilities.resize(2 + random_.below(4));
    double sum = 0;
    for (double& share : data_.probabilities) {
      share = seed % 2 == 0 ? 1 : 0.1 + random_.uniform();
      sum += share;
    }
    for (double& share : data_.probabilities) share /= sum;
  }

  /// Two in three costs are the penalty.
  Instance bans() && {
    for (const Edge edge : pairs(8, true)) {
      add(edge, [&](int) { return random_.below(3) > 0 ? penalty_ : cost(); });
    }
    return std::move(*this).finish();
  }

  /// A vertex that is away in a stage costs the penalty with every partner.
  Instance absences() && {
    std::vector<int> away(6);
    for (int& stages : away) stages = random_.below(64) & random_.below(64);  // NOLINT
    for (const Edge edge : pairs(6, false)) {
      const int either = away[edge.u] | away[edge.v];
      add(edge, [&](int stage) { return (either >> stage) % 2 == 1 ? penalty_ : cost(); });
    }
    return std::move(*this).finish();
  }

  /// Three jobs and two copies of one technician. Each job has a partner for staying unserved.
  Instance places() && {
    for (int job = 0; job < 3; ++job) {
      const int absent = 2 * (random_.below(32) & random_.below(32));  // NOLINT
      const auto is_absent = [&](int stage) { return (absent >> stage) % 2 == 1; };
      std::vector<double> costs(6);
      for (double& own : costs) own = cost();
      for (const int copy : {3, 4}) {
        add({job, copy}, [&](int stage) { return is_absent(stage) ? HUGE_VAL : costs[stage]; });
      }
      add({job, 5 + job}, [&](int stage) {
        return stage == 0 ? HUGE_VAL : is_absent(stage) ? 0 : penalty_;
      });
    }
    return std::move(*this).finish();
  }

  /// Gains of 0 to 3, which some stages multiply by the penalty.
  Instance mixed_scales() && {
    data_.problem = Problem::matching;
    data_.sense = Sense::max;
    const int rich = random_.below(64);
    for (const Edge edge : pairs(7, false)) {
      add(edge,
          [&](int stage) { return random_.below(4) * ((rich >> stage) % 2 == 1 ? penalty_ : 1); });
    }
    return std::move(*this).finish();
  }

  Instance ties() && {
    for (const Edge edge : pairs(8, true)) add(edge, [&](int) { return random_.below(4); });
    return std::move(*this).finish();
  }

 private:
  double cost() { return 1 + random_.below(100); }

  /// Ten edges, of which the first are a largest matching.
  std::vector<Edge> pairs(int vertices, bool bipartite) {
    std::vector<Edge> edges;
    for (int u = 0; u + 1 < vertices; u += 2) edges.push_back({u, u + 1});
    while (edges.size() < 10) {
      const Edge edge{random_.below(vertices), random_.below(vertices)};
      if (bipartite ? edge.u % 2 < edge.v % 2 : edge.u != edge.v) edges.push_back(edge);
    }
    return edges;
  }

  void add(Edge edge, const std::function<double(int)>& weight_at) {
    data_.vertex_count = std::max({data_.vertex_count, edge.u + 1, edge.v + 1});
    data_.edges.push_back(edge);
    data_.first.push_back(weight_at(0));
    for (int s = 1; s <= static_cast<int>(data_.probabilities.size()); ++s) {
      data_.second.push_back(weight_at(s));
    }
  }

  Instance finish() && { return Instance(std::move(data_)); }

  Random random_;
  double penalty_;
  InstanceData data_;
};

/// Each kind in turn, and every third of each under a risk.
void for_strained(int seeds, const std::function<void(const Instance&, const Risk&)>& test) {
  const std::vector<Risk> risks{{0, 1}, {0.4, 1}, {0.2, 0.5}};
  int kind = 0;
  for (const auto draw :
       {&Strain::bans, &Strain::absences, &Strain::places, &Strain::mixed_scales, &Strain::ties}) {
    for (int seed = 0; seed < seeds; ++seed) {
      CAPTURE(kind);
      CAPTURE(seed);
      test((Strain(seeds * kind + seed).*draw)(), seed % 3 == 0 ? risks[seed / 3 % 3] : Risk{});
    }
    ++kind;
  }
}

}  // namespace

TEST_CASE("each matching method agrees with enumeration on penalties, mixed scales and ties") {
  MethodSettings cycles;
  cycles.dense.cycles.from = 0;
  MethodSettings sparse;
  sparse.matching.forced = MatchingChoice::Forced::sparse;
  int drawn = 0;
  for_strained(500, [&](const Instance& instance, const Risk& risk) {
    require_exact(instance, risk);
    if (risk.tail < 1) return;
    Steering steering;
    steering.methods = ++drawn % 2 == 0 ? &cycles : &sparse;
    require_equal(instance, solve_exact(instance, {}, {}, steering).value, solve(instance).value);
  });
}

TEST_CASE("on those, a bound at any stop lies between the optimum and wait-and-see") {
  int stops = 0;
  for_strained(100, [&](const Instance& instance, const Risk& risk) {
    const Enumeration truth(instance, risk);
    const auto check = [&](double value, double bound) {
      require_no_worse(instance, truth.optimum(), value);
      require_no_worse(instance, bound, truth.optimum());
      require_no_worse(instance, truth.wait_and_see(), bound);
    };
    SolveOptions options;
    options.risk = risk;
    for (double work = 0;; work = std::max(1e-7, 4 * work), ++stops) {
      CAPTURE(work);
      const Result result = solve_exact(instance, options, {work});
      check(result.objective, result.bound.value_or(NAN));
      if (result.status == Status::optimal) break;
    }
    options.on_progress = [&](const Progress& progress) {
      check(progress.value, progress.bound);
      return true;
    };
    solve(instance, options);
  });
  CHECK(stops > 500);
}
