/** The instance as one mixed-integer program, which the LP and MPS writers spell out. */
import type { Instance } from "../../types.ts";
import { vertexIds } from "../check.ts";
import { tooLarge } from "../limits.ts";
import { escapeUnit } from "../names.ts";

/** Beyond this the text would not fit in a string. */
const MOST_TERMS = 8_000_000;
/** Up to this product of vertices, edges and scenarios, a tree gets a flow for each vertex. */
const MOST_FLOWS = 100_000;

/** Every variable is at least 0. No name holds a user's text. */
export class Program {
  readonly comments: string[] = [];
  readonly columns: { name: string; cost: number; binary: boolean }[] = [];
  /** `terms` alternates columns and their coefficients. */
  readonly rows: { name: string; terms: number[]; relation: "<=" | "="; limit: number }[] = [];

  constructor(readonly minimize: boolean) {}

  column(name: string, cost = 0, binary = false): number {
    return this.columns.push({ name, cost, binary }) - 1;
  }

  row(name: string, terms: number[], relation: "<=" | "=", limit: number): void {
    this.rows.push({ name, terms: terms.length > 0 ? terms : [0, 0], relation, limit });
  }
}

/** An edge that is no loop, with its ends as numbers. */
interface Link {
  index: number;
  u: number;
  v: number;
}

/** One scenario, with the columns that choose each link now and later. */
interface Stage {
  scenario: number;
  vertices: number;
  links: Link[];
  now: number[];
  later: number[];
}

const lists = (length: number) => Array.from({ length }, (): number[] => []);

function addMatching(program: Program, { scenario, vertices, links, now, later }: Stage): void {
  const meeting = lists(vertices);
  links.forEach(({ u, v }, at) => {
    for (const end of [u, v]) meeting[end].push(now[at], 1, later[at], 1);
  });
  meeting.forEach((terms, vertex) => {
    if (terms.length > 0) program.row(`match${vertex}_${scenario}`, terms, "<=", 1);
  });
}

/**
 * The chosen edges point away from vertex 0, one into every other vertex, and carry a unit of flow
 * to each. With a flow for each vertex a scenario's relaxation is exact; one shared flow is weaker,
 * but grows only with the number of edges.
 */
function addTree(program: Program, stage: Stage, flowEach: boolean): void {
  const { scenario, vertices, links, now, later } = stage;
  const entering = lists(vertices);
  const arcs = links.flatMap(({ index, u, v }, at) => {
    const both = [
      { from: u, to: v, name: `${index}a_${scenario}` },
      { from: v, to: u, name: `${index}b_${scenario}` },
    ]
      .filter(({ to }) => to !== 0)
      .map((arc) => ({ ...arc, column: program.column(`z${arc.name}`, 0, !flowEach) }));
    for (const { to, column } of both) entering[to].push(column, 1);
    const terms = [now[at], 1, later[at], 1, ...both.flatMap(({ column }) => [column, -1])];
    program.row(`point${index}_${scenario}`, terms, "=", 0);
    return both;
  });
  for (let vertex = 1; vertex < vertices; vertex++) {
    program.row(`enter${vertex}_${scenario}`, entering[vertex], "=", 1);
  }

  const addFlow = (suffix: string, capacity: number, demand: (vertex: number) => number) => {
    const balances = lists(vertices);
    for (const { from, to, name, column } of arcs) {
      const flow = program.column(`f${name}${suffix}`);
      program.row(`carry${name}${suffix}`, [flow, 1, column, -capacity], "<=", 0);
      balances[from].push(flow, -1);
      balances[to].push(flow, 1);
    }
    for (let vertex = 1; vertex < vertices; vertex++) {
      program.row(`flow${vertex}_${scenario}${suffix}`, balances[vertex], "=", demand(vertex));
    }
  };
  if (!flowEach) return addFlow("", vertices - 1, () => 1);
  for (let target = 1; target < vertices; target++) {
    addFlow(`_${target}`, 1, (vertex) => Number(vertex === target));
  }
}

/** For a comment: printable ASCII, and short enough for any solver's longest line. */
function quoted(name: string): string {
  const text = JSON.stringify(name).replace(/[^ -~]/g, escapeUnit);
  return text.length > 90 ? `${text.slice(0, 86)}..."` : text;
}

export function extensiveForm(instance: Instance): Program {
  const { edges, scenarios } = instance;
  const ids = vertexIds(instance);
  const numbers = new Map(ids.map((id, number) => [id, number]));
  const links = edges
    .map(({ u, v }, index) => ({ index, u: numbers.get(u)!, v: numbers.get(v)! }))
    .filter(({ u, v }) => u !== v);
  const tree = instance.problem === "spanning-tree";
  const size = Math.max(ids.length, links.length) * scenarios.length;
  if (size * (tree ? 14 : 4) > MOST_TERMS) {
    throw tooLarge("The extensive form would be over the limit of 8 million coefficients.");
  }

  const program = new Program(instance.sense === "min");
  const { comments } = program;
  comments.push(`Two-stage stochastic ${instance.problem.replace("-", " ")}, extensive form`);
  if (instance.name) comments.push(`Instance ${quoted(instance.name)}`);
  comments.push("xE = 1: edge E is chosen now. yE_S = 1: it is chosen later, in scenario S.");
  scenarios.forEach(({ name, probability }, s) =>
    comments.push(`Scenario ${s}: ${quoted(name)}, probability ${probability}`),
  );
  edges.forEach(({ u, v }, index) => comments.push(`Edge ${index}: ${quoted(u)} ${quoted(v)}`));

  const now = links.map(({ index }) => program.column(`x${index}`, edges[index].first, true));
  scenarios.forEach(({ probability }, scenario) => {
    const later = links.map(({ index }) =>
      program.column(`y${index}_${scenario}`, probability * edges[index].second[scenario], true),
    );
    const stage = { scenario, vertices: ids.length, links, now, later };
    if (tree) addTree(program, stage, ids.length * size <= MOST_FLOWS);
    else addMatching(program, stage);
  });
  // Solvers refuse a program with no variable or no constraint.
  if (links.length === 0) {
    program.row("nothing", [program.column("unused", 0, true), 1], "=", 0);
  }
  return program;
}
