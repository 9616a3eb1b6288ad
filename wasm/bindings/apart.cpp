#include "teaching/apart.hpp"

#include "marshal.hpp"

namespace twostage::bindings {
namespace {

val write_apart(const internal::Apart& apart) {
  return object_of({{"round", val(apart.round)},
                    {"prices", array_of(apart.prices, plain_array<double>)},
                    {"plans", array_of(apart.plans, write_foreseen_plan)},
                    {"disputed", plain_array(apart.disputed)},
                    {"shares", plain_array(apart.shares)},
                    {"bound", val(apart.bound)}});
}

val solve_apart_packed(const val& packed, const val& prices, const val& like) {
  return guarded([&] {
    internal::Prices read(prices["length"].as<unsigned>());
    for (std::size_t s = 0; s < read.size(); ++s) read[s] = read_numbers<double>(prices[s]);
    return write_apart(internal::solve_apart(read_instance(packed), read, read_numbers<int>(like)));
  });
}

val price_rounds_packed(const val& packed, const val& target, const val& risk) {
  return guarded([&] {
    return array_of(
        internal::price_rounds(read_instance(packed), read_numbers<int>(target), read_risk(risk)),
        write_apart);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(apart) {
  emscripten::function("solveApart", &solve_apart_packed);
  emscripten::function("priceRounds", &price_rounds_packed);
}

}  // namespace twostage::bindings
