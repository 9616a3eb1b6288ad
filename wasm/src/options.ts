/** Checks the types of callers' options and packs them. Their ranges are the engine's to check. */
import { FAMILIES, usualSense } from "./families.ts";
import { isFields } from "./formats/check.ts";
import { packGraph, toArray } from "./marshal.ts";
import { Options, readOptions, refuseOption } from "./option-reader.ts";
import { ALGORITHMS, PROBABILITIES, SENSES, WEIGHTS } from "./packed.ts";
import { PROBLEM_IDS } from "./problems.ts";
import type { PackedGenerateOptions, PackedGraph, PackedSolveOptions } from "./packed.ts";
import type { Progress, Risk } from "./types.ts";

/** A trace keeps this many steps. */
const TRACE_STEPS = 2000;

export function readRisk(options: Options): Required<Risk> | undefined {
  const risk = options.group("risk", (it) => ({
    tail: it.number("tail"),
    weight: it.number("weight") ?? 1,
  }));
  if (!risk) return undefined;
  const tail = risk.tail ?? (risk.weight === 0 ? 1 : undefined);
  if (tail === undefined) refuseOption("risk.tail", "a number between 0 and 1", tail);
  return { tail, weight: risk.weight };
}

export function readPins(options: Options): Pick<PackedSolveOptions, "take" | "avoid"> {
  const [take, avoid] = ["take", "avoid"].map((name) => {
    const edges = options.get(name);
    return edges === undefined ? undefined : packEdges(edges, name, name);
  });
  return { take, avoid };
}

/**
 * Runs a call with the caller's `onProgress`, if any, as a function that says whether to go on. What
 * that throws must not unwind through the engine, which would leak: it stops the call, and is
 * thrown again afterwards.
 */
export function withProgress<P, T>(
  report: unknown,
  run: (goOn?: (progress: P) => boolean) => T,
): T {
  if (report === undefined) return run();
  if (typeof report !== "function") refuseOption("onProgress", "a function", report);
  const thrown: unknown[] = [];
  const goOn = (progress: P) => {
    if (thrown.length > 0) return false;
    try {
      return report(progress) !== false;
    } catch (error) {
      thrown.push(error);
      return false;
    }
  };
  try {
    const answer = run(goOn);
    if (thrown.length === 0) return answer;
  } catch (error) {
    if (thrown.length === 0) throw error;
  }
  throw thrown[0];
}

/** Packs the options of a search and runs it. */
export function withSolveOptions<T>(value: unknown, run: (packed: PackedSolveOptions) => T): T {
  const { report, ...packed } = readOptions(value, (options) => ({
    algorithm: options.choice("algorithm", ALGORITHMS),
    alpha: options.number("alpha"),
    timeLimit: options.number("timeLimit"),
    gap: options.number("gap"),
    risk: readRisk(options),
    ...readPins(options),
    traceSteps: options.flag("trace") ? TRACE_STEPS : 0,
    tables: options.flag("tables"),
    report: options.get("onProgress"),
  }));
  return withProgress<Progress, T>(report, (goOn) =>
    run({
      ...packed,
      onProgress:
        goOn &&
        ((value, bound, nodes, seconds, first) =>
          goOn({ value, bound, nodes, seconds, first: toArray(first) })),
    }),
  );
}

function packSourceGraph(graph: unknown): PackedGraph | undefined {
  if (graph === undefined) return undefined;
  if (!isFields(graph)) refuseOption("graph", "an object", graph);
  const [vertices = [], edges] = readOptions(graph, (it) => [it.get("vertices"), it.get("edges")]);
  if (!Array.isArray(vertices)) refuseOption("graph.vertices", "a list", vertices);
  if (!Array.isArray(edges)) refuseOption("graph.edges", "a list", edges);
  const id = (value: unknown, place: string) =>
    typeof value === "string" || Number.isFinite(value)
      ? String(value)
      : refuseOption(place, "text or a number", value);
  return packGraph(
    Array.from(vertices, (vertex, index) => id(vertex, `graph.vertices[${index}]`)),
    Array.from(edges, (edge: unknown, index) => {
      const place = `graph.edges[${index}]`;
      if (!Array.isArray(edge) || edge.length !== 2)
        refuseOption(place, "a pair of vertices", edge);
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
    degree: options.count("degree"),
    weights: options.choice("weights", WEIGHTS),
    unavailable: options.number("unavailable"),
    maxWeight: options.count("maxWeight"),
    probabilities: options.choice("probabilities", PROBABILITIES),
    problem: options.choice("problem", PROBLEM_IDS),
    sense: options.choice("sense", SENSES),
    epsilon: options.number("epsilon"),
    graph: packSourceGraph(options.get("graph")),
  };
  options.refuseOthers("all");
  const problem = packed.problem === undefined ? undefined : PROBLEM_IDS[packed.problem];
  packed.sense ??= SENSES.indexOf(usualSense(FAMILIES[packed.family], problem));
  return packed;
}

export const packEdgeIndices = (value: unknown) => packEdges(value, "The first stage", "first");

function packEdges(value: unknown, title: string, name: string): Int32Array {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value)) {
    refuseOption(title, "a list of edge indices", value);
  }
  return Int32Array.from(value as unknown[], (edge, position) =>
    typeof edge === "number" && (edge | 0) === edge
      ? edge
      : refuseOption(`${name}[${position}]`, "the index of an edge", edge),
  );
}
