#include "analysis/alpha_sweep.hpp"
#include "analysis/frontier.hpp"
#include "analysis/probability_sweep.hpp"
#include "approximations/foresight.hpp"
#include "marshal.hpp"
#include "twostage/analyze.hpp"

// These answers are small beside the work behind them, so they cross as the plain data of the API.
namespace twostage::bindings {
namespace {

using internal::AlphaSweep;
using internal::ProbabilitySweep;

val write_interval(const Interval& interval) {
  return plain_array<double>({interval.low, interval.high});
}

val write_analysis(const Analysis& analysis) {
  const bool proven = analysis.status == Status::optimal;
  const auto if_planned = [&](const val& value) {
    return analysis.has_mean_value_plan ? value : val::null();
  };
  val intervals = object_of({{"optimum", write_interval(analysis.optimum_interval)},
                             {"evpi", write_interval(analysis.evpi_interval)},
                             {"vss", if_planned(write_interval(analysis.vss_interval))}});
  for (const auto& [name, interval] : {std::pair("waitAndSee", analysis.wait_and_see_interval),
                                       std::pair("meanValuePlan", analysis.mean_value_interval)}) {
    if (interval.low < interval.high) intervals.set(name, write_interval(interval));
  }
  const val outcomes =
      object_of({{"optimum", plain_array(analysis.outcomes.optimum)},
                 {"waitAndSee", plain_array(analysis.outcomes.wait_and_see)},
                 {"meanValuePlan", if_planned(plain_array(analysis.outcomes.mean_value_plan))}});
  return object_of({{"optimum", val(analysis.optimum)},
                    {"waitAndSee", val(analysis.wait_and_see)},
                    {"meanValuePlan", if_planned(val(analysis.mean_value_plan))},
                    {"evpi", val(analysis.evpi)},
                    {"vss", if_planned(val(analysis.vss))},
                    {"status", val(proven ? "optimal" : "feasible")},
                    {"intervals", proven ? val::null() : intervals},
                    {"first", plain_array(analysis.first)},
                    {"meanValueFirst", if_planned(plain_array(analysis.mean_value_first))},
                    {"outcomes", outcomes}});
}

val write_alpha_sweep(const AlphaSweep& sweep) {
  const auto write_piece = [](const AlphaSweep::Piece& piece) {
    return object_of({{"from", val(piece.from)},
                      {"to", val(piece.to)},
                      {"kept", val(piece.kept)},
                      {"cautious", finite_or_null(piece.cautious)},
                      {"value", val(piece.value)}});
  };
  return object_of({{"committed", val(sweep.committed)},
                    {"waiting", val(sweep.waiting)},
                    {"pieces", array_of(sweep.pieces, write_piece)},
                    {"complete", val(sweep.complete)}});
}

val write_probability_sweep(const ProbabilitySweep& sweep) {
  const auto write_line = [](const internal::Line& line) {
    return plain_array<double>({line.at_zero, line.at_one});
  };
  const auto write_piece = [&](const internal::Envelope::Piece& piece) {
    return object_of({{"from", val(piece.from)},
                      {"to", val(piece.to)},
                      {"line", write_line(piece.value)},
                      {"first", plain_array(piece.first)}});
  };
  const auto write_bound = [](const ProbabilitySweep::Bound& bound) {
    return object_of({{"probability", val(bound.probability)}, {"value", val(bound.value)}});
  };
  return object_of({{"pieces", array_of(sweep.pieces, write_piece)},
                    {"bounds", array_of(sweep.bounds, write_bound)},
                    {"waitAndSee", write_line(sweep.wait_and_see)},
                    {"proven", val(sweep.proven)}});
}

val analyze_packed(const val& packed, const val& options) {
  return guarded(
      [&] { return write_analysis(analyze(read_instance(packed), read_solve_options(options))); });
}

val sweep_alpha_packed(const val& packed, double time_limit) {
  return guarded(
      [&] { return write_alpha_sweep(internal::sweep_alpha(read_instance(packed), time_limit)); });
}

val sweep_probability_packed(const val& packed, int scenario, double time_limit) {
  return guarded([&] {
    return write_probability_sweep(
        internal::sweep_probability(read_instance(packed), scenario, time_limit));
  });
}

val foreseen_plans_packed(const val& packed) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    internal::Completer completer(instance);
    return array_of(internal::foreseen_plans(completer), write_foreseen_plan);
  });
}

val frontier_packed(const val& packed, double tail, double time_limit) {
  const auto write_point = [](const internal::Frontier::Point& point) {
    return object_of({{"from", val(point.from)},
                      {"to", val(point.to)},
                      {"expected", val(point.expected)},
                      {"tail", val(point.tail)},
                      {"first", plain_array(point.first)},
                      {"outcomes", plain_array(point.outcomes)},
                      {"inTail", plain_array(point.in_tail)}});
  };
  return guarded([&] {
    const auto frontier = internal::find_frontier(read_instance(packed), tail, time_limit);
    return object_of(
        {{"points", array_of(frontier.points, write_point)}, {"proven", val(frontier.proven)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(analysis) {
  emscripten::function("analyze", &analyze_packed);
  emscripten::function("foreseenPlans", &foreseen_plans_packed);
  emscripten::function("frontier", &frontier_packed);
  emscripten::function("sweepAlpha", &sweep_alpha_packed);
  emscripten::function("sweepProbability", &sweep_probability_packed);
}

}  // namespace twostage::bindings
