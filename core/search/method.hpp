#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "model/budget.hpp"
#include "search/incumbent.hpp"

namespace twostage::internal {

/// What is decided about an item: a vertex for matching, an edge for spanning tree.
enum class Choice : std::uint8_t { open, now, later };

/// Where a relaxation left off, for a node's children to start from.
struct WarmStart {
  virtual ~WarmStart() = default;
  virtual std::size_t bytes() const = 0;
};

/// The plans that agree with some choices.
struct Subproblem {
  std::vector<Choice> choices;
  std::shared_ptr<const WarmStart> warm;  ///< May be null.
  double bound = 0;                       ///< Proven, rounding error included.
  int depth = 0;
  int visits = 0;  ///< Earlier calls of Method::tighten on this node.
};

/// An open item, and how much of it the relaxation takes in the first stage.
struct Split {
  int item = 0;
  double share = 0;
  double weight = 1;  ///< A guess at how much deciding it matters, relative to the others.
};

struct Verdict {
  double estimate = 0;  ///< Of the relaxation's optimum; not a bound.
  /// The items to branch on. If there is none and the node is still open, it wants more time.
  std::vector<Split> splits;
};

/// One problem's way of bounding a subproblem and finding plans in it.
class Method {
 public:
  virtual ~Method() = default;

  /// The choices at the root.
  virtual std::vector<Choice> root_choices() const = 0;

  /// Does a limited amount of work: lowers the bound, may decide more items, renews the warm
  /// start and improves the incumbent. It closes a subproblem that has no open item.
  virtual Verdict tighten(Subproblem& subproblem, Incumbent& incumbent, Budget& budget) = 0;

  /// A quick estimate for a child of the node last tightened, where that is worth its time.
  virtual std::optional<double> probe(const Subproblem& /*child*/, Budget& /*budget*/) {
    return std::nullopt;
  }
};

}  // namespace twostage::internal
