#include "teaching/vary.hpp"

#include <cmath>
#include <utility>

#include "model/gains.hpp"
#include "model/random.hpp"
#include "model/wording.hpp"

namespace twostage::internal {
namespace {

double varied_weight(double weight, double share, Random& random) {
  // The slack keeps an end such as 5 + 0.2 × 5 in, however its product was rounded.
  const double reach = share * std::abs(weight) * (1 + 1e-9);
  if (!is_available(weight) || reach < 1e-20 || reach < 1e-12 * std::abs(weight)) return weight;
  // The step is up / down. A tenth is no double, but dividing by ten rounds as typing does.
  double up = 1;
  double down = 1;
  while (10 * up <= reach) up *= 10;
  while (reach * down < 1) down *= 10;
  const double low = std::ceil((weight - reach) * down / up);
  const double high = std::floor((weight + reach) * down / up);
  return (low + random.below(static_cast<int>(high - low) + 1)) * up / down + 0.0;
}

}  // namespace

Instance varied(const Instance& instance, double share, std::uint64_t seed) {
  require_option(share >= 0 && share <= 1, "The share", "from 0 to 1", share);
  Random random(seed);
  InstanceData data = instance.data();
  for (double& weight : data.first) weight = varied_weight(weight, share, random);
  for (double& weight : data.second) weight = varied_weight(weight, share, random);
  return Instance(std::move(data));
}

}  // namespace twostage::internal
