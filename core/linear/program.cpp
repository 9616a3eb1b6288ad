#include "linear/program.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/accurate_sum.hpp"

namespace twostage::internal::linear {

double typical_cost(const Program& program) {
  constexpr int kSamples = 255;
  const int stride = program.column_count() / kSamples + 1;
  std::vector<double> sizes;
  double largest = 0;
  int count = 0;
  for (const double cost : program.costs) {
    if (cost == 0) continue;
    largest = std::max(largest, std::abs(cost));
    if (count % stride == 0) sizes.push_back(std::abs(cost));
    ++count;
  }
  if (sizes.empty()) return 1;
  std::sort(sizes.begin(), sizes.end());
  return std::ldexp(1.0, std::ilogb(std::max(sizes[sizes.size() / 2], 1e-18 * largest)));
}

DualBound bound_from(const Program& program, const std::vector<double>& duals,
                     const std::vector<Range>& ranges) {
  constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
  DualBound bound{0, program.costs};
  std::vector<double>& reduced = bound.reduced_costs;
  // Each product and sum errs by at most half an epsilon of its size. The cost's own size is there
  // because it is a rounded product too.
  std::vector<double> sizes(reduced.size());
  AccurateSum sum;
  double size = 0;
  const auto add = [&](double term) {
    sum.add(term);
    size += std::abs(term);
  };
  for (int row = 0; row < program.row_count(); ++row) {
    const double dual = duals[row];
    if (dual == 0) continue;
    add(dual * (dual > 0 ? program.ranges[row].high : program.ranges[row].low));
    for (const auto& [column, value] : program.rows[row]) {
      reduced[column] -= dual * value;
      sizes[column] += std::abs(dual * value) + std::abs(reduced[column]);
    }
  }
  for (int column = 0; column < program.column_count(); ++column) {
    const double error = kEpsilon / 2 * (sizes[column] + std::abs(program.costs[column]));
    const double most = reduced[column] + error;
    const double best = most > 0 ? ranges[column].high : ranges[column].low;
    if (best != 0) add(most);
    reduced[column] = most;
  }
  bound.value = sum.value() + 2 * kEpsilon * size;
  if (std::isnan(bound.value)) bound.value = std::numeric_limits<double>::infinity();
  return bound;
}

}  // namespace twostage::internal::linear
