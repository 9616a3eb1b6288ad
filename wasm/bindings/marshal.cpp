#include "marshal.hpp"

#include <type_traits>
#include <utility>
#include <variant>

#include "model/outcomes.hpp"
#include "model/places.hpp"

namespace twostage::bindings {
namespace {

template <class Enumeration>
std::optional<Enumeration> read_choice(const val& index) {
  if (index.isUndefined()) return std::nullopt;
  return static_cast<Enumeration>(index.as<int>());
}

std::vector<Edge> read_edges(const val& ends) {
  const std::vector<int> flat = read_numbers<int>(ends);
  std::vector<Edge> edges(flat.size() / 2);
  for (std::size_t i = 0; i < edges.size(); ++i) edges[i] = {flat[2 * i], flat[2 * i + 1]};
  return edges;
}

std::vector<std::string> read_names(const val& names) {
  if (names.isUndefined()) return {};
  return emscripten::vecFromJSArray<std::string>(names);
}

val write_graph(const std::vector<std::string>& names, const std::vector<Edge>& edges) {
  std::vector<int> ends;
  ends.reserve(2 * edges.size());
  for (const Edge& edge : edges) ends.insert(ends.end(), {edge.u, edge.v});
  val graph = val::object();
  graph.set("names", array_of(names, [](const std::string& name) { return val(name); }));
  graph.set("ends", typed_array(ends));
  return graph;
}

val write_step(const Step& step) {
  const auto write_field = [](const auto& value) {
    using Value = std::decay_t<decltype(value)>;
    if constexpr (std::is_same_v<Value, double> || std::is_same_v<Value, std::string>) {
      return val(value);
    } else {
      return typed_array(value);
    }
  };
  val written = val::object();
  written.set("kind", step.kind);
  for (const auto& [name, value] : step.fields) written.set(name, std::visit(write_field, value));
  return written;
}

val write_chain_table(const ChainTable& table) {
  val written = val::object();
  written.set("vertices", typed_array(table.vertices));
  written.set("w1", typed_array(table.w1));
  written.set("w2", typed_array(table.w2));
  written.set("w", typed_array(table.w));
  written.set("opt1", table.opt1);
  written.set("opt2", table.opt2);
  return written;
}

val write_tree_table(const TreeTable& table) {
  val written = val::object();
  written.set("vertex", table.vertex);
  written.set("now", table.now);
  written.set("later", typed_array(table.later));
  return written;
}

}  // namespace

InstanceData read_instance_data(const val& packed) {
  InstanceData data;
  data.problem = static_cast<Problem>(packed["problem"].as<int>());
  data.sense = static_cast<Sense>(packed["sense"].as<int>());
  data.vertex_count = packed["vertexCount"].as<int>();
  data.edges = read_edges(packed["ends"]);
  data.probabilities = read_numbers<double>(packed["probabilities"]);
  data.first = read_numbers<double>(packed["first"]);
  data.second = read_numbers<double>(packed["second"]);
  data.vertex_names = read_names(packed["names"]);
  data.scenario_names = read_names(packed["scenarioNames"]);
  if (const val required = packed["required"]; !required.isUndefined()) {
    const std::vector<std::uint8_t> flags = read_numbers<std::uint8_t>(required);
    data.required.assign(flags.begin(), flags.end());
  }
  if (const val capacity = packed["capacity"]; !capacity.isUndefined()) {
    const std::vector<double> places = read_numbers<double>(capacity);
    data.capacity.assign(places.begin(), places.end());
  }
  if (const val penalty = packed["penalty"]; !penalty.isUndefined()) {
    data.penalty.resize(data.vertex_count);
    for (unsigned at = 0; at < penalty["length"].as<unsigned>(); ++at) {
      if (!penalty[at].isUndefined()) data.penalty[at] = read_numbers<double>(penalty[at]);
    }
  }
  return data;
}

Instance read_instance(const val& packed) { return Instance(read_instance_data(packed)); }

Risk read_risk(const val& risk) {
  if (risk.isUndefined()) return {};
  return {risk["tail"].as<double>(), risk["weight"].as<double>()};
}

SolveOptions read_solve_options(const val& options) {
  SolveOptions read;
  read.algorithm = read_choice<Algorithm>(options["algorithm"]).value_or(read.algorithm);
  read.alpha = read_optional<double>(options["alpha"]).value_or(read.alpha);
  read.time_limit = read_optional<double>(options["timeLimit"]).value_or(read.time_limit);
  read.gap = read_optional<double>(options["gap"]).value_or(read.gap);
  read.trace_steps = read_optional<unsigned>(options["traceSteps"]).value_or(0);
  read.tables = options["tables"].isTrue();
  read.risk = read_risk(options["risk"]);
  if (const val take = options["take"]; !take.isUndefined()) read.take = read_numbers<int>(take);
  if (const val avoid = options["avoid"]; !avoid.isUndefined())
    read.avoid = read_numbers<int>(avoid);
  if (val report = options["onProgress"]; !report.isUndefined()) {
    read.on_progress = [report](const Progress& progress) {
      return report(progress.value, progress.bound, static_cast<double>(progress.nodes),
                    progress.seconds, typed_array(progress.first))
          .isTrue();
    };
  }
  return read;
}

GenerateOptions read_generate_options(const val& options) {
  GenerateOptions read;
  read.family = static_cast<Family>(options["family"].as<int>());
  read.seed = read_seed(options["seed"]);
  read.size = read_optional<int>(options["size"]);
  read.scenarios = read_optional<int>(options["scenarios"]);
  read.correlated = options["correlated"].isTrue();
  read.density = read_optional<double>(options["density"]);
  read.rows = read_optional<int>(options["rows"]);
  read.columns = read_optional<int>(options["columns"]);
  read.weights = read_choice<Weights>(options["weights"]);
  read.problem = read_choice<Problem>(options["problem"]);
  read.sense = read_choice<Sense>(options["sense"]).value_or(read.sense);
  read.epsilon = read_optional<double>(options["epsilon"]).value_or(read.epsilon);
  read.degree = read_optional<int>(options["degree"]);
  read.max_weight = read_optional<int>(options["maxWeight"]);
  read.probabilities = read_choice<Probabilities>(options["probabilities"]);
  read.unavailable = read_optional<double>(options["unavailable"]).value_or(0);
  if (const val graph = options["graph"]; !graph.isUndefined()) {
    read.graph = SourceGraph{read_names(graph["names"]), read_edges(graph["ends"])};
  }
  return read;
}

val write_result(const Instance& instance, const Result& result) {
  std::vector<int> edges = result.plan.first;
  std::vector<int> stage_ends{static_cast<int>(edges.size())};
  std::vector<double> stage_weights{first_stage_weight(instance, result.plan.first)};
  std::vector<double> penalties;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    const EdgeSet& added = result.plan.second[scenario];
    edges.insert(edges.end(), added.begin(), added.end());
    stage_ends.push_back(static_cast<int>(edges.size()));
    stage_weights.push_back(internal::added_weight(instance, result.plan, scenario));
    penalties.push_back(internal::penalty_weight(instance, result.plan.first, added, scenario));
  }
  val written = val::object();
  written.set("value", result.value);
  written.set("objective", result.objective);
  written.set("edges", typed_array(edges));
  written.set("stageEnds", typed_array(stage_ends));
  written.set("stageWeights", typed_array(stage_weights));
  if (instance.has_penalties()) written.set("penalties", typed_array(penalties));
  written.set("optimal", result.status == Status::optimal);
  written.set("bound", value_or_null(result.bound));
  written.set("guarantee", value_or_null(result.guarantee));
  written.set("nodes", static_cast<double>(result.nodes));
  if (result.trace.enabled()) {
    written.set("steps", array_of(result.trace.steps(), write_step));
    written.set("truncated", result.trace.truncated());
  }
  if (result.tables) {
    written.set("chains", array_of(result.tables->chains, write_chain_table));
    written.set("trees", array_of(result.tables->trees, write_tree_table));
  }
  return written;
}

