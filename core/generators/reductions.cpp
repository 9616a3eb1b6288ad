// The reductions from independent set. In each, a source edge pays 1 in expectation unless the
// first stage has chosen both of its ends. Those of Escoffier et al., section 3, give each of the m
// edges a scenario. The others colour the edges, and let those of one colour share a scenario.
#include <algorithm>
#include <set>
#include <utility>

#include "generators/families.hpp"
#include "model/disjoint_sets.hpp"
#include "model/first_stage.hpp"
#include "model/limits.hpp"
#include "model/random.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

/// Pairs up three stubs a vertex until the graph is simple and connected: about one try in seven.
SourceGraph random_cubic_graph(int vertices, std::uint64_t seed) {
  require_option(vertices >= 4 && vertices % 2 == 0, "The size of a cubic graph",
                 "even and at least 4", vertices);
  check_size(vertices, 1.5 * vertices, 1);
  Random random(seed);
  SourceGraph graph;
  std::vector<int> stubs;
  for (int vertex = 0; vertex < vertices; ++vertex) {
    graph.vertex_names.push_back(std::to_string(vertex + 1));
    stubs.insert(stubs.end(), 3, vertex);
  }
  while (true) {
    random.shuffle(stubs);
    std::set<std::pair<int, int>> pairs;
    DisjointSets parts(vertices);
    for (std::size_t i = 0; i < stubs.size(); i += 2) {
      if (stubs[i] != stubs[i + 1]) pairs.insert(std::minmax(stubs[i], stubs[i + 1]));
      parts.unite(stubs[i], stubs[i + 1]);
    }
    if (2 * pairs.size() < stubs.size() || parts.set_count() > 1) continue;
    for (const auto& [u, v] : pairs) graph.edges.push_back({u, v});
    return graph;
  }
}

void check_source(const SourceGraph& graph) {
  if (graph.edges.empty()) throw Error("invalid-option", "The graph needs at least one edge.");
  const int vertices = static_cast<int>(graph.vertex_names.size());
  for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
    const auto [u, v] = graph.edges[edge];
    const bool exists = std::min(u, v) >= 0 && std::max(u, v) < vertices;
    if (exists && u != v) continue;
    throw Error("invalid-option", "Edge " + std::to_string(edge) + " of the graph " +
                                      (exists ? "is a loop." : "ends at an unknown vertex."));
  }
}

/// A graph in which no two edges of one colour, 0, 1 or 2, share a vertex.
struct ColouredGraph {
  SourceGraph graph;
  std::vector<int> colours;
};

/// Puts two new vertices on each edge, which raises the independence number by 1 for each. The old
/// vertices keep their numbers.
ColouredGraph subdivided(const SourceGraph& source) {
  ColouredGraph result;
  std::vector<std::string>& names = result.graph.vertex_names;
  std::vector<Edge>& edges = result.graph.edges;
  for (const std::string& name : source.vertex_names) names.push_back("v" + name);
  std::vector<int> degrees(names.size());
  const auto add_stub = [&](int vertex) {
    if (degrees[vertex] == 3) {
      throw Error("invalid-option", "This family needs a graph of degree at most 3, and vertex \"" +
                                        source.vertex_names[vertex] + "\" has more edges.");
    }
    edges.push_back({vertex, static_cast<int>(names.size())});
    names.push_back("s" + std::to_string(names.size() - degrees.size() + 1));
    return result.colours.emplace_back(degrees[vertex]++);
  };
  for (const auto& [u, v] : source.edges) {
    const int near = add_stub(u);
    const int far = add_stub(v);
    const int last = static_cast<int>(names.size()) - 1;
    edges.push_back({last - 1, last});
    result.colours.push_back(near == far ? (near + 1) % 3 : 3 - near - far);
  }
  return result;
}

class Reduction {
 public:
  explicit Reduction(SourceGraph source)
      : source_(std::move(source)),
        n_(static_cast<int>(source_.vertex_names.size())),
        m_(static_cast<int>(source_.edges.size())) {}

  Generated theorem_1() {
    Draft draft(Problem::spanning_tree, n_ + 1.0, 1.0 * m_ + n_, m_);
    copy_graph(draft);
    const int hub = draft.add_vertex("hub");
    for (int i = 0; i < n_; ++i) choosing_.push_back({draft.add_edge(hub, i, 1)});
    return finish(draft, "Theorem 1");
  }

  /// The path's edges weigh n, not 1 as printed: at 1, dropping one can pay for itself.
  Generated remark_2() {
    Draft draft(Problem::spanning_tree, 2.0 * n_, m_ + 2.0 * n_ - 1, m_);
    copy_graph(draft);
    const int path = add_pendants(draft);
    for (int i = 1; i < n_; ++i) draft.add_edge(path + i - 1, path + i, n_);
    return finish(draft, "Remark 2");
  }

  Generated theorem_3() {
    Draft draft(Problem::matching, 2.0 * n_ + m_, 2.0 * m_ + n_, m_);
    copy_vertices(draft, "v");
    add_pendants(draft);
    subdivide_edges(draft, [](int vertex) { return vertex; });
    return finish(draft, "Theorem 3");
  }

  Generated theorem_4() {
    Draft draft(Problem::matching, 4.0 * n_ + m_, 2.0 * m_ + 3.0 * n_, m_);
    const Edge ports = add_paths(draft, source_.vertex_names);
    std::vector<int> attached(n_);
    subdivide_edges(
        draft, [&](int vertex) { return (attached[vertex]++ % 2 ? ports.u : ports.v) + vertex; });
    return finish(draft, "Theorem 4");
  }

