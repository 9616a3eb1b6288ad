#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/gains.hpp"
#include "model/rules.hpp"

namespace twostage::internal {

/// An instance with its oracle: turns first stages, which must have no conflict, into plans.
class Completer {
 public:
  explicit Completer(const Instance& instance)
      : instance_(instance), oracle_(make_oracle(instance)) {}

  /// Once the budget is interrupted, its plans are complete but may not be the best.
  Completer(const Instance& instance, Budget& budget) : Completer(instance) {
    oracle_->limit_by(budget);
  }

  const Instance& instance() const { return instance_; }
  Oracle& oracle() { return *oracle_; }

  /// The best edges to add in one scenario, or nothing if it cannot complete this first stage.
  std::optional<EdgeSet> try_complete(const EdgeSet& first, int scenario);

  /// The best plan with this first stage, if there is one. Makes at most r oracle calls.
  std::optional<Plan> try_complete(const EdgeSet& first);

  /// These throw Error "infeasible" instead, naming the scenario and what stands in its way.
  EdgeSet complete(const EdgeSet& first, int scenario);
  Plan complete(const EdgeSet& first);

 private:
  const Instance& instance_;
  std::unique_ptr<Oracle> oracle_;
  std::vector<double> gains_;
};

}  // namespace twostage::internal
