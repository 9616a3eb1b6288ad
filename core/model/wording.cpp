#include "model/wording.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

#include "twostage/error.hpp"

namespace twostage::internal {

std::string number_text(double number) {
  if (std::isnan(number)) return "NaN";
  if (std::isinf(number)) return number > 0 ? "Infinity" : "-Infinity";
  std::array<char, 32> text{};
  const int length = std::snprintf(text.data(), text.size(), "%.12g", number);
  return {text.data(), text.data() + length};
}

std::string vertex_text(const InstanceData& data, int vertex) {
  if (data.vertex_names.empty()) return std::to_string(vertex);
  return '"' + data.vertex_names[vertex] + '"';
}

std::string scenario_text(const InstanceData& data, int scenario) {
  if (data.scenario_names.empty()) return std::to_string(scenario);
  return '"' + data.scenario_names[scenario] + '"';
}

std::string list_text(const InstanceData& data, const std::vector<int>& items,
                      std::string (*item_text)(const InstanceData&, int)) {
  constexpr std::size_t most_named = 6;
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), most_named); ++i) {
    if (i > 0) text += i + 1 == items.size() ? " and " : ", ";
    text += item_text(data, items[i]);
  }
  if (items.size() <= most_named) return text;
  return text + " and " + std::to_string(items.size() - most_named) + " more";
}

std::string edge_text(const InstanceData& data, int edge) {
  const Edge& ends = data.edges[edge];
  return "edge " + std::to_string(edge) + " (" + vertex_text(data, ends.u) + "–" +
         vertex_text(data, ends.v) + ")";
}

void require_option(bool holds, const char* option, const char* requirement, double value) {
  if (holds) return;
  throw Error("invalid-option", std::string(option) + " must be " + requirement + ", not " +
                                    number_text(value) + ".");
}

}  // namespace twostage::internal
