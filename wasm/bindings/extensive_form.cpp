#include "extensive_form/extensive_form.hpp"

#include "marshal.hpp"

namespace twostage::bindings {
namespace {

using internal::NamedProgram;

/// One string, since many are slow to cross.
template <class Items>
std::string joined_names(const Items& items) {
  std::string names;
  for (const auto& item : items) {
    if (!names.empty()) names += ' ';
    names += item.name;
  }
  return names;
}

val write_columns(const std::vector<NamedProgram::Column>& columns) {
  std::vector<double> costs;
  std::vector<int> domains;
  for (const NamedProgram::Column& column : columns) {
    costs.push_back(column.cost);
    domains.push_back(static_cast<int>(column.domain));
  }
  val written = val::object();
  written.set("names", joined_names(columns));
  written.set("costs", typed_array(costs));
  written.set("domains", typed_array(domains));
  return written;
}

val write_rows(const std::vector<NamedProgram::Row>& rows) {
  std::vector<int> relations;
  std::vector<double> limits;
  std::vector<int> starts{0};
  std::vector<int> columns;
  std::vector<double> coefficients;
  for (const NamedProgram::Row& row : rows) {
    relations.push_back(static_cast<int>(row.relation));
    limits.push_back(row.limit);
    for (const NamedProgram::Term& term : row.terms) {
      columns.push_back(term.column);
      coefficients.push_back(term.coefficient);
    }
    starts.push_back(static_cast<int>(columns.size()));
  }
  val written = val::object();
  written.set("names", joined_names(rows));
  written.set("relations", typed_array(relations));
  written.set("limits", typed_array(limits));
  written.set("starts", typed_array(starts));
  written.set("columns", typed_array(columns));
  written.set("coefficients", typed_array(coefficients));
  return written;
}

val extensive_form_packed(const val& packed, const val& options) {
  return guarded([&] {
    const SolveOptions read = read_solve_options(options);
    const NamedProgram program =
        internal::extensive_form(read_instance_data(packed), read.risk, read.take, read.avoid);
    val written = val::object();
    written.set("columns", write_columns(program.columns()));
    written.set("rows", write_rows(program.rows()));
    return written;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(extensive_form) {
  emscripten::function("extensiveForm", &extensive_form_packed);
}

}  // namespace twostage::bindings
