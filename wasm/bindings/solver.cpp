#include <emscripten/heap.h>
#include <malloc.h>

#include "marshal.hpp"
#include "problems/matching/dynamic/shape.hpp"
#include "steered.hpp"

namespace twostage::bindings {
namespace {

val validate_packed(const val& packed) {
  return guarded([&] {
    read_instance(packed);
    return val::null();
  });
}

val write_counts(const internal::Counts& counts) {
  val written = val::object();
  for (const auto& [name, times] : counts)
    written.set(std::string(name), static_cast<double>(times));
  return written;
}

val write_route(const internal::Statistics::value_type& route) {
  val written = val::object();
  written.set("route", route.first);
  written.set("work", write_counts(route.second.work));
  written.set("plans", write_counts(route.second.plans));
  written.set("best", write_counts(route.second.best));
  return written;
}

val solve_packed(const val& packed, const val& options) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    internal::Statistics statistics;
    internal::Steering steering;
    if (!options["start"].isUndefined()) steering.start = read_numbers<int>(options["start"]);
    if (options["statistics"].isTrue()) steering.statistics = &statistics;
    val written = write_result(
        instance, internal::solve_steered(instance, read_solve_options(options), steering));
    written.set("statistics", array_of(statistics, write_route));
    return written;
  });
}

val evaluate_packed(const val& packed, const val& first, const val& risk) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    return write_result(instance, evaluate(instance, read_numbers<int>(first), read_risk(risk)));
  });
}

val required_packed(const val& packed) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    val flags = val::array();
    for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
      flags.set(vertex, instance.required(vertex));
    }
    return flags;
  });
}

val refusals_packed(const val& packed) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    val reasons = val::object();
    reasons.set("chain-dp", value_or_null(internal::dynamic::why_not_chain_dp(instance)));
    reasons.set("tree-dp", value_or_null(internal::dynamic::why_not_tree_dp(instance)));
    return reasons;
  });
}

val generate_packed(const val& options) {
  return guarded([&] { return write_generated(generate(read_generate_options(options))); });
}

val independent_set_packed(const val& options, const val& first) {
  return guarded([&] {
    const Generated reduction = generate(read_generate_options(options));
    return array_of(independent_set(reduction, read_numbers<int>(first)),
                    [&](int vertex) { return val(reduction.source.vertex_names[vertex]); });
  });
}

val memory() {
  val bytes = val::object();
  bytes.set("reserved", static_cast<double>(emscripten_get_heap_size()));
  bytes.set("used", static_cast<double>(mallinfo().uordblks));
  return bytes;
}

}  // namespace

EMSCRIPTEN_BINDINGS(solver) {
  emscripten::function("validate", &validate_packed);
  emscripten::function("solve", &solve_packed);
  emscripten::function("evaluate", &evaluate_packed);
  emscripten::function("required", &required_packed);
  emscripten::function("refusals", &refusals_packed);
  emscripten::function("generate", &generate_packed);
  emscripten::function("independentSet", &independent_set_packed);
  emscripten::function("memory", &memory);
}

}  // namespace twostage::bindings
