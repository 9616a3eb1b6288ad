#include "problems/matching/dense/working_lp.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>

namespace twostage::internal::dense {
namespace {

/// Keeps values that tend to 0 out of stored points, where they would end up denormal.
constexpr float kZero = 1e-12F;
/// Moves whose squares add up to less than this are rounding errors.
constexpr double kStill = 1e-6;

}  // namespace

WorkingLp::WorkingLp(const MatchingModel& model, const Shortlist& shortlist)
    : model_(model),
      extra_(model, shortlist),
      first_(model, extra_),
      second_(shortlist, model.settings.sweeps.column_step) {}

void WorkingLp::load(const LpPoint& point, const CutTerms& terms, const Selection& selection,
                     const std::vector<Choice>& choices, const Exclusion& exclusion,
                     double penalty) {
  start_ = &point;
  selection_ = &selection;
  penalty_ = penalty;
  probabilities_.value = point.probabilities;
  probabilities_.mean = point.probabilities;
  extra_.load(point, terms, selection, exclusion);
  load_rows(choices);
  second_.load(selection.columns, point, extra_, penalty, trials_);
  first_.load(selection.candidates, trials_);
  set_masses(point.probabilities);
  first_.set_steps(model_.risk.neutral() ? 0 : model_.settings.probabilities.weight);
  if (!model_.risk.neutral()) set_probability_step();
  move_duals(0, 0);
}

void WorkingLp::load_rows(const std::vector<Choice>& choices) {
  trials_.reset(model_.row_count(), extra_.rows().size());
  rows_.assign(trials_.size(), Rows{});
  const FloatLanes lowest = splat(-model_.settings.sweeps.range);
  const FloatLanes scale = splat(static_cast<float>(-1 / penalty_));
  const int padding = model_.width - model_.part.scenario_count();
  Rows* rows = rows_.data();
  const double* duals = start_->duals.data();
  for (int v = 0; v < model_.vertex_count; ++v) {
    const bool equation = choices[v] == Choice::now || model_.required[v];
    for (int group = 0; group < model_.groups; ++group) {
      rows->floor = equation ? lowest : larger(lowest, scale * narrow(duals));
      ++rows;
      duals += kLanes;
    }
    std::fill_n(numbers(&rows[-1].floor) + kLanes - padding, padding, 0.0F);
  }
  for (std::size_t at = 0; at < extra_.rows().size(); ++at) {
    const ExtraRows::Row& row = extra_.rows()[at];
    trials_.of_extra_rows()[at] = -row.capacity;
    numbers(&rows[at / kLanes].floor)[at % kLanes] =
        static_cast<float>(-row.dual / (penalty_ * row.stiffness));
  }
}

void WorkingLp::set_masses(const std::vector<double>& probabilities) {
  model_.masses(probabilities, masses_);
  first_.set_masses(masses_, *start_, penalty_);
}

/// q meets a candidate through the duals at its ends, and only through how far those differ between
/// scenarios, since q keeps its sum. sigma is in inverse proportion to the squares of that.
void WorkingLp::set_probability_step() {
  const int scenarios = model_.part.scenario_count();
  double coupling = 0;
  for (const FirstColumns::Column& column : first_.all()) {
    double sum = 0;
    double squares = 0;
    for (int s = 0; s < scenarios; ++s) {
      const auto dual = [&](int v) { return start_->duals[model_.row(v, s)]; };
      const double slope = model_.mass_factor[s] * (dual(column.u) + dual(column.v));
      sum += slope;
      squares += slope * slope;
    }
    coupling += column.step / penalty_ * (squares - sum * sum / scenarios);
  }
  // Where the scenarios agree, q would otherwise leap at mere noise.
  const Settings::Probabilities& settings = model_.settings.probabilities;
  probabilities_.step =
      settings.step * start_->dual_step / std::max(coupling, settings.least_coupling * penalty_);
}

float WorkingLp::move_duals(float dual_step, float recency) {
  const FloatLanes gamma = splat(dual_step);
  const FloatLanes share = splat(recency);
  FloatLanes* trial = trials_.lanes();
  FloatLanes squares{};
  for (Rows& rows : rows_) {
    const FloatLanes bare = *trial - rows.slack;
    const FloatLanes held = larger(rows.floor, bare);
    const FloatLanes excess = held - rows.dual;
    const FloatLanes move = gamma * excess;
    squares += excess * excess;
    rows.slack = held - bare;
    rows.dual += move;
    rows.mean += share * (held - rows.mean);
    *trial = held + move;
    ++trial;
  }
  return total(squares);
}

void WorkingLp::find_outcomes() {
  gains_.assign(trials_.size() + 1, FloatLanes{});
  second_.add_gains(trials_, numbers(gains_.data()));
  const FloatLanes* const trials = trials_.lanes();
  for (std::size_t at = 0; at < rows_.size(); ++at) {
    const Rows& rows = rows_[at];
    const FloatLanes excess = trials[at] - rows.slack - rows.dual;
    gains_[at] -= rows.mean * excess;
  }
  shares_.assign(model_.vertex_count, 0);
  for (const FirstColumns::Column& column : first_.all()) {
    shares_[column.u] += column.value;
    shares_[column.v] += column.value;
  }

  outcomes_.assign(model_.width + 1, 0);
  for (int group = 0; group < model_.groups; ++group) {
    DoubleLanes at_start{};
    FloatLanes since{};
    for (int v = 0; v < model_.vertex_count; ++v) {
      const int at = v * model_.groups + group;
      at_start = at_start + splat(1 - shares_[v]) * load_lanes(&start_->duals[at * kLanes]);
      since += gains_[at];
    }
    store_lanes(&outcomes_[group * kLanes], at_start + splat(penalty_) * widen(since));
  }
  const float* gain = numbers(gains_.data()) + model_.row_count();
  for (const auto& [dual, capacity, stiffness, scenario] : extra_.rows()) {
    outcomes_[scenario] += dual * capacity + penalty_ * stiffness * *gain;
    ++gain;
  }
  for (const auto [place, at, coefficient] : extra_.first()) {
    const ExtraRows::Row& row = extra_.rows()[at];
    outcomes_[row.scenario] -= row.dual * coefficient * first_.all()[place].value;
  }
}

void WorkingLp::move_probabilities(float recency) {
  auto& [value, mean, update, step] = probabilities_;
  find_outcomes();
  update = value;
  for (std::size_t s = 0; s < value.size(); ++s) {
    update[s] -= step * model_.mass_factor[s] * outcomes_[s];
  }
  model_.risk.project(update);
  for (std::size_t s = 0; s < value.size(); ++s) {
    const double moved = update[s];
    update[s] = 2 * moved - value[s];
    value[s] = moved;
    mean[s] += recency * (moved - mean[s]);
  }
  set_masses(update);
}

void WorkingLp::run(int sweeps) {
  const int settling =
      sweeps - std::max(1, static_cast<int>(model_.settings.sweeps.averaged * sweeps));
  float early = 0;
  float late = 0;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    const float recency = 1 / static_cast<float>(std::max(1, sweep - settling + 1));
    first_.sweep(trials_);
    second_.sweep();
    const float squares = move_duals(start_->dual_step, recency);
    (2 * sweep < sweeps ? early : late) += squares;
    if (!model_.risk.neutral()) move_probabilities(recency);
  }
  decay_ = early > 0 ? late / early : 0;
}

