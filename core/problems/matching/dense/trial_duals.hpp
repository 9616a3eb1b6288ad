#pragma once

#include <cstddef>
#include <vector>

#include "model/lanes.hpp"

namespace twostage::internal::dense {

/// The trial duals of a WorkingLp's rows in one array, into which its columns point: those of the
/// vertices, those of the ExtraRows, and four for lanes that have nothing to do.
class TrialDuals {
 public:
  /// The first count must be whole lanes. A vertex row starts at -1, and the others at 0.
  void reset(int vertex_rows, std::size_t extra_rows) {
    vertex_rows_ = vertex_rows;
    lanes_.assign(vertex_rows / kLanes, splat(-1.0F));
    lanes_.resize(lanes_.size() + (extra_rows + kLanes - 1) / kLanes + 1, FloatLanes{});
  }

  FloatLanes* lanes() { return lanes_.data(); }
  /// Of lanes, without the idle ones.
  std::size_t size() const { return lanes_.size() - 1; }

  float* of_vertices() { return numbers(lanes_.data()); }
  float* of_extra_rows() { return of_vertices() + vertex_rows_; }
  Addresses idle() {
    float* const first = numbers(&lanes_.back());
    return {first, first + 1, first + 2, first + 3};
  }

 private:
  std::vector<FloatLanes> lanes_;
  int vertex_rows_ = 0;
};

}  // namespace twostage::internal::dense