val write_foreseen_plan(const internal::ForeseenPlan& plan) {
  return object_of({{"first", plain_array(plan.first)},
                    {"second", plain_array(plan.second)},
                    {"outcome", val(plan.outcome)}});
}

val write_generated(const Generated& generated) {
  const InstanceData& data = generated.instance.data();
  std::vector<double> positions;
  for (const Point& point : generated.positions)
    positions.insert(positions.end(), {point.x, point.y});
  val written = write_graph(data.vertex_names, data.edges);
  written.set("name", generated.name);
  written.set("required",
              typed_array(std::vector<std::uint8_t>(data.required.begin(), data.required.end())));
  written.set("problem", static_cast<int>(data.problem));
  written.set("sense", static_cast<int>(data.sense));
  written.set("vertexCount", data.vertex_count);
  written.set("probabilities", typed_array(data.probabilities));
  written.set("first", typed_array(data.first));
  written.set("second", typed_array(data.second));
  written.set("positions", typed_array(positions));
  written.set("source", write_graph(generated.source.vertex_names, generated.source.edges));
  return written;
}

val write_refusal(const std::string& code, const std::string& message) {
  val refusal = val::object();
  refusal.set("refusal", code);
  refusal.set("message", message);
  return refusal;
}

}  // namespace twostage::bindings
