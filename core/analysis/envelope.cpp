#include "analysis/envelope.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/budget.hpp"

namespace twostage::internal {
namespace {

using Piece = Envelope::Piece;
using Prober = std::function<Probe(double, double)>;

class EnvelopeFinder {
 public:
  EnvelopeFinder(Sense sense, double time_limit, const Prober& search)
      : sign_(sense == Sense::max ? 1 : -1), budget_(time_limit), search_(search) {}

  Envelope run(double start) && {
    for (const double parameter : {start, 0.0, 1.0}) {
      if (envelope_.bounds.count(parameter) == 0) search_at(parameter);
    }
    while (search_crossings()) {
    }
    return std::move(envelope_);
  }

 private:
  /// One round over the crossings that are new. Returns whether there may be more.
  bool search_crossings() {
    std::vector<double> crossings;
    for (const Piece& piece : envelope_.pieces) {
      if (envelope_.bounds.count(piece.to) == 0) crossings.push_back(piece.to);
    }
    for (const double crossing : crossings) {
      if (budget_.seconds_left() == 0) {
        envelope_.proven = false;
        return false;
      }
      search_at(crossing);
    }
    return !crossings.empty();
  }

  void search_at(double parameter) {
    // One hard search must not starve the others.
    Probe probe = search_(parameter, budget_.seconds_left() / 4);
    if (!probe.proven) envelope_.proven = false;
    envelope_.bounds[parameter] = probe.bound;
    insert({0, 1, probe.value, std::move(probe.first)});
  }

  /// How far `line` is ahead of `other`. Within rounding error it is level.
  double lead(const Line& line, const Line& other, double parameter) const {
    const double size = Line{std::abs(line.at_zero), std::abs(line.at_one)}.at(parameter);
    const double ahead = sign_ * (line.at(parameter) - other.at(parameter));
    return std::abs(ahead) > 1e-12 * size ? ahead : 0;
  }

  /// Gives a first stage the part of the envelope where it leads, which is one interval.
  void insert(Piece fresh) {
    std::vector<Piece>& pieces = envelope_.pieces;
    if (pieces.empty()) return pieces.push_back(std::move(fresh));
    const auto leads = [&](const Piece& old) {
      return lead(fresh.value, old.value, old.from) > 0 || lead(fresh.value, old.value, old.to) > 0;
    };
    auto begin = std::find_if(pieces.begin(), pieces.end(), leads);
    if (begin == pieces.end()) return;
    auto end = std::find_if(pieces.rbegin(), pieces.rend(), leads).base();

    const auto crossing = [&](const Piece& old) {
      const double at_zero = fresh.value.at_zero - old.value.at_zero;
      const double at_one = fresh.value.at_one - old.value.at_one;
      return std::clamp(at_zero / (at_zero - at_one), old.from, old.to);
    };
    Piece& left = *begin;
    Piece& right = *(end - 1);
    fresh.from = lead(fresh.value, left.value, left.from) < 0 ? crossing(left) : left.from;
    fresh.to = lead(fresh.value, right.value, right.to) < 0 ? crossing(right) : right.to;
    // With huge weights, a plan may lead only closer to 1 than a double can tell. It still needs a
    // piece, or no search would run beside it, where another may lead.
    if (fresh.to == 1) fresh.from = std::min(fresh.from, std::nextafter(1.0, 0.0));
    if (fresh.from >= fresh.to) return;
    if (fresh.from > left.from) (begin++)->to = fresh.from;
    if (begin != end && fresh.to < right.to) (--end)->from = fresh.to;
    pieces.insert(pieces.erase(begin, end), std::move(fresh));
  }

  double sign_;
  Budget budget_;
  const Prober& search_;
  Envelope envelope_;
};

}  // namespace

Envelope find_envelope(Sense sense, double start, double time_limit, const Prober& search) {
  return EnvelopeFinder(sense, time_limit, search).run(start);
}

}  // namespace twostage::internal
