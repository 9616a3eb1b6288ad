#include "model/limits.hpp"

#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

void check_count(double count, int limit, const char* things) {
  if (count <= limit) return;
  throw Error("too-large", "The instance has " + number_text(count) + " " + things +
                               "; the limit is " + number_text(limit) + ".");
}

}  // namespace

void check_size(double vertices, double edges, double scenarios) {
  check_count(vertices, max_vertices, "vertices");
  check_count(scenarios, max_scenarios, "scenarios");
  check_count(edges * (scenarios + 1), max_weights, "weights");
}

}  // namespace twostage::internal
