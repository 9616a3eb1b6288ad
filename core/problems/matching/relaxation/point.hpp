#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "exact/lanes.hpp"
#include "exact/relaxation.hpp"
#include "problems/matching/relaxation/cut.hpp"

namespace twostage::internal {

/// Asks for a first stage that covers other vertices than an evaluated one does. Two covers differ
/// in at least two vertices, so this moves the bound strictly below the best plan's value, and an
/// inexact dual solution can then prove that plan optimal.
struct Exclusion {
  std::vector<bool> cover;
  int size = 0;
  bool active =
      true;  ///< False until some cover has a plan. The row then holds for any first stage.

  /// The row is: sum of sign(v) * z_v >= least(), where z_v is 1 if the first stage covers v.
  int sign(int vertex) const { return cover[vertex] ? -1 : 1; }
  int least() const { return (active ? 2 : 0) - size; }
};

/// An approximate primal and dual solution of the relaxation.
template <class Real>
struct LpPoint : WarmStart {
  struct Entry {
    int column = 0;
    Real value = 0;
  };
  struct HeldCut {
    std::shared_ptr<const MatchingCut> cut;
    Real dual = 0;
  };

  std::vector<Lanes<Real>> duals;  ///< At [vertex * groups + group], per unit of mass.
  std::vector<Entry> first;        ///< The positive x.
  std::vector<Entry> second;       ///< The positive y.
  std::vector<HeldCut> cuts;
  std::vector<double> probabilities;  ///< q, in or near the risk's set. Empty without a risk.
  Real exclusion_dual = 0;
  Real primal_weight = 1;  ///< The primal weight: dual steps grow and primal steps shrink with it.
  Real margin = 1;         ///< Columns whose reduced cost is above minus this are worked on.

  /// Readies it to wait in an open node. A cut is charged in equal shares to the points that hold
  /// it now, since bytes() must not change while the node waits.
  void pack() {
    second.shrink_to_fit();
    cuts.shrink_to_fit();
    cut_bytes_ = 0;
    for (const HeldCut& held : cuts) cut_bytes_ += held.cut->bytes() / held.cut.use_count();
  }

  std::size_t bytes() const override {
    return sizeof(*this) + duals.capacity() * sizeof(Lanes<Real>) +
           (first.capacity() + second.capacity()) * sizeof(Entry) +
           cuts.capacity() * sizeof(HeldCut) + cut_bytes_ +
           probabilities.capacity() * sizeof(double);
  }

 private:
  std::size_t cut_bytes_ = 0;
};

/// The same point in another precision.
template <class To, class From>
LpPoint<To> convert(const LpPoint<From>& from) {
  LpPoint<To> to;
  const auto cast = [](From value) { return static_cast<To>(value); };
  for (const auto& dual : from.duals) {
    to.duals.push_back(lanes(cast(dual[0]), cast(dual[1]), cast(dual[2]), cast(dual[3])));
  }
  for (const auto& entry : from.first) to.first.push_back({entry.column, cast(entry.value)});
  for (const auto& entry : from.second) to.second.push_back({entry.column, cast(entry.value)});
  for (const auto& [cut, dual] : from.cuts) to.cuts.push_back({cut, cast(dual)});
  to.probabilities = from.probabilities;
  to.exclusion_dual = cast(from.exclusion_dual);
  to.primal_weight = cast(from.primal_weight);
  to.margin = cast(from.margin);
  return to;
}

}  // namespace twostage::internal
