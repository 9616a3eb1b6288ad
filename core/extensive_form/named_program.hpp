#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace twostage::internal {

/// A mixed-integer program, for a general solver. No name in it holds a user's text.
class NamedProgram {
 public:
  enum class Domain : std::uint8_t { binary, non_negative, free };
  enum class Relation : std::uint8_t { at_most, equal };

  struct Term {
    int column;
    double coefficient;
  };
  using Terms = std::vector<Term>;

  struct Column {
    std::string name;
    double cost;
    Domain domain;
  };

  struct Row {
    std::string name;
    Terms terms;
    Relation relation;
    double limit;
  };

  /// Returns the column's index.
  int add_column(std::string name, Domain domain, double cost = 0);

  /// The file formats have no empty sum, so a row without terms gets 0 times column 0.
  void add_row(std::string name, Terms terms, Relation relation, double limit);

  const std::vector<Column>& columns() const { return columns_; }
  const std::vector<Row>& rows() const { return rows_; }

 private:
  std::vector<Column> columns_;
  std::vector<Row> rows_;
};

/// Such as "y3_0", for edge or vertex 3 in scenario 0.
std::string indexed_name(const char* stem, int index, int scenario);

}  // namespace twostage::internal
