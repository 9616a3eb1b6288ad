#include "exact/audit.hpp"

#include <string>
#include <utility>

#include "model/rules.hpp"
#include "search/monitor.hpp"

namespace twostage::internal {

class Audit::Watched final : public Method {
 public:
  Watched(const Audit& audit, std::unique_ptr<Method> method)
      : audit_(audit), method_(std::move(method)) {}

  std::vector<Choice> root_choices() const override { return method_->root_choices(); }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    const bool held = node.depth == 0 || audit_.first_difference(node.choices) < 0;
    Verdict verdict = method_->tighten(node, incumbent, budget);
    if (!held || !audit_.is_at_stake(incumbent)) return verdict;
    const std::string place = " at depth " + std::to_string(node.depth);
    const int item = audit_.first_difference(node.choices);
    require_kept(item < 0, "Deciding item " + std::to_string(item) + place);
    audit_.check_bound(node.bound, incumbent, ("The bound" + place).c_str());
    require_kept(node.bound > incumbent.cutoff(), "Closing a node" + place);
    return verdict;
  }

  std::optional<double> probe(const Subproblem& child, Budget& budget) override {
    return method_->probe(child, budget);
  }

 private:
  const Audit& audit_;
  std::unique_ptr<Method> method_;
};

Audit::Audit(const Part& part, Plan optimum)
    : optimum_(std::move(optimum)), worth_(make_incumbent(part, optimum_)) {
  const bool on_vertices = rules_of(part).branches_on() == Item::vertex;
  choices_.assign(on_vertices ? part.vertex_count() : part.edge_count(), Choice::later);
  for (const int edge : optimum_.first) {
    choices_[on_vertices ? part.edge(edge).u : edge] = Choice::now;
    choices_[on_vertices ? part.edge(edge).v : edge] = Choice::now;
  }
}

std::unique_ptr<Method> Audit::watch(std::unique_ptr<Method> method) const {
  return std::make_unique<Watched>(*this, std::move(method));
}

void Audit::check_bound(double bound, const Incumbent& incumbent, const char* step) const {
  if (!is_at_stake(incumbent)) return;
  // A search within the search may leave its share of the tolerance out of a bound.
  require_kept(bound + incumbent.tolerance() >= worth_.value() - worth_.noise(), step);
}

bool Audit::is_at_stake(const Incumbent& incumbent) const {
  return incumbent.is_beaten_by(worth_.value() - worth_.noise() - incumbent.tolerance());
}

int Audit::first_difference(const std::vector<Choice>& choices) const {
  for (int item = 0; item < static_cast<int>(choices.size()); ++item) {
    if (choices[item] != Choice::open && choices[item] != choices_[item]) return item;
  }
  return -1;
}

}  // namespace twostage::internal
