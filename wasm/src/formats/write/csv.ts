/** The wide form. What has no column follows the table, in comments that start with "# @". */
import type { Edge, Instance, Scenario, Weight } from "../../types.ts";
import { vertexIds } from "../check.ts";
import { caseKey, guard } from "../names.ts";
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
    ...(vertices ?? []).map(({ id, x, y, label, required }) =>
      directive("vertex", id, x, y, label, need(required)),
    ),
  ];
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
    ...directivesOf(instance, ids),
  ].join("");
}
