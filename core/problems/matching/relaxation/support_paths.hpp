#pragma once

#include <cstdint>
#include <vector>

#include "problems/matching/relaxation/model.hpp"
#include "problems/matching/relaxation/point.hpp"

namespace twostage::internal {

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

  struct Path {
    int from;  ///< Joints.
    int to;
    int stage;  ///< A scenario, or first_stage().
    int length;
    int begin;  ///< In columns().
    int edges;

    int odd() const { return 1 - edges % 2; }
  };

  explicit SupportPaths(const MatchingModel& model) : model_(model) {}

  /// Keeps the shortest path of each parity between two joints.
  template <class Real>
  void find(const LpPoint<Real>& point);

  int first_stage() const { return model_.part.scenario_count(); }
  /// Each joint's vertex.
  const std::vector<int>& joints() const { return joints_; }
  const std::vector<Path>& all() const { return paths_; }
  /// Of y, or the candidates of a path in the first stage.
  const std::vector<int>& columns() const { return columns_; }

 private:
  /// A column, as seen from one of its ends.
  struct Step {
    int to;
    int column;
    float value;
    int next;  ///< At the same end, or -1.
  };

  void choose_joints();
  void add_column(int stage, int u, int v, int column, float value);
  /// Extends the trail from `vertex`, of whose row it leaves `room`.
  void walk(int vertex, int edges, float slack, float room);
  void keep(int joint, int edges, float slack);

  const MatchingModel& model_;
  std::vector<float> shares_;  ///< z
  std::vector<int> joints_;
  std::vector<int> joint_at_;  ///< By vertex, or -1.
  std::vector<Step> steps_;
  std::vector<int> heads_;  ///< The first step at [stage * vertices + vertex].
  std::vector<Path> paths_;
  std::vector<int> columns_;

  // The walk under way.
  int stage_ = 0;
  int start_ = 0;
  std::vector<int> trail_;
  std::vector<std::uint8_t> on_trail_;  ///< By vertex.
  std::vector<int> best_;               ///< The path to [2 * joint + odd], if it is from start_.
};

}  // namespace twostage::internal
