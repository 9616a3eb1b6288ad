#include "problems/matching/dense/dense.hpp"

#include <cstdint>

#include "problems/matching/dense/neighbourhood.hpp"
#include "problems/matching/dense/node_solver.hpp"

namespace twostage::internal::dense {
namespace {

class DenseMethod : public Method {
 public:
  DenseMethod(const Part& part, const Settings& settings, Monitor& monitor)
      : settings_(settings.neighbourhoods),
        monitor_(monitor),
        solver_(part, settings, monitor),
        neighbourhoods_(settings_),
        next_neighbourhood_(settings_.quiet_rounds) {}

  std::vector<Choice> root_choices() const override {
    return std::vector<Choice>(solver_.part().vertex_count(), Choice::open);
  }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    Verdict verdict = solver_.solve(node, incumbent, budget);
    if (verdict.splits.empty() || !incumbent.has_plan()) return verdict;
    if (settings_.used && solver_.rounds() >= next_neighbourhood_) {
      const std::int64_t start = solver_.rounds();
      const int improvements = incumbent.improvements();
      monitor_.count("neighbourhoods");
      neighbourhoods_.run(solver_, node, incumbent, budget);
      const std::int64_t wasted =
          incumbent.improvements() > improvements ? 0 : solver_.rounds() - start;
      next_neighbourhood_ = solver_.rounds() + settings_.pause * wasted;
    }
    return verdict;
  }

  std::optional<double> probe(const Subproblem& child, Budget& budget) override {
    return solver_.probe(child, budget);
  }

 private:
  Settings::Neighbourhoods settings_;
  Monitor& monitor_;
  NodeSolver solver_;
  NeighbourhoodSearch neighbourhoods_;
  std::int64_t next_neighbourhood_;
};

}  // namespace

std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor) {
  monitor.enter("dense");
  return std::make_unique<DenseMethod>(part, settings, monitor);
}

}  // namespace twostage::internal::dense
