/** CPLEX's LP format. */
import type { Instance } from "../../types.ts";
import { extensiveForm } from "./extensive-form.ts";

/** Five to a line, as some solvers read no more than 255 characters of one. */
function wrap(words: string[]): string {
  return words.map((word, at) => (at > 0 && at % 5 === 0 ? `\n   ${word}` : ` ${word}`)).join("");
}

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${name}`;
}

export function writeLp(instance: Instance): string {
  const { comments, columns, rows, minimize } = extensiveForm(instance);
  const binaries = columns.filter(({ binary }) => binary);
  const constraints = rows.map(({ name, terms, relation, limit }) => {
    const words: string[] = [];
    for (let at = 0; at < terms.length; at += 2) {
      words.push(term(terms[at + 1], columns[terms[at]].name));
    }
    return ` ${name}:${wrap(words)} ${relation} ${limit}`;
  });
  return [
    ...comments.map((comment) => `\\ ${comment}`),
    minimize ? "Minimize" : "Maximize",
    ` value:${wrap(binaries.map(({ cost, name }) => term(cost, name)))}`,
    "Subject To",
    ...constraints,
    "Binary",
    wrap(binaries.map(({ name }) => name)),
    "End\n",
  ].join("\n");
}
