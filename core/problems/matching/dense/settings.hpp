#pragma once

namespace twostage::internal::dense {

/// They change the speed, never the value.
struct Settings {
  /// Odd cycles make a node two or three times as dear. They repay that in a large tree, which a
  /// root foretells by how far its vertices are from whole, all together.
  double cycles_from = 14;
};

}  // namespace twostage::internal::dense
