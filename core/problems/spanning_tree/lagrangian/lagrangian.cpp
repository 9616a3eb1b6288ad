#include "problems/spanning_tree/lagrangian/lagrangian.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace twostage::internal::lagrangian {
namespace {

/// The length, in equal probabilities, of the trial step that shows which way q is free to move.
constexpr double kProbe = 1e-3;

/// The level t at which Σ weight_s max(floor_s, t) is `gain`, or near it if there is none.
double water_level(const std::vector<double>& weights, const double* floors, double gain) {
  double level = gain;
  for (std::size_t pass = 0; pass < weights.size(); ++pass) {
    double rest = gain;
    double flooded = 0;
    for (std::size_t s = 0; s < weights.size(); ++s) {
      if (floors[s] > level) {
        rest -= weights[s] * floors[s];
      } else {
        flooded += weights[s];
      }
    }
    if (flooded == 0 || !(rest / flooded < level)) break;
    level = rest / flooded;
  }
  return level;
}

}  // namespace

TreePrices TreePrices::at(const std::vector<int>& places) const {
  const std::size_t count = split.size() / weights.size();
  TreePrices some{weights, {}};
  some.split.reserve(places.size() * weights.size());
  for (std::size_t s = 0; s < weights.size(); ++s) {
    for (const int place : places) some.split.push_back(split[s * count + place]);
  }
  return some;
}

TreePrices wait_and_see_prices(const Kernel& kernel, const Ranges& ranges) {
  TreePrices prices{kernel.objective->probabilities(), {}};
  const std::size_t count = kernel.size();
  prices.split.resize(count * prices.weights.size());
  for (int at = 0; at < kernel.size(); ++at) {
    const double* floors = ranges.floors(at);
    const double level = water_level(prices.weights, floors, kernel.gains[at]);
    for (std::size_t s = 0; s < prices.weights.size(); ++s) {
      prices.split[s * count + at] = prices.weights[s] * std::max(floors[s], level);
    }
  }
  return prices;
}

Lagrangian::Lagrangian(const Kernel& kernel, const Ranges& ranges, TreePrices prices)
    : kernel_(kernel),
      ranges_(ranges),
      count_(kernel.size()),
      prices_(std::move(prices)),
      offers_(kernel.scenario_count(), std::vector<Offer>(count_)),
      taken_(prices_.split.size()),
      late_gains_(offers_.size()),
      votes_(count_),
      shares_(count_),
      unsplit_(count_),
      mobilities_(offers_.size()),
      weight_slopes_(offers_.size()),
      direction_{std::vector<double>(offers_.size()), std::vector<double>(taken_.size())} {
  for (auto& offers : offers_) {
    for (std::size_t at = 0; at < count_; ++at) offers[at].at = static_cast<int>(at);
  }
  const Settings& settings = *kernel.settings;
  const double extra =
      kernel.objective->neutral() ? settings.extra_mobility : settings.extra_mobility_under_risk;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    mobilities_[s] =
        (prices_.weights[s] + extra / static_cast<double>(offers_.size())) / (1 + extra);
  }
  rebalance();
  if (!kernel.objective->neutral()) prepare_weights();
}

/// When q_s moves, θ_s moves with it by an anchor: the edge's floor. The offer then keeps its place
/// among the late edges, and the slope in q_s is near what the scenario would get from the mean
/// vote.
void Lagrangian::prepare_weights() {
  anchors_.resize(taken_.size());
  double spread = 0;
  for (std::size_t at = 0; at < count_; ++at) {
    for (std::size_t s = 0; s < offers_.size(); ++s) {
      const double floor = ranges_.floors(static_cast<int>(at))[s];
      const double anchor = floor == impossible ? kernel_.gains[at] : floor;
      anchors_[s * count_ + at] = anchor;
      spread += std::abs(anchor - kernel_.gains[at]) / static_cast<double>(anchors_.size());
    }
  }
  unit_ = spread > 0 ? spread : 1;
  weight_scale_ = kernel_.settings->weight_mobility / static_cast<double>(offers_.size());
}

/// The slope in q, less the part of it that points out of the allowed set.
void Lagrangian::find_weight_slopes() {
  double steepest = 0;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    double slope = late_gains_[s];
    for (std::size_t at = 0; at < count_; ++at) {
      slope += anchors_[s * count_ + at] * (taken_[s * count_ + at] - votes_[at]);
    }
    weight_slopes_[s] = slope / unit_;
  }
  const double base = weight_slopes_.front();
  for (double& slope : weight_slopes_) {
    slope -= base;
    steepest = std::max(steepest, std::abs(slope));
  }
  if (steepest == 0) return;
  const double length = kProbe / static_cast<double>(offers_.size()) / steepest;
  std::vector<double> moved = prices_.weights;
  for (std::size_t s = 0; s < moved.size(); ++s) moved[s] -= length * weight_slopes_[s];
  kernel_.objective->measure().project(moved);
  for (std::size_t s = 0; s < moved.size(); ++s) {
    weight_slopes_[s] = (prices_.weights[s] - moved[s]) / length;
  }
}

void Lagrangian::move_weights(double length) {
  std::vector<double> moved = prices_.weights;
  for (std::size_t s = 0; s < moved.size(); ++s) {
    moved[s] -= std::clamp(length / unit_ * weight_scale_ * direction_.weights[s], -1.0, 1.0);
  }
  kernel_.objective->measure().project(moved);
  for (std::size_t s = 0; s < moved.size(); ++s) {
    const double change = moved[s] - prices_.weights[s];
    for (std::size_t at = 0; at < count_; ++at) {
      prices_.split[s * count_ + at] += change * anchors_[s * count_ + at];
    }
  }
  prices_.weights = std::move(moved);
  rebalance();
}

