#pragma once

#include <cstdint>
#include <vector>

#include "linear/branch_and_cut.hpp"
#include "search/search.hpp"

namespace twostage::internal::linear {

/// Branch and cut on a program alone: every column is an item, and a plan is the columns at 1.
class ProgramSearch final : private LinearModel {
 public:
  /// Starts from these duals, and branches on the `preferred` columns first. It shares the settings
  /// and the monitor of `outer`.
  ProgramSearch(const LinearModel& outer, Program program, const std::vector<double>& duals,
                const std::vector<bool>& preferred);
  ProgramSearch(const ProgramSearch&) = delete;
  ProgramSearch& operator=(const ProgramSearch&) = delete;

  using LinearModel::known_solution;

  /// Searches for about this long, by the budget's count. Returns a bound on the optimum, which is
  /// the incumbent's cutoff once the search is over.
  double advance(double nanoseconds, Incumbent& incumbent, Budget& budget);

 private:
  const Program& program() const override { return program_; }
  const std::vector<Item>& items() const override { return items_; }
  void round(const std::vector<double>& point, Incumbent& incumbent) override;
  void evaluate(const std::vector<Choice>& choices, Incumbent& incumbent) override;

  Program program_;
  std::vector<Item> items_;
  std::int64_t next_id_ = 0;
  Search search_;
};

}  // namespace twostage::internal::linear
