#pragma once

#include <memory>
#include <vector>

#include "model/gains.hpp"
#include "problems/problem.hpp"

namespace twostage::internal {

/// An instance with its oracle: turns first stages into plans, in the instance's own sense.
class Completer {
 public:
  explicit Completer(const Instance& instance)
      : instance_(instance), oracle_(make_oracle(instance)) {}

  const Instance& instance() const { return instance_; }
  Oracle& oracle() { return *oracle_; }

  /// The best edges to add to a feasible first stage in one scenario.
  EdgeSet complete(const EdgeSet& first, int scenario) {
    scenario_gains(instance_, scenario, gains_);
    return oracle_->complete(gains_, first);
  }

  /// The best plan with this first stage. Makes r oracle calls.
  Plan complete(const EdgeSet& first) {
    Plan plan{first, std::vector<EdgeSet>(instance_.scenario_count())};
    for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
      plan.second[scenario] = complete(first, scenario);
    }
    return plan;
  }

 private:
  const Instance& instance_;
  std::unique_ptr<Oracle> oracle_;
  std::vector<double> gains_;
};

}  // namespace twostage::internal
