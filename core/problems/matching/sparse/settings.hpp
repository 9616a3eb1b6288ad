#pragma once

namespace twostage::internal::sparse {

/// They change the speed, never the value.
struct Settings {};

}  // namespace twostage::internal::sparse
