#include "generators/defaults.hpp"

#include "twostage/error.hpp"

namespace twostage::internal {

FamilyDefaults defaults_of(Family family) {
  FamilyDefaults row;
  switch (family) {
    // CMake writes these cases from families.json.
#include "families.inc"
  }
  throw Error("invalid-option", "The family is not one of those that Family lists.");
}

}  // namespace twostage::internal
