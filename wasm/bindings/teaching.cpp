#include "marshal.hpp"
#include "model/first_stage.hpp"
#include "model/obstacles.hpp"
#include "teaching/exercise.hpp"
#include "teaching/hint.hpp"
#include "teaching/ties.hpp"
#include "teaching/vary.hpp"

namespace twostage::bindings {
namespace {

val conflict_packed(const val& packed, const val& first) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    const auto conflict = internal::find_conflict(
        instance, internal::checked_edges(instance, read_numbers<int>(first)));
    if (!conflict) return val::null();
    val written = val::object();
    written.set("kind", static_cast<int>(conflict->kind));
    written.set("edges", typed_array(conflict->edges));
    written.set("vertex", conflict->vertex);
    return written;
  });
}

val obstacle_packed(const val& packed, const val& first) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    const auto obstacle =
        first.isUndefined()
            ? internal::find_obstacle(instance)
            : internal::find_obstacle(
                  instance, internal::checked_first_stage(instance, read_numbers<int>(first)));
    if (!obstacle) return val::null();
    return object_of({{"kind", val(static_cast<int>(obstacle->kind))},
                      {"scenario", val(obstacle->scenario)},
                      {"vertices", plain_array(obstacle->vertices)},
                      {"partners", plain_array(obstacle->partners)},
                      {"message", val(internal::obstacle_text(instance, *obstacle))}});
  });
}

val hint_packed(const val& packed, const val& first, const val& target, const val& risk) {
  return guarded([&] {
    const auto hint = internal::hint_towards(read_instance(packed), read_numbers<int>(first),
                                             read_numbers<int>(target), read_risk(risk));
    if (!hint) return val::null();
    val written = val::object();
    written.set("edge", hint->edge);
    written.set("take", hint->take);
    written.set("now", hint->now);
    written.set("objective", value_or_null(hint->objective));
    written.set("later", value_or_null(hint->later));
    return written;
  });
}

val obvious_packed(const val& packed) {
  return guarded([&] { return typed_array(internal::obvious_first_stage(read_instance(packed))); });
}

val exercise_packed(int problem, int sense, const val& seed, bool large) {
  return guarded([&] {
    return write_generated(internal::make_exercise(
        {static_cast<Problem>(problem), static_cast<Sense>(sense), read_seed(seed), large}));
  });
}

val varied_packed(const val& packed, double share, const val& seed) {
  return guarded([&] {
    const Instance drawn = internal::varied(read_instance(packed), share, read_seed(seed));
    return object_of(
        {{"first", typed_array(drawn.data().first)}, {"second", typed_array(drawn.data().second)}});
  });
}

val value_under_packed(const val& packed, int algorithm, const val& first) {
  return guarded([&] {
    return value_or_null(internal::value_under(
        read_instance(packed), static_cast<Algorithm>(algorithm), read_numbers<int>(first)));
  });
}

val mean_value_plans_packed(const val& packed) {
  return guarded([&] {
    const auto values = internal::mean_value_plan_values(read_instance(packed));
    return values ? plain_array(*values) : val::null();
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(teaching) {
  emscripten::function("conflict", &conflict_packed);
  emscripten::function("obstacle", &obstacle_packed);
  emscripten::function("hint", &hint_packed);
  emscripten::function("obvious", &obvious_packed);
  emscripten::function("exercise", &exercise_packed);
  emscripten::function("varied", &varied_packed);
  emscripten::function("valueUnder", &value_under_packed);
  emscripten::function("meanValuePlans", &mean_value_plans_packed);
}

}  // namespace twostage::bindings
