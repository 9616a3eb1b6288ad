/** Free-format MPS, with the OBJSENSE section that CPLEX, Gurobi and HiGHS read. */
import type { Instance } from "../../types.ts";
import { extensiveForm } from "./extensive-form.ts";

export function writeMps(instance: Instance): string {
  const { comments, columns, rows, minimize } = extensiveForm(instance);
  const entries = columns.map(({ cost, binary }) => (binary ? [`value ${cost}`] : []));
  for (const { name, terms } of rows) {
    for (let at = 0; at < terms.length; at += 2) {
      entries[terms[at]].push(`${name} ${terms[at + 1]}`);
    }
  }
  const section = (binary: boolean) =>
    columns.flatMap((column, at) =>
      column.binary === binary
        ? entries[at].map((entry) => `    ${column.name} ${entry}`).join("\n")
        : [],
    );
  return [
    ...comments.map((comment) => `* ${comment}`),
    "NAME twostage",
    ...(minimize ? [] : ["OBJSENSE", "    MAX"]),
    "ROWS",
    " N  value",
    ...rows.map(({ name, relation }) => ` ${relation === "=" ? "E" : "L"}  ${name}`),
    "COLUMNS",
    "    MARKER 'MARKER' 'INTORG'",
    ...section(true),
    "    MARKER 'MARKER' 'INTEND'",
    ...section(false),
    "RHS",
    ...rows.flatMap(({ name, limit }) => (limit === 0 ? [] : `    rhs ${name} ${limit}`)),
    "BOUNDS",
    ...columns.flatMap(({ name, binary }) => (binary ? ` UP bound ${name} 1` : [])),
    "ENDATA\n",
  ].join("\n");
}
