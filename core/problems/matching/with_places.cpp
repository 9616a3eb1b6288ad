#include "problems/matching/with_places.hpp"

#include "model/gains.hpp"
#include "model/rules.hpp"
#include "rewrite/places.hpp"

namespace twostage::internal {
namespace {

class PlacesOracle final : public Oracle {
 public:
  explicit PlacesOracle(const Instance& instance)
      : places_(instance, 1), graph_(places_.graph()), plain_(make_oracle(graph_)) {}

 private:
  std::optional<EdgeSet> solve(const std::vector<double>& gains, const EdgeSet& fixed) override {
    return solve_in(Places::on_average, gains, fixed);
  }

  std::optional<EdgeSet> solve_in(int scenario, const std::vector<double>& gains,
                                  const EdgeSet& fixed) override {
    places_.spread(gains, scenario, gains_);
    share_budget_with(*plain_);
    const std::optional<EdgeSet> added = plain_->try_complete(gains_, places_.seat(fixed));
    set_shortfall(plain_->shortfall());
    if (!added) return std::nullopt;
    return edges_back(places_.edge_of(), *added);
  }

  Places places_;
  Instance graph_;
  std::unique_ptr<Oracle> plain_;
  std::vector<double> gains_;
};

}  // namespace

std::unique_ptr<Oracle> make_places_oracle(const Instance& instance) {
  return std::make_unique<PlacesOracle>(instance);
}

std::optional<Obstacle> obstacle_among_places(const Instance& instance, const EdgeSet& fixed,
                                              const EdgeSet& usable, int scenario) {
  const Places places(instance, 1);
  const Instance graph = places.graph();
  std::vector<double> gains(instance.edge_count(), impossible);
  for (const int edge : usable) gains[edge] = 0;
  std::vector<double> copied;
  places.spread(gains, scenario, copied);
  EdgeSet copies;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (is_available(copied[edge])) copies.push_back(edge);
  }
  auto obstacle = rules_of(graph).find_obstacle(graph, places.seat(fixed), copies, 0);
  if (!obstacle) return std::nullopt;
  obstacle->vertices = vertices_back(places.vertex_of(), obstacle->vertices);
  obstacle->partners = vertices_back(places.vertex_of(), obstacle->partners);
  return obstacle;
}

}  // namespace twostage::internal
