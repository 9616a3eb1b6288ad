#include "problems/matching/sparse/sparse.hpp"

#include <algorithm>
#include <optional>

#include "linear/multipliers.hpp"
#include "linear/pockets.hpp"
#include "problems/matching/sparse/local_search.hpp"

namespace twostage::internal::sparse {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.

/// After this much work for each of the part's weights, pivots count as slow if they have not yet
/// solved the relaxation, or if one takes this much a weight on average.
constexpr double kTrialWork = 2500;
constexpr double kMostPivotWork = 0.8;
/// With no more vertices in doubt than this, branching closes more of the gap than slow cuts do.
constexpr int kFewDoubts = 400;
/// Cuts count as weak if they have gained less than this share of the gap that is left: in each
/// round so far, or in all once they have stalled.
constexpr double kLeastGainPerRound = 0.03;
constexpr double kLeastGainInAll = 1.5;

constexpr int kLeastRowsForPockets = 2000;
constexpr std::size_t kFirstPocketRound = 10;
constexpr std::size_t kRoundsPerPocketTrial = 4;
/// As a share of the typical cost.
constexpr double kPocketRadius = 0.25;
/// The largest share of the rows that one pocket may have: to begin while cuts still gain, and
/// ever.
constexpr double kSmallPocket = 0.25;
constexpr double kLargestPocket = 0.6;

/// Local search gets this share of the search's work. The share falls with each turn that finds
/// nothing, and is restored by one that does.
constexpr double kLocalShare = 0.3;
constexpr double kLeastLocalShare = 0.02;
constexpr double kDiscouragement = 0.75;
/// The least work of a turn, for each entry of the formulation.
constexpr double kLeastTurn = 200;

class SparseMethod final : public Method, private linear::LinearModel {
 public:
  SparseMethod(const Part& part, Successor successor)
      : successor_(std::move(successor)), formulation_(part), rounding_(part) {
    for (const int vertex : formulation_.coverable()) {
      items_.push_back({vertex, formulation_.cover_column(vertex), true});
    }
  }

  std::vector<Choice> root_choices() const override {
    std::vector<Choice> choices(formulation_.part().vertex_count(), Choice::later);
    for (const int vertex : formulation_.coverable()) choices[vertex] = Choice::open;
    return choices;
  }

  Verdict tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) override {
    if (!cutting_ && !first_order_) return start(node, incumbent, budget);
    search_locally(incumbent, budget);
    const double before = budget.spent();
    Verdict verdict = node.depth == 0 ? tighten_root(node, incumbent, budget)
                                      : method().tighten(node, incumbent, budget);
    earned_ += local_share_ * (budget.spent() - before) / linear::Simplex::nanoseconds_per_work;
    return verdict;
  }

