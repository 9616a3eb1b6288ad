#include "problems/matching/dense/point.hpp"

#include <algorithm>

namespace twostage::internal::dense {

void LpPoint::drop_idle_cuts() {
  const auto idle = [](const MatchingCut& cut) { return cut.dual <= 0; };
  std::vector<int> places(cuts.size());
  int kept = 0;
  for (std::size_t at = 0; at < cuts.size(); ++at) places[at] = idle(cuts[at]) ? -1 : kept++;
  cuts.erase(std::remove_if(cuts.begin(), cuts.end(), idle), cuts.end());
  for (auto* list : {&terms.second, &terms.first, &terms.covers}) {
    CutTerm* next = list->data();
    for (const auto [index, cut, weight] : *list) {
      const int place = places[cut];
      *next = {index, place, weight};
      next += place >= 0 ? 1 : 0;
    }
    list->resize(next - list->data());
  }
}

void LpPoint::pack() {
  packed_bytes_ = 0;
  const auto count = [&](auto&... lists) {
    (lists.shrink_to_fit(), ...);
    packed_bytes_ += ((lists.capacity() * sizeof(lists[0])) + ...);
  };
  count(duals, first, second, cuts, terms.second, terms.first, terms.covers, probabilities);
  for (const MatchingCut& cut : cuts) {
    if (cut.set) packed_bytes_ += cut.set->bytes() / cut.set.use_count();
  }
}

}  // namespace twostage::internal::dense
