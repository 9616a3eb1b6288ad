/** The solver's plan as a file. */
import { csvText, type Instance, type Result } from "#wasm/model";
import { scenarioName } from "../format.ts";
import { penaltiesIn } from "../scene/places.ts";
import { topologyOf } from "../scene/topology.ts";

/**
 * One for each edge and stage at which it is chosen, and one with no edge for each vertex whose
 * empty places cost a penalty in a scenario. Probability times weight sums to the value.
 */
function choices(instance: Instance, { first, second }: Result) {
  const { ids, ends, labels } = topologyOf(instance);
  const when = (scenario: number | null) => ({
    stage: scenario === null ? "first" : "second",
    scenario: scenario === null ? null : scenarioName(instance, scenario),
    probability: scenario === null ? 1 : instance.scenarios[scenario]!.probability,
  });
  const penalties = (scenario: number) =>
    penaltiesIn(instance, { first, second }, scenario).map(({ vertex, weight }) => ({
      ...when(scenario),
      edge: null,
      u: ids[vertex]!,
      v: null,
      weight,
      u_label: labels[vertex]!,
      v_label: null,
    }));
  const choice = (edge: number, scenario: number | null) => {
    const { u, v, first, second } = instance.edges[edge]!;
    return {
      ...when(scenario),
      edge,
      u,
      v,
      weight: scenario === null ? first : second[scenario]!,
      u_label: labels[ends[edge]![0]]!,
      v_label: labels[ends[edge]![1]]!,
    };
  };
  return [
    ...first.map((edge) => choice(edge, null)),
    ...second.flatMap((edges, s) => [...edges.map((edge) => choice(edge, s)), ...penalties(s)]),
  ];
}

/** New ones go last, for scripts that read these by position. */
const COLUMNS = [
  "stage",
  "scenario",
  "probability",
  "edge",
  "u",
  "v",
  "weight",
  "u_label",
  "v_label",
] as const;

export function planCsv(instance: Instance, result: Result): string {
  const rows = choices(instance, result).map((row) => COLUMNS.map((column) => row[column]));
  return csvText([COLUMNS, ...rows]);
}

/** The API's result, with what was asked before it and the edges by name after it. */
export function planJson(instance: Instance, result: Result, asked: object): string {
  const head = {
    format: "twostage-plan/1",
    instance: instance.name ?? null,
    problem: instance.problem,
    sense: instance.sense ?? "max",
    ...asked,
    ...result,
  };
  const fields = Object.entries(head)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const rows = choices(instance, result).map((row) => `\n    ${JSON.stringify(row)}`);
  return `{\n${fields.join("")}  "choices": [${rows.join(",")}\n  ]\n}\n`;
}
