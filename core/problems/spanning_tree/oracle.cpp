#include "problems/spanning_tree/oracle.hpp"

#include <cstdint>

#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "problems/spanning_tree/edge_order.hpp"

namespace twostage::internal {
namespace {

constexpr double kStepsAnEdge = 4;

class SpanningTreeOracle final : public Oracle {
 public:
  explicit SpanningTreeOracle(const Instance& instance) : instance_(instance) {}

 private:
  /// It is never cut short, since it takes about linear time anyway.
  std::optional<EdgeSet> solve(const std::vector<double>& gains, const EdgeSet& fixed) override {
    allows(kStepsAnEdge * static_cast<double>(gains.size()));
    parts_.reset(instance_.vertex_count());
    for (const int edge : fixed) join(edge);
    const int missing = parts_.set_count() - 1;
    if (missing <= 0) return EdgeSet{};

    taken_.assign(gains.size(), 0);
    for (const auto& entry : order_.sort(gains)) {
      if (entry.gain == impossible) break;
      taken_[entry.edge] = static_cast<std::uint8_t>(join(entry.edge));
      if (parts_.set_count() == 1) break;
    }
    if (parts_.set_count() > 1) return std::nullopt;

    EdgeSet added(missing);
    for (int edge = 0, count = 0; count < missing; ++edge) {
      added[count] = edge;
      count += taken_[edge];
    }
    return added;
  }

  bool join(int edge) { return parts_.unite(instance_.edge(edge).u, instance_.edge(edge).v); }

  const Instance& instance_;
  DisjointSets parts_;
  EdgeOrder order_;
  std::vector<std::uint8_t> taken_;
};

}  // namespace

std::unique_ptr<Oracle> make_spanning_tree_oracle(const Instance& instance) {
  return std::make_unique<SpanningTreeOracle>(instance);
}

}  // namespace twostage::internal
