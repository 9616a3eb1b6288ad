#pragma once

#include <vector>

#include "exact/part.hpp"
#include "linear/program.hpp"

namespace twostage::internal::sparse {

/// A matching part as a 0/1 program:
///
///   maximise    sum w_0e x_e + sum p_s w_se y_se
///   subject to  x(edges at v) = z_v                for each vertex
///               y_s(edges at v) + z_v <= 1         for each vertex and scenario
///
/// with equality in the second row if v is required. It holds only what can be used: an x for each
/// candidate, a y for each edge that is available and, unless an end is required, pays, and the
/// rows that restrict anything. A vertex with one candidate has that x as its z.
class Formulation {
 public:
  static constexpr int none = -1;

  /// Refers to the part, which must outlive it.
  explicit Formulation(const Part& part);

  /// How many y a part has.
  static std::size_t count_later_columns(const Part& part);

  const Part& part() const { return part_; }
  /// Its first columns are the x, in the order of Part::candidates.
  const linear::Program& program() const { return program_; }
  /// The vertex's z, or `none` if it has no candidate.
  int cover_column(int vertex) const { return cover_column_[vertex]; }
  /// The vertices that have a z.
  const std::vector<int>& coverable() const { return coverable_; }

  /// The plan's point, but for edges that have no column.
  std::vector<double> point_of(const Plan& plan) const;

  bool has_whole_cover(const std::vector<double>& point) const;
  /// The point's cover if that is whole, or else that of a greedy matching on the largest x.
  std::vector<bool> round(const std::vector<double>& point) const;

 private:
  void add_first_stage_row(int vertex, linear::Terms& terms);

  const Part& part_;
  linear::Program program_;
  std::vector<int> cover_column_;
  std::vector<int> coverable_;
};

}  // namespace twostage::internal::sparse
