#pragma once

#include <array>
#include <vector>

#include "exact/lanes.hpp"
#include "problems/matching/relaxation/blend.hpp"

namespace twostage::internal {

/// The cuts of a WorkingLp. Those of like length step four abreast.
///
/// A cut knows a variable by the place of its cost, from which it takes its dual as that moves. The
/// variable's reflected value lies `kLanes` numbers further on.
template <class Real>
class CutRows {
 public:
  struct Entry {
    Real* cost;
    Real weight;  ///< As in MatchingCut::Term.
  };

  struct Row {
    Real dual;
    Real capacity;
    Real step;
    int scenario;
  };

  void clear();
  /// The entries come first, and then the row that they belong to.
  void add_second(const Entry& entry) { second_entries_.push_back(entry); }
  void add_first(const Entry& entry) { first_entries_.push_back(entry); }
  void add_row(const Row& row);
  /// Ends the loading, and takes the duals from the costs. `masses` is m, by scenario.
  void arrange(const Real* masses);

  void set_anchors();
  void step(const Blend<Real>& blend, const Real* masses);

  /// Adds each dual times the room that the first stage leaves in its cut, by scenario.
  void add_outcomes(Real* outcomes) const;

  /// Calls visit(number in the order of loading, dual).
  template <class Visit>
  void for_duals(Visit visit) const {
    for (std::size_t at = 0; at < order_.size(); ++at) {
      visit(order_[at], groups_[at / kLanes].dual[static_cast<int>(at % kLanes)]);
    }
  }

  /// The vectors that a step updates.
  int size() const { return static_cast<int>(slots_.size()); }

 private:
  using Vector = Lanes<Real>;

  struct Loaded : Row {
    int second_begin;
    int second_count;
    int first_begin;
    int first_count;
  };

  /// One entry of each cut in a group.
  struct Slot {
    Vector weight;
    std::array<Real*, kLanes> cost;

    Vector reflected() const {
      return lanes(cost[0][kLanes], cost[1][kLanes], cost[2][kLanes], cost[3][kLanes]);
    }
  };

  struct Group {
    Vector dual;
    Vector charge;  ///< Mass times dual, as taken from the costs of the first stage.
    Vector anchor;
    Vector step;
    Vector capacity;
    std::array<int, kLanes> scenario;
    int second_count;  ///< Of slots.
    int first_count;
  };

  /// Takes from the costs of a group's slots what its duals have risen by.
  static void charge(Group& group, const Slot* slots, const Vector& rise, const Real* masses);

  std::vector<Entry> second_entries_;
  std::vector<Entry> first_entries_;
  std::vector<Loaded> rows_;
  std::vector<int> order_;
  std::vector<int> sorted_;
  std::vector<Group> groups_;
  std::vector<Slot> slots_;
  /// Where a slot with fewer than four entries points its other lanes. It stays 0.
  std::array<Real, 2 * kLanes> idle_{};
};

}  // namespace twostage::internal
