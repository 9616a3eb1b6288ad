/** The extensive form as the engine gives it, for the LP and MPS writers to spell out. */
import { PROBLEMS } from "../../problems.ts";
import type { Instance, Risk } from "../../types.ts";
import { escapeUnit } from "../names.ts";

/** In the order of the C++ enumerations. */
const DOMAINS = ["binary", "non-negative", "free"] as const;
const RELATIONS = ["<=", "="] as const;

/** Names are parted by spaces. The terms of row r are those from starts[r] to starts[r + 1]. */
export interface PackedProgram {
  columns: { names: string; costs: Float64Array; domains: Int32Array };
  rows: {
    names: string;
    relations: Int32Array;
    limits: Float64Array;
    starts: Int32Array;
    columns: Int32Array;
    coefficients: Float64Array;
  };
}

export interface Program {
  /** The only place for users' names. */
  comments: string[];
  minimize: boolean;
  columns: { name: string; cost: number; domain: (typeof DOMAINS)[number] }[];
  rows: { name: string; relation: (typeof RELATIONS)[number]; limit: number }[];
  eachTerm(row: number, visit: (column: number, coefficient: number) => void): void;
}

/** For a comment: printable ASCII, and short enough for any solver's longest line. */
function quoted(name: string): string {
  const text = JSON.stringify(name).replace(/[^ -~]/g, escapeUnit);
  return text.length > 90 ? `${text.slice(0, 86)}..."` : text;
}

function riskComments({ tail, weight = 1 }: Risk): string[] {
  if (tail === 1 || weight === 0) return [];
  return [
    `The objective gives weight ${weight} to the mean of the worst ${tail} of the outcomes.`,
    "t is where that tail starts, after the first stage. dS is how far scenario S lies within it.",
  ];
}

function commentsOn(instance: Instance, risk?: Risk): string[] {
  const { name, problem, scenarios, edges, vertices = [] } = instance;
  const priced = vertices.flatMap(({ id, penalty }, index) =>
    penalty === undefined || PROBLEMS[problem].shape === "tree"
      ? []
      : [`Vertex ${index}: ${quoted(id)}`],
  );
  return [
    `Two-stage stochastic ${PROBLEMS[problem].noun}, extensive form`,
    ...(name ? [`Instance ${quoted(name)}`] : []),
    "xE = 1: edge E is chosen now. yE_S = 1: it is chosen later, in scenario S.",
    ...(priced.length ? ["zV_S: the places of vertex V that stay empty in scenario S."] : []),
    ...(risk ? riskComments(risk) : []),
    ...scenarios.map((it, s) => `Scenario ${s}: ${quoted(it.name)}, probability ${it.probability}`),
    ...edges.map(({ u, v }, index) => `Edge ${index}: ${quoted(u)} ${quoted(v)}`),
    ...priced,
  ];
}

export function unpackProgram(
  instance: Instance,
  risk: Risk | undefined,
  { columns, rows }: PackedProgram,
): Program {
  return {
    comments: commentsOn(instance, risk),
    minimize: instance.sense === "min",
    columns: columns.names.split(" ").map((name, at) => ({
      name,
      cost: columns.costs[at],
      domain: DOMAINS[columns.domains[at]],
    })),
    rows: rows.names.split(" ").map((name, at) => ({
      name,
      relation: RELATIONS[rows.relations[at]],
      limit: rows.limits[at],
    })),
    eachTerm(row, visit) {
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        visit(rows.columns[at], rows.coefficients[at]);
      }
    },
  };
}

/** Whether the objective lists the column. A binary is always there, so that it is declared. */
export const inObjective = ({ cost, domain }: Program["columns"][0]) =>
  domain === "binary" || cost !== 0;
