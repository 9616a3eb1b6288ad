/** CPLEX's LP format. */
import { inObjective, type Program } from "./program.ts";

/** Five to a line, as some solvers read no more than 255 characters of one. */
function wrap(words: string[]): string {
  return words.map((word, at) => (at > 0 && at % 5 === 0 ? `\n   ${word}` : ` ${word}`)).join("");
}

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${name}`;
}

export function writeLp({ comments, columns, rows, minimize, eachTerm }: Program): string {
  const objective = columns.filter(inObjective).map(({ cost, name }) => term(cost, name));
  const namesIn = (domain: string) =>
    columns.flatMap((it) => (it.domain === domain ? it.name : []));
  const free = namesIn("free");
  const constraints = rows.map(({ name, relation, limit }, row) => {
    const words: string[] = [];
    eachTerm(row, (column, coefficient) => words.push(term(coefficient, columns[column].name)));
    return ` ${name}:${wrap(words)} ${relation} ${limit}`;
  });
  return [
    ...comments.map((comment) => `\\ ${comment}`),
    minimize ? "Minimize" : "Maximize",
    ` value:${wrap(objective)}`,
    "Subject To",
    ...constraints,
    ...(free.length > 0 ? ["Bounds", ...free.map((name) => ` ${name} free`)] : []),
    "Binary",
    wrap(namesIn("binary")),
    "End\n",
  ].join("\n");
}
