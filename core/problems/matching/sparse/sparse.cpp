#include "problems/matching/sparse/sparse.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "linear/branch_and_cut.hpp"
#include "linear/multipliers.hpp"
#include "problems/matching/sparse/local_search.hpp"

namespace twostage::internal::sparse {
namespace {

enum class Phase : std::uint8_t { guessing, cutting, handed_over };

class SparseMethod final : public Method, private linear::LinearModel {
 public:
  SparseMethod(const Part& part, const Settings& settings, Monitor& monitor, Successor successor)
      : LinearModel(settings.linear, monitor),
        settings_(settings),
        successor_(std::move(successor)),
        formulation_(part),
        rounding_(part),
        local_share_(settings.local.share) {
    for (const int vertex : formulation_.coverable()) {
      items_.push_back({vertex, formulation_.cover_column(vertex)});
    }
    if (monitor.optimum() != nullptr) known_solution = formulation_.point_of(*monitor.optimum());
    monitor.enter("sparse");
  }

  std::vector<Choice> root_choices() const override {
    std::vector<Choice> choices(formulation_.part().vertex_count(), Choice::later);
    for (const int vertex : formulation_.coverable()) choices[vertex] = Choice::open;
    return choices;
  }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    rounding_.limit_by(budget);
    if (phase_ == Phase::guessing) return guess(node, incumbent, budget);
    search_locally(incumbent, budget);
    const double before = budget.spent();
    Verdict verdict = phase_ == Phase::cutting ? cut(node, incumbent, budget)
                                               : heir_->tighten(node, incumbent, budget);
    earned_ += local_share_ * (budget.spent() - before) / linear::Simplex::nanoseconds_per_work;
    return verdict;
  }

  std::optional<double> probe(const Subproblem& child, Budget& budget) override {
    return phase_ == Phase::handed_over ? heir_->probe(child, budget) : std::nullopt;
  }

 private:
  const linear::Program& program() const override { return formulation_.program(); }
  const std::vector<Item>& items() const override { return items_; }

  void round(const std::vector<double>& point, Incumbent& incumbent) override {
    rounding_.try_cover(formulation_.round(point), incumbent);
  }

  void evaluate(const std::vector<Choice>& choices, Incumbent& incumbent) override {
    std::vector<bool> cover(choices.size());
    for (std::size_t v = 0; v < cover.size(); ++v) cover[v] = choices[v] == Choice::now;
    rounding_.evaluate(cover, incumbent);
  }

  linear::LinearModel& model() { return *this; }

  Verdict guess(Subproblem& node, Incumbent& incumbent, Budget& budget) {
    guess_ = linear::guess_optimum(program(), settings_.linear.guess, budget);
    const std::vector<linear::Range> ranges(program().column_count());
    node.bound = std::min(node.bound, linear::bound_from(program(), guess_.duals, ranges).value);
    if (budget.expired()) return {node.bound, {}};
    const Credit credit(incumbent, "guess");
    round(guess_.point, incumbent);
    if (node.bound > incumbent.cutoff()) {
      cutting_.emplace(model(), node.choices.size(), guess_.duals);
      phase_ = Phase::cutting;
    }
    return {node.bound, {}};
  }

  Verdict cut(Subproblem& node, Incumbent& incumbent, Budget& budget) {
    Verdict verdict = cutting_->tighten(node, incumbent, budget);
    if (node.depth > 0 || node.bound <= incumbent.cutoff()) return verdict;
    const bool stalled = !verdict.splits.empty();
    const double gap = node.bound - incumbent.value();
    if (pivots_are_slow() && cuts_are_weak(stalled, gap) && (stalled || has_few_doubts())) {
      return hand_over(node, incumbent, budget);
    }
    return verdict;
  }

  Verdict hand_over(Subproblem& node, Incumbent& incumbent, Budget& budget) {
    cutting_.reset();
    heir_ = successor_();
    phase_ = Phase::handed_over;
    node.visits = 0;
    return heir_->tighten(node, incumbent, budget);
  }

  bool has_few_doubts() const {
    const auto in_doubt = [&](const Item& item) {
      return linear::is_fractional(guess_.point[item.column]);
    };
    return std::count_if(items_.begin(), items_.end(), in_doubt) <= settings_.hand_over.few_doubts;
  }

  bool cuts_are_weak(bool stalled, double gap) const {
    if (cutting_->rounds() == 0) return true;
    const auto cut_rounds = static_cast<double>(cutting_->rounds() - 1);
    return cutting_->gained() < gap * (stalled
                                           ? settings_.hand_over.least_gain_in_all
                                           : settings_.hand_over.least_gain_per_round * cut_rounds);
  }

  bool pivots_are_slow() const {
    const Part& part = formulation_.part();
    const double weights = part.edge_count() * (part.scenario_count() + 1.0);
    const auto work = static_cast<double>(cutting_->simplex().work());
    const auto pivots = static_cast<double>(cutting_->simplex().pivots());
    const bool unsolved = cutting_->rounds() == 0;
    return work >
               std::max(settings_.hand_over.trial_work * weights, settings_.hand_over.least_work) &&
           (unsolved || work > settings_.hand_over.most_pivot_work * weights * pivots);
  }

  void search_locally(Incumbent& incumbent, Budget& budget) {
    const auto entries = static_cast<double>(formulation_.program().rows.room());
    if (earned_ < settings_.local.least_turn * entries || !incumbent.has_plan()) return;
    if (!local_search_) local_search_.emplace(formulation_, guess_, settings_.local);
    if (cutting_ && !cutting_->point().empty()) local_search_->follow(cutting_->point());
    const int improvements = incumbent.improvements();
    local_search_->run(static_cast<std::int64_t>(earned_), rounding_, incumbent, budget);
    monitor.count("turns of local search");
    earned_ = 0;
    local_share_ =
        incumbent.improvements() > improvements
            ? settings_.local.share
            : std::max(settings_.local.least_share, settings_.local.discouragement * local_share_);
  }

  const Settings& settings_;
  Successor successor_;
  Formulation formulation_;
  std::vector<Item> items_;
  Rounding rounding_;

  Phase phase_ = Phase::guessing;
  linear::Guess guess_;
  std::optional<linear::BranchAndCut> cutting_;  ///< While cutting.
  std::unique_ptr<Method> heir_;                 ///< Once handed over.

  std::optional<LocalSearch> local_search_;
  double local_share_;
  double earned_ = 0;  ///< Work that local search may do.
};

}  // namespace

std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor,
                                    Successor successor) {
  return std::make_unique<SparseMethod>(part, settings, monitor, std::move(successor));
}

}  // namespace twostage::internal::sparse
