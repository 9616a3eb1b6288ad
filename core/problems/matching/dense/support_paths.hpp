#pragma once

#include <array>
#include <vector>

#include "problems/matching/dense/model.hpp"
#include "problems/matching/dense/point.hpp"
#include "problems/matching/dense/shortlist.hpp"

namespace twostage::internal::dense {

/// The nearly tight paths between a point's *joints*, the vertices that it covers only in part.
///
/// A path lies in one stage, and has k vertices from u to v. The rows of those vertices add up to
///
///   2 y_s(its edges) + z_u + z_v <= k          in scenario s
///   2 x(its edges) - z_u - z_v <= k - 2        in the first stage
///
/// where z_v is the sum of x at v. Its slack says how far the point is from tying z_u to z_v: to be
/// equal if k is even, and to differ if k is odd.
class SupportPaths {
 public:
  /// Lengths are slacks in this unit, plus a little for each edge, since short cuts cost less.
  static constexpr int kWhole = 127;
  static constexpr int kMostEdges = 3;

  struct Path {
    int from;  ///< Joints.
    int to;
    int stage;  ///< A scenario, or first_stage().
    int length;
    int edges;
    /// Those of y, or the candidates of a path in the first stage. Only `edges` of them count.
    std::array<int, kMostEdges> columns;

    int odd() const { return 1 - edges % 2; }
  };

  SupportPaths(const MatchingModel& model, const Shortlist& shortlist)
      : model_(model), settings_(model.settings.cycles), shortlist_(shortlist) {}

  /// Finds those of one edge, and the best few of two and three through each row and column. Its
  /// time is linear in the point's columns.
  void find(const LpPoint& point);

  int first_stage() const { return model_.part.scenario_count(); }
  /// Each joint's vertex.
  const std::vector<int>& joints() const { return joints_; }
  const std::vector<Path>& all() const { return paths_; }

 private:
  /// A column, as seen from one of its rows. Steps 2i and 2i + 1 are the same column. The first
  /// stage has a row for each vertex, after the scenarios' rows.
  struct Step {
    int row;
    int column;
    int joint;  ///< The row's, or -1.
    int twice_value;
  };

  /// The four best steps from a joint into a row, the best first. Each number has the step in its
  /// low bits, and above them what the step adds to a path's slack.
  using Entries = IntLanes;

  /// A path by its first, last and middle steps.
  struct Draft {
    int slack;
    int edges;
    std::array<int, kMostEdges> steps;
  };

  void choose_joints();
  void list_steps(const LpPoint& point);
  void list_paths();

  const MatchingModel& model_;
  Settings::Cycles settings_;
  const Shortlist& shortlist_;
  std::vector<float> shares_;  ///< z
  std::vector<int> joints_;
  std::vector<int> joint_at_;  ///< By row, or -1.
  std::vector<int> rooms_;     ///< By row: what its columns may add up to. Large unless at a joint.
  std::vector<Step> steps_;
  std::vector<Entries> entries_;  ///< By row.
  std::vector<Draft> drafts_;
  std::vector<Path> paths_;
};

}  // namespace twostage::internal::dense
