#include "problems/spanning_tree/relaxation/lagrangian.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace twostage::internal {
namespace {

/// The newest votes' weight in the running average.
constexpr double kLeastMemory = 0.1;

bool comes_first(const Offer& a, const Offer& b) {
  return a.price > b.price || (a.price == b.price && a.at < b.at);
}

}  // namespace

Lagrangian::Lagrangian(const Part& part, const Kernel& kernel, std::vector<double> prices)
    : part_(part),
      kernel_(kernel),
      count_(kernel.open.size()),
      prices_(std::move(prices)),
      taken_(prices_.size()),
      direction_(prices_.size()),
      offers_(kernel.scenarios.size(), std::vector<Offer>(count_)),
      votes_(count_),
      shares_(count_),
      unsplit_(count_),
      weights_(part.data().probabilities),
      best_bound_(std::numeric_limits<double>::infinity()) {
  for (auto& offers : offers_) {
    for (std::size_t at = 0; at < count_; ++at) offers[at].at = static_cast<int>(at);
  }
  double sum = 0;
  for (double& weight : weights_) sum += weight += 0.01 / part.scenario_count();
  for (double& weight : weights_) weight /= sum;
  for (std::size_t at = 0; at < count_; ++at) {
    double rest = part.first(kernel.open[at]);
    for (std::size_t s = 0; s < offers_.size(); ++s) rest -= prices_[s * count_ + at];
    for (std::size_t s = 0; s < offers_.size(); ++s) prices_[s * count_ + at] += weights_[s] * rest;
  }
}

/// A step reorders little, so insertion is nearly linear; if it proves not to be, this sorts anew.
void Lagrangian::sort_offers(int scenario) {
  std::vector<Offer>& offers = offers_[scenario];
  const double* prices = &prices_[scenario * count_];
  for (Offer& offer : offers) offer.price = prices[offer.at];
  std::size_t moves = 0;
  for (std::size_t next = 1; next < count_; ++next) {
    const Offer offer = offers[next];
    std::size_t at = next;
    for (; at > 0 && offer.price > offers[at - 1].price; --at) offers[at] = offers[at - 1];
    offers[at] = offer;
    moves += next - at;
    if (moves > 32 * next + 1024) {
      std::sort(offers.begin(), offers.end(), comes_first);
      return;
    }
  }
}

double Lagrangian::evaluate() {
  double value = 0;
  double magnitude = 0;
  for (std::size_t at = 0; at < count_; ++at) {
    votes_[at] = 0;
    unsplit_[at] = part_.first(kernel_.open[at]);
  }
  for (int s = 0; s < part_.scenario_count(); ++s) {
    sort_offers(s);
    const Kruskal::Total tree = kruskal_.run(kernel_.scenarios[s], offers_[s]);
    value += tree.value;
    magnitude += tree.magnitude;
    double* taken = &taken_[s * count_];
    for (const Offer& offer : offers_[s]) {
      taken[offer.at] = offer.taken;
      votes_[offer.at] += weights_[s] * offer.taken;
      unsplit_[offer.at] -= offer.price;
      magnitude += std::abs(offer.price);
    }
  }
  // Rounding may have left some of w_0 with no scenario; the first stage could collect it.
  for (const double rest : unsplit_) value += std::max(0.0, rest);
  const auto additions = static_cast<double>(count_ + offers_.size() + 2);
  const double rounding =
      std::numeric_limits<double>::epsilon() * (additions * magnitude + 2 * kernel_.magnitude);
  bound_ = kernel_.constant + value + rounding;
  if (bound_ < best_bound_) {
    best_bound_ = bound_;
    best_prices_ = prices_;
  }
  const double memory = std::max(kLeastMemory, 1.0 / ++evaluations_);
  for (std::size_t at = 0; at < count_; ++at) shares_[at] += memory * (votes_[at] - shares_[at]);
  return bound_;
}

bool Lagrangian::step(double level) {
  // The subgradient is taken - votes, in the inner product that weighs each scenario.
  double norm = 0;
  double overlap = 0;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    const double* taken = &taken_[s * count_];
    const double* direction = &direction_[s * count_];
    double own_norm = 0;
    double own_overlap = 0;
    for (std::size_t at = 0; at < count_; ++at) {
      const double slope = taken[at] - votes_[at];
      own_norm += slope * slope;
      own_overlap += slope * direction[at];
    }
    norm += weights_[s] * own_norm;
    overlap += weights_[s] * own_overlap;
  }
  if (norm < 1e-20) return false;
  double keep = overlap < 0 ? -overlap / direction_norm_ : 0;

  double deflected = norm + 2 * keep * overlap + keep * keep * direction_norm_;
  if (deflected < 1e-6 * norm) {
    keep = 0;
    deflected = norm;
  }
  direction_norm_ = deflected;
  const double length = (bound_ - level) / deflected;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    const double* taken = &taken_[s * count_];
    double* direction = &direction_[s * count_];
    double* prices = &prices_[s * count_];
    const double own_length = length * weights_[s];
    for (std::size_t at = 0; at < count_; ++at) {
      direction[at] = taken[at] - votes_[at] + keep * direction[at];
      prices[at] -= own_length * direction[at];
    }
  }
  return true;
}

void Lagrangian::restart() {
  prices_ = best_prices_;
  std::fill(direction_.begin(), direction_.end(), 0);
  direction_norm_ = 0;
}

std::vector<Lagrangian::Penalty> Lagrangian::penalties() {
  std::vector<Penalty> penalties(count_);
  std::vector<double> thresholds;
  prices_.swap(best_prices_);
  for (int s = 0; s < part_.scenario_count(); ++s) {
    sort_offers(s);
    kruskal_.thresholds(kernel_.scenarios[s], offers_[s], thresholds);
    for (std::size_t at = 0; at < count_; ++at) {
      const double lead = prices_[s * count_ + at] - thresholds[at];
      penalties[at].later += std::max(0.0, lead);
      penalties[at].now += std::max(0.0, -lead);
    }
  }
  prices_.swap(best_prices_);
  return penalties;
}

}  // namespace twostage::internal
