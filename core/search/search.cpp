#include "search/search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace twostage::internal {

std::size_t Search::Node::bytes(bool with_warm_start) const {
  return sizeof(Node) + subproblem.choices.size() +
         (with_warm_start && subproblem.warm ? subproblem.warm->bytes() : 0);
}

bool Search::Node::operator<(const Node& other) const {
  return std::pair(subproblem.bound, id) < std::pair(other.subproblem.bound, other.id);
}

Search::Search(std::unique_ptr<Method> method, double bound, std::size_t open_node_bytes,
               std::int64_t& next_id, const SearchSettings& settings)
    : settings_(settings),
      method_(std::move(method)),
      pseudo_costs_(method_->root_choices().size()),
      byte_limit_(open_node_bytes),
      next_id_(next_id) {
  Node root;
  root.id = next_id_++;
  root.subproblem.choices = method_->root_choices();
  root.subproblem.bound = bound;
  keep(std::move(root), true);
}

double Search::bound() const {
  double highest =
      queue_.empty() ? std::numeric_limits<double>::lowest() : queue_.front().subproblem.bound;
  for (const Node& node : stack_) highest = std::max(highest, node.subproblem.bound);
  return highest;
}

Search::Node Search::take() {
  if (stack_.empty()) {
    std::pop_heap(queue_.begin(), queue_.end());
    diving_ = settings_.dives && visited_ >= next_dive_;
  }
  std::vector<Node>& source = stack_.empty() ? queue_ : stack_;
  Node node = std::move(source.back());
  source.pop_back();
  const WarmStart* const warm = node.subproblem.warm.get();
  const bool last = --holders_[warm] == 0;
  if (last) holders_.erase(warm);
  bytes_ -= node.bytes(last);
  return node;
}

void Search::keep(Node node, bool next) {
  const bool first = ++holders_[node.subproblem.warm.get()] == 1;
  bytes_ += node.bytes(first);
  if (next) {
    stack_.push_back(std::move(node));
  } else {
    queue_.push_back(std::move(node));
    std::push_heap(queue_.begin(), queue_.end());
  }
}

void Search::branch(const Node& node, const Split& split, double estimate,
                    const Incumbent& incumbent) {
  const auto child = [&](Choice choice) {
    Node made{node.subproblem, next_id_++, node.id, split, choice, estimate};
    made.subproblem.choices[split.item] = choice;
    made.subproblem.visits = 0;
    ++made.subproblem.depth;
    return made;
  };
  const bool leans_now = split.share >= 0.5;
  Node unlikely = child(leans_now ? Choice::later : Choice::now);
  Node likely = child(leans_now ? Choice::now : Choice::later);

  const bool full = bytes_ + likely.bytes(true) + unlikely.bytes(false) > byte_limit_;
  // Even a single path can be too large; its waiting nodes then start cold.
  if (bytes_ > byte_limit_ + byte_limit_ / 2) unlikely.subproblem.warm.reset();
  // Dives grow rare, so that they take a shrinking share of the nodes.
  if (diving_) {
    next_dive_ = visited_ + settings_.pause_per_level * likely.subproblem.depth +
                 static_cast<std::int64_t>(settings_.pause_share * static_cast<double>(visited_));
  }
  keep(std::move(unlikely), full);
  keep(std::move(likely), full || (diving_ && estimate > incumbent.value()));
}

void Search::probe(const Subproblem& root, const Verdict& verdict, Budget& budget) {
  Subproblem child = root;
  for (const Split& split : verdict.splits) {
    if (std::min(split.share, 1 - split.share) < settings_.least_probed_share) continue;
    const Choice unlikely = split.share < 0.5 ? Choice::now : Choice::later;
    child.choices[split.item] = unlikely;
    const std::optional<double> estimate = method_->probe(child, budget);
    if (!estimate || budget.expired()) return;
    pseudo_costs_.observe(split, unlikely, verdict.estimate - *estimate);
    child.choices[split.item] = Choice::open;
  }
}

std::optional<Visit> Search::step(Incumbent& incumbent, Budget& budget) {
  Node node = take();
  Subproblem& subproblem = node.subproblem;
  std::optional<Split> split;
  if (subproblem.bound > incumbent.cutoff()) {
    const Verdict verdict = method_->tighten(subproblem, incumbent, budget);
    ++subproblem.visits;
    const bool open = subproblem.bound > incumbent.cutoff();
    if (open && verdict.splits.empty()) {
      keep(std::move(node), true);
      return std::nullopt;
    }
    if (settings_.pseudo_costs && node.choice != Choice::open) {
      // A closed node shows only that the drop was at least enough.
      const double floor =
          incumbent.value() - std::max(0.0, node.parent_estimate - incumbent.value());
      const double drop = node.parent_estimate - std::max(verdict.estimate, floor);
      if (std::isfinite(drop)) pseudo_costs_.observe(node.split, node.choice, drop);
    }
    if (open) {
      if (settings_.probing && subproblem.depth == 0) probe(subproblem, verdict, budget);
      split = pseudo_costs_.choose(verdict.splits);
      branch(node, *split, verdict.estimate, incumbent);
    }
  }
  ++visited_;
  const int item = node.choice == Choice::open ? -1 : node.split.item;
  return Visit{node.id, node.parent, subproblem.depth, item, node.choice, subproblem.bound, split};
}

}  // namespace twostage::internal