/// Shares out whatever the prices of an edge lack, or have too much, of its w_0.
void Lagrangian::rebalance() {
  unsplit_ = kernel_.gains;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    for (std::size_t at = 0; at < count_; ++at) unsplit_[at] -= prices_.split[s * count_ + at];
  }
  for (std::size_t at = 0; at < count_; ++at) {
    // Mere rounding is left alone, or it would break the ties of the wait-and-see split.
    if (std::abs(unsplit_[at]) < 1e-14 * std::abs(kernel_.gains[at])) unsplit_[at] = 0;
  }
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    double* split = &prices_.split[s * count_];
    for (std::size_t at = 0; at < count_; ++at) split[at] += mobilities_[s] * unsplit_[at];
  }
}

void Lagrangian::offer(const TreePrices& prices, std::size_t scenario) {
  const double* split = &prices.split[scenario * count_];
  for (Offer& offer : offers_[scenario]) offer.price = split[offer.at];
  sort_offers(offers_[scenario]);
}

double Lagrangian::evaluate() {
  Total total = kernel_.taken_gain;
  double magnitude = 0;  // Of the terms that are added plainly.
  std::fill(votes_.begin(), votes_.end(), 0);
  unsplit_ = kernel_.gains;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    const ScenarioGraph& graph = kernel_.scenarios[s];
    const double weight = prices_.weights[s];
    offer(prices_, s);
    const Kruskal::Late late = kruskal_.run(graph, weight, offers_[s]);
    double* taken = &taken_[s * count_];
    for (const Offer& offer : offers_[s]) taken[offer.at] = offer.taken;
    const double* split = &prices_.split[s * count_];
    double paid = 0;
    for (std::size_t at = 0; at < count_; ++at) {
      votes_[at] += mobilities_[s] * taken[at];
      unsplit_[at] -= split[at];
      paid += taken[at] * split[at];
      magnitude += std::abs(split[at]);
    }
    late_gains_[s] = graph.contracted.sum.value() + late.gain;
    total.add(paid);
    total.sum.add(weight * late_gains_[s]);
    total.magnitude += weight * graph.contracted.magnitude;
    magnitude += weight * late.magnitude;
  }
  // Rounding may have left some of w_0 with no scenario; the first stage could collect it.
  for (const double rest : unsplit_) total.sum.add(std::max(0.0, rest));
  const auto additions = static_cast<double>(count_ + offers_.size() + 8);
  const double rounding =
      std::numeric_limits<double>::epsilon() * (additions * magnitude / 2 + 4 * total.magnitude);
  bound_ = total.sum.value() + rounding;
  if (bound_ < best_bound_) {
    best_bound_ = bound_;
    best_prices_ = prices_;
  }
  const double memory = std::max(kernel_.settings->least_memory, 1.0 / ++evaluations_);
  for (std::size_t at = 0; at < count_; ++at) shares_[at] += memory * (votes_[at] - shares_[at]);
  return bound_;
}

bool Lagrangian::step(double level) {
  double norm = 0;
  double overlap = 0;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    const double* taken = &taken_[s * count_];
    const double* direction = &direction_.split[s * count_];
    double own_norm = 0;
    double own_overlap = 0;
    for (std::size_t at = 0; at < count_; ++at) {
      const double slope = taken[at] - votes_[at];
      own_norm += slope * slope;
      own_overlap += slope * direction[at];
    }
    norm += mobilities_[s] * own_norm;
    overlap += mobilities_[s] * own_overlap;
  }
  if (weight_scale_ > 0) find_weight_slopes();
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    norm += weight_scale_ * weight_slopes_[s] * weight_slopes_[s];
    overlap += weight_scale_ * weight_slopes_[s] * direction_.weights[s];
  }
  if (norm < 1e-20) return false;
  double keep = kernel_.settings->deflection && overlap < 0 ? -overlap / direction_norm_ : 0;
  double deflected = norm + 2 * keep * overlap + keep * keep * direction_norm_;
  if (deflected < 1e-6 * norm) {
    keep = 0;
    deflected = norm;
  }
  direction_norm_ = deflected;
  const double length = (bound_ - level) / deflected;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    const double* taken = &taken_[s * count_];
    double* direction = &direction_.split[s * count_];
    double* split = &prices_.split[s * count_];
    const double own_length = length * mobilities_[s];
    for (std::size_t at = 0; at < count_; ++at) {
      direction[at] = taken[at] - votes_[at] + keep * direction[at];
      split[at] -= own_length * direction[at];
    }
    direction_.weights[s] = weight_slopes_[s] + keep * direction_.weights[s];
  }
  if (weight_scale_ > 0) move_weights(length);
  return true;
}

std::vector<Lagrangian::Penalty> Lagrangian::penalties() {
  std::vector<Penalty> penalties(count_);
  std::vector<double> thresholds(count_);
  RecordedTree tree;
  for (std::size_t s = 0; s < offers_.size(); ++s) {
    offer(best_prices_, s);
    tree.build(kernel_.scenarios[s], best_prices_.weights[s], offers_[s]);
    tree.thresholds(thresholds);
    for (std::size_t at = 0; at < count_; ++at) {
      const double lead = best_prices_.split[s * count_ + at] - thresholds[at];
      penalties[at].later += std::max(0.0, lead);
      penalties[at].now += std::max(0.0, -lead);
    }
  }
  return penalties;
}

}  // namespace twostage::internal::lagrangian