  std::optional<double> probe(const Subproblem& child, double gap, Budget& budget) override {
    return method().probe(child, gap, budget);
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
  Method& method() { return cutting_ ? *cutting_ : *first_order_; }

  Verdict start(Subproblem& node, Incumbent& incumbent, Budget& budget) {
    guess_ = linear::guess_optimum(program(), budget);
    const std::vector<linear::Range> ranges(program().column_count());
    node.bound = std::min(node.bound, linear::bound_from(program(), guess_.duals, ranges).value);
    if (budget.expired()) return {node.bound, {}};
    round(guess_.point, incumbent);
    if (node.bound > incumbent.cutoff())
      cutting_.emplace(model(), node.choices.size(), guess_.duals);
    return {node.bound, {}};
  }

  Verdict tighten_root(Subproblem& node, Incumbent& incumbent, Budget& budget) {
    if (pockets_) {
      node.bound = std::min(node.bound, pockets_->advance(incumbent, budget));
      if (pockets_->finished() || pockets_->largest_share() > kLargestPocket) pockets_.reset();
      return {node.bound, {}};
    }
    if (cutting_) {
      Verdict verdict = cutting_->tighten(node, incumbent, budget);
      if (node.bound <= incumbent.cutoff()) return verdict;
      const bool stalled = !verdict.splits.empty();
      const double gap = node.bound - incumbent.value();
      if (open_pockets(stalled, gap)) return {verdict.estimate, {}};
      if (!pivots_are_slow() || !cuts_are_weak(stalled, gap)) return verdict;
      if (!stalled && !has_few_doubts()) return verdict;
      cutting_.reset();
      first_order_ = successor_();
      node.visits = 0;
    }
    return first_order_->tighten(node, incumbent, budget);
  }

  /// Turns to the pockets, at most once, if it is time for a look and they are small enough.
  bool open_pockets(bool stalled, double gap) {
    if (opened_pockets_ || program().row_count() < kLeastRowsForPockets) return false;
    if (!stalled && cutting_->rounds() < next_pocket_trial_) return false;
    next_pocket_trial_ = cutting_->rounds() + kRoundsPerPocketTrial;
    const double radius = std::min(gap, kPocketRadius * linear::typical_cost(program()));
    pockets_.emplace(model(), cutting_->simplex(), radius);
    opened_pockets_ = pockets_->largest_share() <= (stalled ? kLargestPocket : kSmallPocket);
    if (!opened_pockets_) pockets_.reset();
    return opened_pockets_;
  }

  bool has_few_doubts() const {
    const auto in_doubt = [&](const Item& item) {
      return linear::is_fractional(guess_.point[item.column]);
    };
    return std::count_if(items_.begin(), items_.end(), in_doubt) <= kFewDoubts;
  }

  bool cuts_are_weak(bool stalled, double gap) const {
    if (cutting_->rounds() == 0) return true;
    const auto cut_rounds = static_cast<double>(cutting_->rounds() - 1);
    return cutting_->gained() < gap * (stalled ? kLeastGainInAll : kLeastGainPerRound * cut_rounds);
  }

  bool pivots_are_slow() const {
    const Part& part = formulation_.part();
    const double weights = part.edge_count() * (part.scenario_count() + 1.0);
    const auto work = static_cast<double>(cutting_->simplex().work());
    const auto pivots = static_cast<double>(cutting_->simplex().pivots());
    const bool unsolved = cutting_->rounds() == 0;
    return work > kTrialWork * weights && (unsolved || work > kMostPivotWork * weights * pivots);
  }

  void search_locally(Incumbent& incumbent, Budget& budget) {
    const auto entries = static_cast<double>(formulation_.program().rows.room());
    if (earned_ < kLeastTurn * entries || !incumbent.has_plan()) return;
    if (!local_search_) local_search_.emplace(formulation_, guess_);
    if (cutting_ && !cutting_->point().empty()) local_search_->follow(cutting_->point());
    const int improvements = incumbent.improvements();
    local_search_->run(static_cast<std::int64_t>(earned_), rounding_, incumbent, budget);
    earned_ = 0;
    local_share_ = incumbent.improvements() > improvements
                       ? kLocalShare
                       : std::max(kLeastLocalShare, kDiscouragement * local_share_);
  }

  Successor successor_;
  Formulation formulation_;
  std::vector<Item> items_;
  Rounding rounding_;
  linear::Guess guess_;
  std::optional<linear::BranchAndCut> cutting_;
  std::optional<linear::Pockets> pockets_;
  std::size_t next_pocket_trial_ = kFirstPocketRound;
  bool opened_pockets_ = false;
  std::unique_ptr<Method> first_order_;
  std::optional<LocalSearch> local_search_;
  double local_share_ = kLocalShare;
  double earned_ = 0;  ///< Work that local search may do.
};

}  // namespace

std::unique_ptr<Method> make_method(const Part& part, const Settings& /*settings*/,
                                    Monitor& monitor, Successor successor) {
  monitor.enter("sparse");
  return std::make_unique<SparseMethod>(part, std::move(successor));
}

}  // namespace twostage::internal::sparse
