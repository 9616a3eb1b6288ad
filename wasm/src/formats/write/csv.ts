/** The wide form. What has no column follows the table, in comments that start with "# @". */
import type { Instance } from "../../types.ts";
import { vertexIds } from "../check.ts";
import { caseKey, guard } from "../names.ts";
import { csvRow, quote, type CsvCell } from "./cells.ts";

function directive(key: string, ...values: (string | number | undefined)[]): string {
  while (values.length > 0 && values.at(-1) === undefined) values.pop();
  const cells = values.map((value): CsvCell =>
    typeof value === "string" ? quote(guard(value)) : value,
  );
  return `${[`# @${key}`, ...cells].join(",")}\n`;
}

export function writeCsv(instance: Instance): string {
  const { problem, scenarios, vertices, edges } = instance;
  const ids = vertexIds(instance);
  const cells = new Map(ids.map((id) => [id, quote(guard(id))]));
  const headings = scenarios.map(({ name, probability }) =>
    quote(`${guard(name)} (${probability})`),
  );
  return [
    `u,v,first,${headings.join(",")}\n`,
    ...edges.map(
      ({ u, v, first, second }) => `${cells.get(u)},${cells.get(v)},${csvRow([first, ...second])}`,
    ),
    problem === "matching" ? "" : directive("problem", problem),
    ...(["sense", "name", "description"] as const).map((key) =>
      instance[key] === undefined ? "" : directive(key, instance[key]),
    ),
    new Set(ids.map(caseKey)).size < ids.length ? directive("case", "sensitive") : "",
    vertices?.length === 0 ? directive("vertex") : "",
    ...(vertices ?? []).map(({ id, x, y, label }) => directive("vertex", id, x, y, label)),
  ].join("");
}
