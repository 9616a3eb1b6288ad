#include "problems/matching/oracle/oracle.hpp"

#include <algorithm>
#include <utility>

#include "problems/matching/oracle/blossom.hpp"
#include "problems/matching/oracle/hungarian.hpp"

namespace twostage::internal {
namespace {

/// Below this many rows or columns the lists are as quick. Exercises are far smaller, so what they
/// make of ties rests on the lists alone.
constexpr std::size_t kLeastSideForMatrix = 65;
/// A cell of the matrix is scanned several times as quickly as an edge of a list.
constexpr double kLeastDensityForMatrix = 0.25;

bool suits_matrix(const Instance& instance, const Sides& sides) {
  const double cells =
      static_cast<double>(sides.rows.size()) * static_cast<double>(sides.columns.size());
  return std::min(sides.rows.size(), sides.columns.size()) >= kLeastSideForMatrix &&
         instance.edge_count() >= kLeastDensityForMatrix * cells;
}

}  // namespace

std::unique_ptr<Oracle> make_covering_oracle(const Instance& instance,
                                             const std::vector<bool>& required) {
  std::optional<Sides> sides = find_sides(instance, required);
  if (!sides) return make_blossom_oracle(instance, required);
  const auto make = suits_matrix(instance, *sides) ? make_matrix_oracle : make_list_oracle;
  return make(instance, required, std::move(*sides));
}

}  // namespace twostage::internal
