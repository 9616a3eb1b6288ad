#include "problems/matching/dense/dense.hpp"

#include <cstdint>

#include "problems/matching/dense/neighbourhood.hpp"
#include "problems/matching/dense/node_solver.hpp"

namespace twostage::internal::dense {
namespace {

/// Neighbourhoods wait for this many rounds, within which most searches end. After that, those
/// that find nothing may take one round in so many.
constexpr int kQuietRounds = 300;
constexpr int kRoundsPerNeighbourhoodRound = 12;

class DenseMethod : public Method {
 public:
  DenseMethod(const Part& part, double cycles_from) : solver_(part, cycles_from) {}

  std::vector<Choice> root_choices() const override {
    return std::vector<Choice>(solver_.part().vertex_count(), Choice::open);
  }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    Verdict verdict = solver_.solve(node, incumbent, budget);
    if (verdict.splits.empty() || !incumbent.has_plan()) return verdict;
    if (solver_.rounds() >= next_neighbourhood_) {
      const std::int64_t start = solver_.rounds();
      const int improvements = incumbent.improvements();
      neighbourhoods_.run(solver_, node, incumbent, budget);
      const std::int64_t wasted =
          incumbent.improvements() > improvements ? 0 : solver_.rounds() - start;
      next_neighbourhood_ = solver_.rounds() + kRoundsPerNeighbourhoodRound * wasted;
    }
    return verdict;
  }

  std::optional<double> probe(const Subproblem& child, double gap, Budget& budget) override {
    return solver_.probe(child, gap, budget);
  }

 private:
  NodeSolver solver_;
  NeighbourhoodSearch neighbourhoods_;
  std::int64_t next_neighbourhood_ = kQuietRounds;
};

}  // namespace

std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor) {
  monitor.enter("dense");
  return std::make_unique<DenseMethod>(part, settings.cycles_from);
}

}  // namespace twostage::internal::dense
