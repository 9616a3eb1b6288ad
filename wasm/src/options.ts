/** Checks the types of callers' options and packs them. Their ranges are the engine's to check. */
import { FAMILIES, usualSense } from "./families.ts";
import { isFields } from "./formats/check.ts";
import { packGraph, toArray } from "./marshal.ts";
import { Options, readOptions, refuseOption } from "./option-reader.ts";
import { ALGORITHMS, PROBABILITIES, SENSES, WEIGHTS } from "./packed.ts";
import { PROBLEM_IDS } from "./problems.ts";
import type { PackedGenerateOptions, PackedGraph, PackedSolveOptions } from "./packed.ts";
import type { SolveOptions } from "./types.ts";

/** A trace keeps this many steps. */
const TRACE_STEPS = 2000;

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
  if (typeof report !== "function") refuseOption("onProgress", "a function", report);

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

export function packEdgeIndices(value: unknown): Int32Array {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value)) {
    refuseOption("The first stage", "a list of edge indices", value);
  }
  return Int32Array.from(value as unknown[], (edge, position) =>
    typeof edge === "number" && (edge | 0) === edge
      ? edge
      : refuseOption(`first[${position}]`, "the index of an edge", edge),
  );
}