double WorkingLp::store_columns(LpPoint& point) const {
  const auto& [columns, candidates] = *selection_;
  float first_squares = 0;
  point.first.clear();
  for (std::size_t at = 0; at < candidates.size(); ++at) {
    const float value = first_.all()[at].value;
    const auto [candidate, before] = candidates[at];
    first_squares += (value - before) * (value - before);
    if (value > kZero) point.first.push_back({candidate, value});
  }
  float squares = 0;
  point.second.resize(columns.size());
  LpPoint::Entry* next = point.second.data();
  for (int at = 0; at < static_cast<int>(columns.size()); ++at) {
    const float value = second_.value(at);
    const auto [column, before] = columns[at];
    squares += (value - before) * (value - before);
    *next = {column, value};
    next += value > kZero ? 1 : 0;
  }
  point.second.resize(next - point.second.data());
  // A candidate counts as a column in every scenario.
  return squares + double{first_squares} * model_.part.scenario_count();
}

double WorkingLp::store_duals(LpPoint& point) const {
  FloatLanes squares{};
  const Rows* rows = rows_.data();
  for (int row = 0; row < model_.row_count(); row += kLanes) {
    double* const duals = &point.duals[row];
    store_lanes(duals, load_lanes(duals) + splat(penalty_) * widen(rows->mean));
    squares += rows->mean * rows->mean;
    ++rows;
  }
  // A row that stayed at its floor has a dual of 0, whatever the rounding says.
  constexpr float kNearlyAll = 1 - 1e-6F;
  for (std::size_t at = 0; at < extra_.rows().size(); ++at) {
    const ExtraRows::Row& row = extra_.rows()[at];
    const float move = numbers(&rows[at / kLanes].mean)[at % kLanes];
    const float floor = numbers(&rows[at / kLanes].floor)[at % kLanes];
    double& dual = at < point.cuts.size() ? point.cuts[at].dual : point.exclusion_dual;
    dual = move > kNearlyAll * floor ? std::max(0.0, dual + penalty_ * row.stiffness * move) : 0;
  }
  return total(squares);
}

double WorkingLp::store(LpPoint& point) {
  model_.masses(probabilities_.mean, masses_);
  find_outcomes();
  double lagrangian =
      std::inner_product(masses_.begin(), masses_.end(), outcomes_.begin(), outcomes_.back());
  for (const FirstColumns::Column& column : first_.all()) {
    lagrangian += model_.candidates[column.candidate].cost * column.value;
  }
  const double primal = store_columns(point);
  const double dual = store_duals(point);
  imbalance_ = std::sqrt((dual + kStill) / (primal + kStill));
  point.probabilities = probabilities_.mean;
  return lagrangian;
}

}  // namespace twostage::internal::dense
