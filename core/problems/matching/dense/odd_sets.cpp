#include "problems/matching/dense/odd_sets.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <tuple>

namespace twostage::internal::dense {
namespace {

struct Used {
  int u;
  int v;
  double value;
};

class Clustering {
 public:
  explicit Clustering(int vertices)
      : cluster_(vertices),
        next_(vertices),
        size_(vertices),
        inside_(vertices),
        around_(vertices) {}

  /// The violated odd sets met in merging along the edges, by descending value.
  void find(std::vector<Used>& edges, double least_violation,
            std::vector<std::vector<int>>& found) {
    std::sort(edges.begin(), edges.end(), [](const Used& a, const Used& b) {
      return std::tie(a.value, a.u, a.v) > std::tie(b.value, b.u, b.v);
    });
    for (const Used& edge : edges) {
      for (const int end : {edge.u, edge.v}) {
        cluster_[end] = end;
        next_[end] = end;
        size_[end] = 1;
        inside_[end] = 0;
        around_[end].clear();
      }
    }
    for (const Used& edge : edges) {
      around_[edge.u].emplace_back(edge.v, edge.value);
      around_[edge.v].emplace_back(edge.u, edge.value);
    }
    for (const Used& edge : edges) {
      int big = cluster_[edge.u];
      int small = cluster_[edge.v];
      if (big == small) continue;
      if (size_[big] < size_[small]) std::swap(big, small);
      merge(big, small);
      const int capacity = size_[big] / 2;
      if (size_[big] % 2 == 1 && inside_[big] > capacity + least_violation) {
        found.emplace_back();
        for_members(big, [&](int vertex) { found.back().push_back(vertex); });
        std::sort(found.back().begin(), found.back().end());
      }
    }
  }

 private:
  template <class Visit>
  void for_members(int cluster, Visit visit) const {
    int vertex = cluster;
    do {
      visit(vertex);
      vertex = next_[vertex];
    } while (vertex != cluster);
  }

  void merge(int big, int small) {
    double between = 0;
    for_members(small, [&](int vertex) {
      for (const auto& [other, value] : around_[vertex])
        between += cluster_[other] == big ? value : 0;
    });
    for_members(small, [&](int vertex) { cluster_[vertex] = big; });
    std::swap(next_[big], next_[small]);
    size_[big] += size_[small];
    inside_[big] += inside_[small] + between;
  }

  std::vector<int> cluster_;
  std::vector<int> next_;  ///< Each cluster is a ring.
  std::vector<int> size_;
  std::vector<double> inside_;
  std::vector<std::vector<std::pair<int, double>>> around_;
};

std::uint64_t key_of(int scenario, const std::vector<int>& vertices) {
  std::uint64_t key = 0;
  for (const int vertex : vertices) key += scramble(scramble(scenario) + vertex);
  return key;
}

MatchingCut cut_of(const MatchingModel& model, int scenario, const std::vector<int>& vertices,
                   std::vector<char>& member) {
  auto set = std::make_shared<OddSet>();
  for (const int vertex : vertices) member[vertex] = 1;
  for (const int vertex : vertices) {
    for (const auto [link, other] : model.links_at[vertex]) {
      if (other > vertex && member[other] != 0) set->links.add(link);
    }
    for (const auto [candidate, other] : model.candidates_at[vertex]) {
      if (other > vertex && member[other] != 0) set->candidates.add(candidate);
    }
  }
  for (const int vertex : vertices) member[vertex] = 0;
  return {0,
          key_of(scenario, vertices),
          static_cast<int>(vertices.size() / 2),
          scenario,
          0,
          std::move(set)};
}

/// The dual step of odd_sets.hpp. `room` is its delta.
void lift(const MatchingModel& model, const std::vector<Choice>& choices,
          const std::vector<double>& masses, LpPoint& point, const std::vector<int>& vertices,
          MatchingCut& cut, std::vector<char>& member) {
  const int scenario = cut.scenario;
  double* const duals = point.duals.data();
  const auto dual = [&](int vertex) -> double& { return duals[model.row(vertex, scenario)]; };
  const auto vertex_dual = [&](int vertex) {
    return std::inner_product(masses.begin(), masses.end(), duals + vertex * model.width, 0.0);
  };
  const double mass = masses[scenario];
  double room = std::numeric_limits<double>::infinity();
  const auto respect_scenario = [&](int vertex) {
    if (!model.required[vertex]) room = std::min(room, dual(vertex));
    for (const auto [at, other] : model.links_at[vertex]) {
      if (member[other] != 0 || choices[other] == Choice::now) continue;
      room = std::min(room, dual(vertex) + dual(other) - model.cost(model.links[at], scenario));
    }
  };
  const auto respect_first_stage = [&](int vertex) {
    for (const auto [at, other] : model.candidates_at[vertex]) {
      if (member[other] != 0 || choices[other] == Choice::later) continue;
      room = std::min(
          room, (vertex_dual(vertex) + vertex_dual(other) - model.candidates[at].cost) / mass);
    }
  };
  for (const int vertex : vertices) member[vertex] = 1;
  for (const int vertex : vertices) {
    if (room > 0 && choices[vertex] != Choice::now) respect_scenario(vertex);
  }
  for (const int vertex : vertices) {
    if (room > 0 && mass > 0 && choices[vertex] != Choice::later) respect_first_stage(vertex);
  }
  for (const int vertex : vertices) member[vertex] = 0;
  if (room <= 0 || std::isinf(room)) return;
  for (const int vertex : vertices) dual(vertex) -= room;
  cut.dual += 2 * room;
}

}  // namespace

void add_odd_sets(const MatchingModel& model, const Shortlist& shortlist,
                  const std::vector<Choice>& choices, LpPoint& point) {
  const Settings::OddSets& settings = model.settings.odd_sets;
  auto& cuts = point.cuts;
  std::vector<Used> first;
  for (const auto& [column, value] : point.first) {
    if (value > settings.least_value)
      first.push_back({model.candidates[column].u, model.candidates[column].v, value});
  }
  std::vector<std::vector<Used>> used(model.part.scenario_count(), first);
  for (const auto& [column, value] : point.second) {
    if (value <= settings.least_value) continue;
    const auto [near, far, cost] = shortlist[column];
    used[near % model.width].push_back({near / model.width, far / model.width, value});
  }
  std::vector<std::vector<std::size_t>> known(used.size());
  for (std::size_t at = 0; at < cuts.size(); ++at) known[cuts[at].scenario].push_back(at);

  std::vector<double> masses;
  model.masses(point.probabilities, masses);
  Clustering clustering(model.vertex_count);
  std::vector<char> member(model.vertex_count);
  std::vector<std::vector<int>> found;
  for (int scenario = 0; scenario < static_cast<int>(used.size()); ++scenario) {
    found.clear();
    clustering.find(used[scenario], settings.least_violation, found);
    for (const std::vector<int>& vertices : found) {
      const std::uint64_t key = key_of(scenario, vertices);
      const auto same = [&](std::size_t at) { return cuts[at].key == key; };
      const auto old = std::find_if(known[scenario].begin(), known[scenario].end(), same);
      const bool fresh = old == known[scenario].end();
      if (fresh) cuts.push_back(cut_of(model, scenario, vertices, member));
      if (settings.lifted)
        lift(model, choices, masses, point, vertices, fresh ? cuts.back() : cuts[*old], member);
    }
  }
}

}  // namespace twostage::internal::dense
