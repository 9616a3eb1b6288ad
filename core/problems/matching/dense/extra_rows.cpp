#include "problems/matching/dense/extra_rows.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace twostage::internal::dense {

ExtraRows::ExtraRows(const MatchingModel& model, const Shortlist& shortlist)
    : model_(model), shortlist_(shortlist), owners_(model.candidates.size(), -1) {}

void ExtraRows::load(const LpPoint& point, const CutTerms& terms, const Selection& selection,
                     const Exclusion& exclusion) {
  sums_.assign(point.cuts.size() + 1, 0);
  find_second(terms, selection.columns);
  sort_by_owner(terms, selection.candidates);
  find_first(selection.candidates, exclusion);

  for (const Entry& entry : second_) sums_[entry.row] += 1;
  for (const Entry& entry : first_) sums_[entry.row] += 1;
  const Settings::Sweeps& settings = model_.settings.sweeps;
  rows_.clear();
  for (const MatchingCut& cut : point.cuts) {
    const float stiffness =
        settings.cut_stiffness / std::max(settings.cut_stiffness, sums_[rows_.size()]);
    rows_.push_back({cut.dual, static_cast<float>(cut.capacity), stiffness, cut.scenario});
  }
  rows_.push_back({point.exclusion_dual, static_cast<float>(-exclusion.least()),
                   settings.exclusion_stiffness / std::max(1.0F, sums_.back()), model_.width});
}

void ExtraRows::find_second(const CutTerms& terms, const std::vector<LpPoint::Entry>& columns) {
  second_.resize(terms.second().size());
  if (second_.empty()) return;
  places_.resize(shortlist_.size(), -1);
  int* const places = places_.data();
  for (int at = 0; at < static_cast<int>(columns.size()); ++at) places[columns[at].column] = at;
  Entry* next = second_.data();
  for (const auto [column, cut, weight] : terms.second()) {
    *next = {places[column], cut, weight};
    next += places[column] >= 0 ? 1 : 0;
  }
  second_.resize(next - second_.data());
  for (const auto& entry : columns) places[entry.column] = -1;
}

void ExtraRows::sort_by_owner(const CutTerms& terms,
                              const std::vector<LpPoint::Entry>& candidates) {
  int nobody = model_.vertex_count;
  for (const auto& entry : candidates) owners_[entry.column] = nobody++;
  const auto owner_of = [&](const CutTerm& term) {
    return owners_[term.index] >= 0 ? owners_[term.index] : nobody;
  };
  begins_.assign(nobody + 1, 0);
  for (const auto& term : terms.covers()) ++begins_[term.index];
  for (const auto& term : terms.first()) ++begins_[owner_of(term)];
  std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
  owned_.resize(begins_.back());
  for (const auto& term : terms.covers()) owned_[--begins_[term.index]] = term;
  for (const auto& term : terms.first()) owned_[--begins_[owner_of(term)]] = term;
  for (const auto& entry : candidates) owners_[entry.column] = -1;
}

void ExtraRows::find_first(const std::vector<LpPoint::Entry>& candidates,
                           const Exclusion& exclusion) {
  float* const sums = sums_.data();
  const int last_row = static_cast<int>(sums_.size()) - 1;
  std::size_t count = 0;
  for (int place = 0; place < static_cast<int>(candidates.size()); ++place) {
    const MatchingModel::Candidate& candidate = model_.candidates[candidates[place].column];
    const auto for_terms = [&](const auto visit) {
      const auto of_owner = [&](int owner) {
        const CutTerm* const end = owned_.data() + begins_[owner + 1];
        for (const auto* term = owned_.data() + begins_[owner]; term != end; ++term) visit(*term);
      };
      of_owner(candidate.u);
      of_owner(candidate.v);
      of_owner(model_.vertex_count + place);
    };
    if (first_.size() < count + sums_.size()) first_.resize(count + sums_.size());
    Entry* next = first_.data() + count;
    const auto take = [&](int row, float coefficient) {
      *next = {place, row, coefficient};
      next += coefficient != 0 ? 1 : 0;
    };
    for_terms([&](const auto& term) { sums[term.cut] += term.weight; });
    for_terms([&](const auto& term) {
      take(term.cut, sums[term.cut]);
      sums[term.cut] = 0;
    });
    take(last_row, static_cast<float>(-exclusion.sign(candidate.u) - exclusion.sign(candidate.v)));
    count = next - first_.data();
  }
  first_.resize(count);
}

}  // namespace twostage::internal::dense
