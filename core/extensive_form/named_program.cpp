#include "extensive_form/named_program.hpp"

#include <utility>

namespace twostage::internal {

int NamedProgram::add_column(std::string name, Domain domain, double cost) {
  columns_.push_back({std::move(name), cost, domain});
  return static_cast<int>(columns_.size()) - 1;
}

void NamedProgram::add_row(std::string name, Terms terms, Relation relation, double limit) {
  if (terms.empty()) terms.push_back({0, 0});
  rows_.push_back({std::move(name), std::move(terms), relation, limit});
}

std::string indexed_name(const char* stem, int index, int scenario) {
  return stem + std::to_string(index) + "_" + std::to_string(scenario);
}

}  // namespace twostage::internal
