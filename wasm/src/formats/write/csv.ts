/** The wide form. What has no column follows the table, in comments that start with "# @". */
import type { Edge, Instance, Scenario, Weight } from "../../types.ts";
import { vertexIds } from "../check.ts";
import { caseKey, guard, lookalikeKey } from "../names.ts";
import { isMissing } from "../numbers.ts";
import { penaltyCell } from "../terms.ts";
import { quote, type CsvCell } from "./cells.ts";

export function directive(key: string, ...values: (string | number | undefined)[]): string {
  while (values.length > 0 && values.at(-1) === undefined) values.pop();
  const cells = values.map((value): CsvCell =>
    typeof value === "string" ? quote(guard(value)) : value,
  );
  return `${[`# @${key}`, ...cells].join(",")}\n`;
}

/** A dash, which no spreadsheet takes for a formula, stands for an unavailable weight. */
export const weightCell = (weight: Weight) => weight ?? "-";

export const scenarioHeading = ({ name, probability }: Scenario) =>
  quote(`${guard(name)} (${probability})`);

/** The lines for all that a table has no cell for. */
export function directivesOf(instance: Instance, ids: string[]): string[] {
  const { problem, vertices } = instance;
  const need = (required?: boolean) =>
    required === undefined ? undefined : required ? "required" : "optional";
  return [
    problem === "matching" ? "" : directive("problem", problem),
    ...(["sense", "name", "description"] as const).map((key) =>
      instance[key] === undefined ? "" : directive(key, instance[key]),
    ),
    new Set(ids.map(caseKey)).size < ids.length ? directive("case", "sensitive") : "",
    vertices?.length === 0 ? directive("vertex") : "",
    ...(vertices ?? []).map(({ id, x, y, label, required, capacity, penalty }) =>
      directive("vertex", id, x, y, label, need(required), capacity, penaltyCell(penalty)),
    ),
  ];
}

/** Whether the table has something of which reading warns, since it may be a slip in typing. */
function hasOddities(edges: readonly Edge[], ids: string[]): boolean {
  const numbers = new Map(ids.map((id, at) => [id, at]));
  const pairs = Float64Array.from(edges, ({ u, v }) => {
    const [a, b] = [numbers.get(u)!, numbers.get(v)!];
    return Math.min(a, b) * ids.length + Math.max(a, b);
  });
  return (
    edges.length === 0 ||
    edges.some(({ u, v, first, second }) => u === v || first === null || second.includes(null)) ||
    pairs.sort().some((pair, at) => pair === pairs[at - 1]) ||
    ids.some(isMissing) ||
    new Set(ids.map(lookalikeKey)).size < ids.length
  );
}

export function writeCsv(instance: Instance): string {
  const { scenarios, edges } = instance;
  const ids = vertexIds(instance);
  const cells = new Map(ids.map((id) => [id, quote(guard(id))]));
  const row = ({ u, v, first, second }: Edge) =>
    `${cells.get(u)},${cells.get(v)},${[first, ...second].map(weightCell).join(",")}\n`;
  return [
    `u,v,first,${scenarios.map(scenarioHeading).join(",")}\n`,
    ...edges.map(row),
    hasOddities(edges, ids) ? directive("written", "twostage") : "",
    ...directivesOf(instance, ids),
  ].join("");
}
