#pragma once

#include <string>

#include "twostage/instance.hpp"

// How messages name numbers, vertices and edges.
namespace twostage::internal {

std::string number_text(double number);

/// The vertex's name in quotes, or its index if it has none.
std::string vertex_text(const InstanceData& data, int vertex);

/// Such as: edge 3 ("a"–"b").
std::string edge_text(const InstanceData& data, int edge);

/// Throws Error "invalid-option" unless `holds`: "<option> must be <requirement>, not <value>."
void require_option(bool holds, const char* option, const char* requirement, double value);

}  // namespace twostage::internal
