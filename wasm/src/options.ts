/** Checks the types of callers' options and packs them. Their ranges are the engine's to check. */
import { TwoStageError } from "./error.ts";
import { isFields, type Fields } from "./formats/check.ts";
import { meantAs, show } from "./formats/words.ts";
import { packGraph, toArray } from "./marshal.ts";
import { ALGORITHMS, FAMILIES, PROBLEMS, SENSES, WEIGHTS } from "./packed.ts";
import type { PackedGenerateOptions, PackedGraph, PackedSolveOptions } from "./packed.ts";
import type { SolveOptions } from "./types.ts";

/** A trace keeps this many steps. */
const TRACE_STEPS = 2000;
const LARGEST_INT = 2 ** 31 - 1;

function refuse(name: string, expected: string, found: unknown): never {
  const cause = found === undefined ? "but it is missing" : `not ${show(found)}`;
  throw new TwoStageError("invalid-option", `${name} must be ${expected}, ${cause}.`);
}

/** Reads an options object. An option that is null or undefined is not given. */
export class Options {
  private readonly fields: Fields;
  private readonly known: string[] = [];

  constructor(value: unknown) {
    const fields = value ?? {};
    this.fields = isFields(fields) ? fields : refuse("The options", "an object", value);
  }

  get(name: string): unknown {
    this.known.push(name);
    return this.fields[name] ?? undefined;
  }

  number(name: string): number | undefined {
    const value = this.get(name);
    return value === undefined || typeof value === "number"
      ? value
      : refuse(name, "a number", value);
  }

  /** A whole number that fits the engine's `int`. */
  count(name: string): number | undefined {
    const value = this.number(name);
    if (value === undefined) return undefined;
    if (value > LARGEST_INT) {
      throw new TwoStageError("too-large", `${name} is ${value}, far beyond the limits.`);
    }
    return Number.isInteger(value) && value >= 0 ? value : refuse(name, "a whole number", value);
  }

  seed(): number {
    const seed = this.number("seed") ?? 1;
    return Number.isSafeInteger(seed) ? seed : refuse("seed", "a whole number below 2^53", seed);
  }

  flag(name: string): boolean {
    const value = this.get(name) ?? false;
    return typeof value === "boolean" ? value : refuse(name, "true or false", value);
  }

  /** The index of the option among its choices. */
  choice(name: string, choices: readonly string[], fallback?: "required"): number | undefined {
    const value = this.get(name);
    if (value === undefined && !fallback) return undefined;
    const index = choices.indexOf(value as string);
    return index >= 0 ? index : refuse(name, `one of ${choices.join(", ")}`, value);
  }

  /** Refuses the options that nothing has asked for: all of them, or those that look misspelt. */
  refuseOthers(which: "all" | "misspelt"): void {
    for (const name of Object.keys(this.fields)) {
      if (this.known.includes(name) || this.fields[name] == null) continue;
      const meant = meantAs(name, this.known);
      if (!meant && which === "misspelt") continue;
      const help = meant ? `did you mean "${meant}"?` : `there are ${this.known.join(", ")}.`;
      throw new TwoStageError("invalid-option", `There is no option ${show(name)}; ${help}`);
    }
  }
}

/**
 * Packs the options of a search and runs it. What `onProgress` throws must not unwind through the
 * engine, which would leak: it stops the search, and is thrown again afterwards.
 */
export function withSolveOptions<T>(value: unknown, run: (packed: PackedSolveOptions) => T): T {
  const options = new Options(value);
  const packed: PackedSolveOptions = {
    algorithm: options.choice("algorithm", ALGORITHMS),
    alpha: options.number("alpha"),
    timeLimit: options.number("timeLimit"),
    gap: options.number("gap"),
    traceSteps: options.flag("trace") ? TRACE_STEPS : 0,
    tables: options.flag("tables"),
  };
  const report = options.get("onProgress") as SolveOptions["onProgress"];
  options.refuseOthers("misspelt");
  if (report === undefined) return run(packed);
  if (typeof report !== "function") refuse("onProgress", "a function", report);

  const thrown: unknown[] = [];
  packed.onProgress = (value, bound, nodes, seconds, first) => {
    if (thrown.length > 0) return false;
    try {
      return report({ value, bound, nodes, seconds, first: toArray(first) }) !== false;
    } catch (error) {
      thrown.push(error);
      return false;
    }
  };
  const answer = run(packed);
  if (thrown.length > 0) throw thrown[0];
  return answer;
}

function packSourceGraph(graph: unknown): PackedGraph | undefined {
  if (graph === undefined) return undefined;
  const { vertices = [], edges } = isFields(graph) ? graph : refuse("graph", "an object", graph);
  if (!Array.isArray(vertices)) refuse("graph.vertices", "a list", vertices);
  if (!Array.isArray(edges)) refuse("graph.edges", "a list", edges);
  const id = (value: unknown, place: string) =>
    typeof value === "string" || Number.isFinite(value)
      ? String(value)
      : refuse(place, "text or a number", value);
  return packGraph(
    Array.from(vertices, (vertex, index) => id(vertex, `graph.vertices[${index}]`)),
    Array.from(edges, (edge: unknown, index) => {
      const place = `graph.edges[${index}]`;
      if (!Array.isArray(edge) || edge.length !== 2) refuse(place, "a pair of vertices", edge);
      return { u: id(edge[0], `${place}[0]`), v: id(edge[1], `${place}[1]`) };
    }),
  );
}

export function packGenerateOptions(value: unknown): PackedGenerateOptions {
  const options = new Options(value);
  const packed = {
    family: options.choice("family", FAMILIES, "required") as number,
    seed: options.seed(),
    size: options.count("size"),
    scenarios: options.count("scenarios"),
    correlated: options.flag("correlated"),
    density: options.number("density"),
    rows: options.count("rows"),
    columns: options.count("columns"),
    weights: options.choice("weights", WEIGHTS),
    problem: options.choice("problem", PROBLEMS),
    sense: options.choice("sense", SENSES),
    epsilon: options.number("epsilon"),
    graph: packSourceGraph(options.get("graph")),
  };
  options.refuseOthers("all");
  return packed;
}

export function packEdgeIndices(value: unknown): Int32Array {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value)) {
    refuse("The first stage", "a list of edge indices", value);
  }
  return Int32Array.from(value as unknown[], (edge, position) =>
    typeof edge === "number" && (edge | 0) === edge
      ? edge
      : refuse(`first[${position}]`, "the index of an edge", edge),
  );
}
