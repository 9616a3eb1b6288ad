#include "rewrite/places.hpp"

#include <algorithm>
#include <utility>

#include "model/gains.hpp"
#include "model/limits.hpp"
#include "model/places.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

/// A penalty of 0 throughout is the same as none.
bool pays_for_vacancies(const Instance& instance, int vertex) {
  if (!instance.has_penalty(vertex) || instance.required(vertex)) return false;
  const std::vector<double>& penalties = instance.data().penalty[vertex];
  return std::any_of(penalties.begin(), penalties.end(),
                     [](double penalty) { return penalty != 0; });
}

bool must_be_filled(const Instance& instance, int vertex) {
  return instance.capacity(vertex) > 0 &&
         (instance.required(vertex) || pays_for_vacancies(instance, vertex));
}

void check_layout(double count, int limit, const char* things) {
  if (count <= limit) return;
  throw Error("too-large", "With each place counted as a vertex of its own, the instance has " +
                               number_text(count) + " " + things + "; the limit is " +
                               number_text(limit) + ". Lower the largest capacities.");
}

}  // namespace

Places::Places(const Instance& original, int scenarios) : original_(original) {
  count_copies(scenarios);
  const int vertices = original.vertex_count();
  for (int vertex = 0; vertex < vertices; ++vertex) {
    add_vertex(vertex, must_be_filled(original, vertex));
  }
  for (int vertex = 0; vertex < vertices; ++vertex) {
    second_vertex_.push_back(static_cast<int>(vertex_of_.size()));
    for (int copy = 1; copy < copies_[vertex]; ++copy) add_vertex(vertex, required_[vertex]);
  }
  add_edges();
  for (int vertex = 0; vertex < vertices; ++vertex) add_vacancies(vertex);
}

void Places::count_copies(int scenarios) {
  copies_.assign(original_.vertex_count(), 0);
  for (int edge = 0; edge < original_.edge_count(); ++edge) {
    if (!is_usable(edge)) continue;
    for (const int end : {original_.edge(edge).u, original_.edge(edge).v}) {
      if (copies_[end] < original_.capacity(end)) ++copies_[end];
    }
  }
  double vertices = 0;
  double edges = 0;
  for (int vertex = 0; vertex < original_.vertex_count(); ++vertex) {
    const int copies = copies_[vertex] = std::max(copies_[vertex], 1);
    const bool surplus = must_be_filled(original_, vertex) && original_.capacity(vertex) > copies;
    const int places = copies + static_cast<int>(surplus);
    const int partners = pays_for_vacancies(original_, vertex) ? places : 0;
    vertices += places + partners;
    edges += partners;
  }
  for (int edge = 0; edge < original_.edge_count(); ++edge) {
    edges += is_usable(edge) ? copies_[shared_end(edge)] : 1;
  }
  check_layout(vertices, max_vertices, "vertices");
  check_layout(edges * (scenarios + 1), max_weights, "weights");
}

void Places::add_edges() {
  edges_ = original_.data().edges;
  for (int edge = 0; edge < original_.edge_count(); ++edge) edge_of_.push_back(edge);
  for (int edge = 0; edge < original_.edge_count(); ++edge) {
    second_edge_.push_back(static_cast<int>(edges_.size()));
    if (!is_usable(edge)) continue;
    const int shared = shared_end(edge);
    for (int copy = 1; copy < copies_[shared]; ++copy) {
      Edge ends = original_.edge(edge);
      (ends.u == shared ? ends.u : ends.v) = copy_of_vertex(shared, copy);
      edges_.push_back(ends);
      edge_of_.push_back(edge);
    }
  }
}

void Places::add_vacancies(int vertex) {
  if (!must_be_filled(original_, vertex)) return;
  const auto add = [&](int place, double places) {
    if (original_.required(vertex)) return;
    edges_.push_back({place, add_vertex(vertex, false)});
    edge_of_.push_back(Rewriting::invented);
    vacancies_.push_back({vertex, places});
  };
  for (int copy = 0; copy < copies_[vertex]; ++copy) add(copy_of_vertex(vertex, copy), 1);
  const auto surplus = static_cast<double>(original_.capacity(vertex) - copies_[vertex]);
  if (surplus > 0) add(add_vertex(vertex, true), surplus);
}

int Places::add_vertex(int own, bool required) {
  vertex_of_.push_back(own);
  required_.push_back(required);
  return static_cast<int>(vertex_of_.size()) - 1;
}

int Places::shared_end(int edge) const {
  const auto [u, v] = original_.edge(edge);
  return copies_[u] >= copies_[v] ? u : v;
}

bool Places::is_usable(int edge) const {
  const auto [u, v] = original_.edge(edge);
  return u != v && original_.capacity(u) > 0 && original_.capacity(v) > 0;
}

int Places::copy_of_vertex(int vertex, int copy) const {
  return copy == 0 ? vertex : second_vertex_[vertex] + copy - 1;
}

double Places::vacancy_gain(const Vacancy& vacancy, int scenario) const {
  const double penalty = scenario == on_average ? mean_penalty(original_, vacancy.vertex)
                                                : original_.penalty(vacancy.vertex, scenario);
  return 0.0 - vacancy.places * penalty;
}

EdgeSet Places::seat(const EdgeSet& edges) const {
  std::vector<int> used(original_.vertex_count());
  EdgeSet seated;
  for (const int edge : edges) {
    const int shared = shared_end(edge);
    const int copy = is_usable(edge) ? used[shared]++ % copies_[shared] : 0;
    seated.push_back(copy == 0 ? edge : second_edge_[edge] + copy - 1);
  }
  std::sort(seated.begin(), seated.end());
  return seated;
}

void Places::spread(const std::vector<double>& gains, int scenario,
                    std::vector<double>& copied) const {
  copied.clear();
  for (const int own : edge_of_) {
    if (own != Rewriting::invented) copied.push_back(is_usable(own) ? gains[own] : impossible);
  }
  for (const Vacancy& vacancy : vacancies_) copied.push_back(vacancy_gain(vacancy, scenario));
}

InstanceData Places::without_weights() const {
  InstanceData data;
  const bool covers = std::find(required_.begin(), required_.end(), true) != required_.end();
  data.problem = covers ? Problem::full_matching : original_.problem();
  data.sense = original_.sense();
  data.vertex_count = static_cast<int>(vertex_of_.size());
  data.edges = edges_;
  data.required = required_;
  return data;
}

Instance Places::graph() const {
  InstanceData data = without_weights();
  data.probabilities = {1};
  data.first.resize(edges_.size());
  data.second.resize(edges_.size());
  return Instance(std::move(data));
}

Rewriting Places::rewriting() const {
  InstanceData data = without_weights();
  data.probabilities = original_.data().probabilities;
  const int scenarios = original_.scenario_count();
  const double none = unavailable(data.sense);
  data.second.reserve(edges_.size() * scenarios);
  for (const int own : edge_of_) {
    if (own == Rewriting::invented) break;
    const bool usable = is_usable(own);
    data.first.push_back(usable ? original_.first(own) : none);
    for (int s = 0; s < scenarios; ++s) {
      data.second.push_back(usable ? original_.second(own, s) : none);
    }
  }
  for (const Vacancy& vacancy : vacancies_) {
    data.first.push_back(none);
    for (int s = 0; s < scenarios; ++s) {
      data.second.push_back(weight_of(original_, vacancy_gain(vacancy, s)));
    }
  }
  return {Instance(std::move(data)), edge_of_, vertex_of_, {}};
}

}  // namespace twostage::internal
