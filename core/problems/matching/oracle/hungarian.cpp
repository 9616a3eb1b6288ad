#include "problems/matching/oracle/hungarian.hpp"

namespace twostage::internal {

std::optional<EdgeSet> HungarianOracle::solve(const std::vector<double>& gains,
                                              const EdgeSet& fixed) {
  const int rows = static_cast<int>(sides_.rows.size());
  std::vector<Dual> duals;
  EdgeSet found;
  if (allows(0)) {
    start(gains);
    blocked_rows_.assign(rows, false);
    for (const int edge : fixed) {
      const auto [row, column] = sides_.cell(instance().edge(edge));
      blocked_rows_[row] = true;
      block_column(column);
    }
    int row = 0;
    for (; row < rows && allows(0); ++row) {
      if (!blocked_rows_[row] && !add_row(row, gains)) return std::nullopt;
    }
    found = matched_edges(gains);
    if (row == rows) return found;
    duals.resize(instance().vertex_count());
    for (const int vertex : sides_.columns) duals[vertex].own = dual(sides_.index[vertex]);
  }
  duals.resize(instance().vertex_count());
  for (const int vertex : sides_.rows) duals[vertex].share = 1;
  return finish_greedily(gains, fixed, std::move(found), duals);
}

}  // namespace twostage::internal