  /// Theorem 1 on the subdivided graph, with a scenario for each colour.
  Generated three_scenarios() {
    Draft draft(Problem::spanning_tree, n_ + 2.0 * m_ + 1, n_ + 5.0 * m_, 3);
    const auto [graph, colours] = subdivided(source_);
    for (const std::string& name : graph.vertex_names) draft.add_vertex(name);
    for (int k = 0; k < 3 * m_; ++k) {
      draft.second(draft.add_edge(graph.edges[k].u, graph.edges[k].v), colours[k]) = 3;
    }
    const int hub = draft.add_vertex("hub");
    for (int i = 0; i < hub; ++i) choosing_.push_back({draft.add_edge(hub, i, 1)});
    return finish(draft, "Three scenarios");
  }

  /// Theorem 4 on the subdivided graph. Each colour has its own pair of a port and a scenario.
  Generated two_scenarios() {
    Draft draft(Problem::matching, 4.0 * n_ + 11.0 * m_, 3.0 * n_ + 12.0 * m_, 2);
    const auto [graph, colours] = subdivided(source_);
    const Edge ports = add_paths(draft, graph.vertex_names);
    const int middles = draft.add_vertices("e", 3 * m_);
    for (int k = 0; k < 3 * m_; ++k) {
      const int port = colours[k] == 2 ? ports.v : ports.u;
      for (const int end : {graph.edges[k].u, graph.edges[k].v}) {
        draft.second(draft.add_edge(port + end, middles + k), colours[k] % 2) = 2;
      }
    }
    return finish(draft, "Two scenarios");
  }

 private:
  /// Makes each vertex a path a-b-c-d. Its two outer edges gain 1 more than the middle one, and
  /// cover the ports a and d, where the source edges attach. Returns the first path's ports.
  Edge add_paths(Draft& draft, const std::vector<std::string>& names) {
    const int count = static_cast<int>(names.size());
    for (const char* prefix : {"a", "b", "c", "d"}) {
      for (const std::string& name : names) draft.add_vertex(prefix + name);
    }
    for (int a = 0; a < count; ++a) {
      const int outer = draft.add_edge(a, a + count, 1);
      draft.add_edge(a + count, a + 2 * count, 1);
      choosing_.push_back({outer, draft.add_edge(a + 2 * count, a + 3 * count, 1)});
    }
    return {0, 3 * count};
  }

  /// Every kind of vertex has its own prefix, so no name of the source can clash with another.
  int copy_vertices(Draft& draft, const std::string& prefix) const {
    for (const std::string& name : source_.vertex_names) draft.add_vertex(prefix + name);
    return draft.data.vertex_count - n_;
  }

  void copy_graph(Draft& draft) const {
    copy_vertices(draft, "v");
    for (int k = 0; k < m_; ++k) {
      draft.second(draft.add_edge(source_.edges[k].u, source_.edges[k].v), k) = m_;
    }
  }

  int add_pendants(Draft& draft) {
    const int pendants = copy_vertices(draft, "u");
    for (int i = 0; i < n_; ++i) choosing_.push_back({draft.add_edge(pendants + i, i, 1)});
    return pendants;
  }

  template <class Attach>
  void subdivide_edges(Draft& draft, Attach attach) const {
    const int middles = draft.add_vertices("e", m_);
    for (int k = 0; k < m_; ++k) {
      for (const int end : {source_.edges[k].u, source_.edges[k].v}) {
        draft.second(draft.add_edge(attach(end), middles + k), k) = m_;
      }
    }
  }

  Generated finish(Draft& draft, const std::string& name) {
    Generated generated = draft.finish(name + " on " + std::to_string(n_) + " vertices");
    generated.source = std::move(source_);
    // The vertices that subdivide an edge are not read back.
    choosing_.resize(n_);
    generated.choosing_edges = std::move(choosing_);
    return generated;
  }

  SourceGraph source_;
  int n_;
  int m_;
  std::vector<EdgeSet> choosing_;
};

}  // namespace

Generated reduction_instance(const GenerateOptions& options) {
  const int size = options.size.value_or(defaults_of(options.family).size);
  SourceGraph source = options.graph ? *options.graph : random_cubic_graph(size, options.seed);
  check_source(source);
  Reduction reduction(std::move(source));
  switch (options.family) {
    case Family::theorem_3:
      return reduction.theorem_3();
    case Family::theorem_4:
      return reduction.theorem_4();
    case Family::remark_2:
      return reduction.remark_2();
    case Family::two_scenarios:
      return reduction.two_scenarios();
    case Family::three_scenarios:
      return reduction.three_scenarios();
    default:
      return reduction.theorem_1();
  }
}

}  // namespace twostage::internal

namespace twostage {

std::vector<int> independent_set(const Generated& reduction, const EdgeSet& first) {
  const EdgeSet taken = internal::checked_first_stage(reduction.instance, first);
  std::vector<bool> chosen;
  for (const EdgeSet& edges : reduction.choosing_edges) {
    chosen.push_back(std::includes(taken.begin(), taken.end(), edges.begin(), edges.end()));
  }
  // Choosing both ends of an edge forfeits its scenario, so giving up one end loses nothing.
  for (const auto& [u, v] : reduction.source.edges) {
    if (chosen[u]) chosen[v] = false;
  }
  std::vector<int> vertices;
  for (int vertex = 0; vertex < static_cast<int>(chosen.size()); ++vertex) {
    if (chosen[vertex]) vertices.push_back(vertex);
  }
  return vertices;
}

}  // namespace twostage
