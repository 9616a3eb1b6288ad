#include "linear/program_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <utility>

#include "model/accurate_sum.hpp"

namespace twostage::internal::linear {
namespace {

std::vector<LinearModel::Item> every_column(const std::vector<bool>& preferred) {
  std::vector<LinearModel::Item> items(preferred.size());
  for (int at = 0; at < static_cast<int>(items.size()); ++at) items[at] = {at, at, preferred[at]};
  return items;
}

}  // namespace

ProgramSearch::ProgramSearch(const LinearModel& outer, Program program,
                             const std::vector<double>& duals, const std::vector<bool>& preferred)
    : LinearModel(outer.settings, outer.monitor),
      program_(std::move(program)),
      items_(every_column(preferred)),
      search_(
          std::make_unique<BranchAndCut>(static_cast<LinearModel&>(*this), items_.size(), duals),
          std::numeric_limits<double>::infinity(),
          settings.disputes.bytes_per_column * items_.size(), next_id_) {}

double ProgramSearch::advance(double nanoseconds, Incumbent& incumbent, Budget& budget) {
  const double end = budget.spent() + nanoseconds;
  while (!search_.finished() && search_.bound() > incumbent.cutoff()) {
    if (budget.spent() > end || budget.expired()) return search_.bound();
    if (search_.step(incumbent, budget)) monitor.count("nodes in pockets");
  }
  return incumbent.cutoff();
}

void ProgramSearch::round(const std::vector<double>& point, Incumbent& incumbent) {
  for (int row = 0; row < program_.row_count(); ++row) {
    double sum = 0;
    for (const auto& [column, entry] : program_.rows[row]) sum += point[column] > 0.5 ? entry : 0;
    if (sum < program_.ranges[row].low || sum > program_.ranges[row].high) return;
  }
  EdgeSet ones;
  AccurateSum value;
  double magnitude = 0;
  for (int column = 0; column < program_.column_count(); ++column) {
    if (point[column] <= 0.5) continue;
    ones.push_back(column);
    value.add(program_.costs[column]);
    magnitude += std::abs(program_.costs[column]);
  }
  incumbent.offer({std::move(ones), value.value(), magnitude});
}

void ProgramSearch::evaluate(const std::vector<Choice>& choices, Incumbent& incumbent) {
  std::vector<double> point(choices.size());
  for (std::size_t at = 0; at < point.size(); ++at) point[at] = choices[at] == Choice::now ? 1 : 0;
  round(point, incumbent);
}

}  // namespace twostage::internal::linear
