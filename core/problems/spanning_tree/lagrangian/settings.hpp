#pragma once

namespace twostage::internal::lagrangian {

/// They change the speed, never the value.
struct Settings {};

}  // namespace twostage::internal::lagrangian
