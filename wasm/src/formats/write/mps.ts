/** Free-format MPS. The format itself knows only minima, so a maximum has two forms. */
import { inObjective, type Program } from "./program.ts";

/** What a maximum in the form `mps` needs saying, in the file and wherever one is written. */
export const OBJSENSE_ADVICE = [
  "This is a maximum. CBC ignores OBJSENSE and would minimise, so run: cbc FILE -max -solve",
  "GLPK refuses OBJSENSE. The formats mps-min and lp suit every solver.",
];

/** A maximum has the OBJSENSE section that CPLEX, Gurobi and HiGHS read. */
export function writeMps(program: Program): string {
  const { comments, minimize } = program;
  return spell(minimize ? program : { ...program, comments: [...OBJSENSE_ADVICE, ...comments] });
}

/** A maximum is written as the minimum of its negative. */
export function writeMpsMinimum(program: Program): string {
  if (program.minimize) return spell(program);
  return spell({
    ...program,
    comments: ["The objective is negated: the maximum is minus the optimum.", ...program.comments],
    columns: program.columns.map((column) => ({ ...column, cost: -column.cost })),
    minimize: true,
  });
}

function spell({ comments, columns, rows, minimize, eachTerm }: Program): string {
  const entries = columns.map((column) => (inObjective(column) ? [`value ${column.cost}`] : []));
  rows.forEach(({ name }, row) =>
    eachTerm(row, (column, coefficient) => entries[column].push(`${name} ${coefficient}`)),
  );
  const section = (binary: boolean) =>
    columns.flatMap(({ name, domain }, at) =>
      (domain === "binary") === binary
        ? entries[at].map((entry) => `    ${name} ${entry}`).join("\n")
        : [],
    );
  const bound = ({ name, domain }: Program["columns"][0]) =>
    ({ binary: ` UP bound ${name} 1`, free: ` FR bound ${name}`, "non-negative": [] })[domain];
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
    ...columns.flatMap(bound),
    "ENDATA\n",
  ].join("\n");
}
