#pragma once

#include <string>
#include <vector>

#include "twostage/instance.hpp"

// How messages name numbers, vertices and edges.
namespace twostage::internal {

std::string number_text(double number);

/// The vertex's name in quotes, or its index if it has none.
std::string vertex_text(const InstanceData& data, int vertex);

/// Likewise for a scenario.
std::string scenario_text(const InstanceData& data, int scenario);

/// Such as: "a", "b" and "c". A long list ends in "and 4 more".
std::string list_text(const InstanceData& data, const std::vector<int>& items,
                      std::string (*item_text)(const InstanceData&, int));

/// Such as: edge 3 ("a"–"b").
std::string edge_text(const InstanceData& data, int edge);

/// Throws Error "invalid-option" unless `holds`: "<option> must be <requirement>, not <value>."
void require_option(bool holds, const char* option, const char* requirement, double value);

}  // namespace twostage::internal
