import { TwoStageError } from "../error.ts";
import { PROBABILITY_TOLERANCE, totalProbability } from "../probabilities.ts";
import { isProblem, PROBLEM_IDS, PROBLEMS } from "../problems.ts";
import type { Edge, Instance, Problem, Scenario, Vertex } from "../types.ts";
import { checkVertices, checkWeights, LIMITS } from "./limits.ts";
import { choices, meantAs, show } from "./words.ts";

export type Path = (string | number)[];
export type Fields = Record<string, unknown>;

/** Says where in a file the value at a path stands, as "line 3, column 7". */
export type Locate = (path: Path) => string;

export const KEYS = {
  instance: ["format", "name", "description", "problem", "sense", "scenarios", "vertices", "edges"],
  scenarios: ["name", "probability"],
  vertices: ["id", "label", "x", "y", "required", "capacity", "penalty"],
  edges: ["u", "v", "first", "second"],
} as const;

/** Other words for `sense`. To ignore one would solve the opposite problem. */
const SENSE_WORDS = /^(objective|direction|goal|(min|max)(imi[sz]e|imum)?)$/i;

export const NO_MINIMUM =
  'a plain matching is always maximised, since its minimum leaves everyone out. For "min", ' +
  'ask for the problem "full-matching", which matches everyone, or for a spanning tree';

const isWeight = (value: unknown) => Number.isFinite(value) || value === null;

function capacityFault(value: unknown): string | undefined {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return undefined;
  return `must be a whole number from 0 up, not ${show(value)}`;
}

function penaltyFault(value: unknown, scenarios: number): string | undefined {
  if (Array.isArray(value) && value.length !== scenarios) {
    return `must be one number, or one for each scenario (${scenarios}), not ${value.length}`;
  }
  for (const price of Array.isArray(value) ? value : [value]) {
    if (price === null || (Number.isFinite(price) && price >= 0)) continue;
    return `must be a number from 0 up, or null if no place may stay empty, not ${show(price)}`;
  }
  return undefined;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether these are an edge's keys, in their order, and no others. */
function hasEdgeKeys(value: Fields): boolean {
  let count = 0;
  for (const key in value) if (key !== KEYS.edges[count++]) return false;
  return count === KEYS.edges.length && Object.getPrototypeOf(value) === Object.prototype;
}

class Checker {
  constructor(private readonly locate?: Locate) {}

  instance(value: unknown): Instance {
    if (!isFields(value)) this.expected([], "an object with scenarios and edges", value);
    this.spelling(value);
    const { format, problem, sense } = value;
    if (format !== undefined && format !== "twostage/1") {
      this.expected(["format"], '"twostage/1", the format that this release reads', format);
    }
    if (!isProblem(problem)) {
      this.expected(["problem"], choices(PROBLEM_IDS.map(show)), problem);
    }
    if (sense != null && sense !== "max" && sense !== "min") {
      this.expected(["sense"], '"max" or "min"', sense);
    }
    if (sense != null && !PROBLEMS[problem].senses.includes(sense)) {
      this.fail(["sense"], NO_MINIMUM);
    }
    const scenarios = this.list(value, "scenarios");
    const edges = this.list(value, "edges");
    const vertices = value.vertices == null ? undefined : this.list(value, "vertices");
    if (scenarios.length === 0) this.fail(["scenarios"], "at least one scenario is needed");
    checkWeights(edges.length, scenarios.length);
    checkVertices(vertices?.length ?? 0);

    const instance: Instance = {
      format: "twostage/1",
      ...(value.name != null && { name: this.text(value.name, ["name"]) }),
      ...(value.description != null && {
        description: this.text(value.description, ["description"]),
      }),
      problem,
      ...(sense != null && { sense }),
      scenarios: Array.from(scenarios, (scenario, index) => this.scenario(scenario, index)),
      ...(vertices && { vertices: this.vertices(vertices, problem, scenarios.length) }),
      edges: this.edges(edges, scenarios.length),
    };
    // Most instances have too few edges to pass the limit, and need no count.
    if ((vertices?.length ?? 0) + 2 * edges.length > LIMITS.vertices) vertexIds(instance);
    return instance;
  }

  /** A misspelt optional key would otherwise go unnoticed. */
  private spelling(value: Fields): void {
    for (const key of Object.keys(value)) {
      if ((KEYS.instance as readonly string[]).includes(key)) continue;
      const meant = SENSE_WORDS.test(key) ? "sense" : meantAs(key, KEYS.instance);
      if (meant && value[meant] === undefined) {
        this.fail([key], `unknown key; did you mean "${meant}"?`);
      }
    }
  }

  private scenario(value: unknown, index: number): Scenario {
    const path = ["scenarios", index];
    if (!isFields(value)) this.expected(path, "an object with name and probability", value);
    const probability = this.number(value.probability, [...path, "probability"]);
    if (probability < 0) this.fail([...path, "probability"], `${probability} is negative`);
    return { name: this.text(value.name ?? `s${index + 1}`, [...path, "name"]), probability };
  }

  private vertices(values: unknown[], problem: Problem, scenarios: number): Vertex[] {
    const seen = new Set<string>();
    return Array.from(values, (value, index) => {
      const at = (key: string) => ["vertices", index, key];
      if (!isFields(value)) this.expected(["vertices", index], "an object with an id", value);
      const vertex: Vertex = { id: this.text(value.id, at("id")) };
      if (seen.has(vertex.id)) this.fail(at("id"), `vertex ${show(vertex.id)} is listed twice`);
      seen.add(vertex.id);
      if (value.label != null) vertex.label = this.text(value.label, at("label"));
      if (value.x != null) vertex.x = this.number(value.x, at("x"));
      if (value.y != null) vertex.y = this.number(value.y, at("y"));
      if (typeof value.required === "boolean") vertex.required = value.required;
      else if (value.required != null && PROBLEMS[problem].covers) {
        this.expected(at("required"), "true or false", value.required);
      }
      for (const key of ["capacity", "penalty"] as const) {
        const given = value[key];
        if (given === undefined || (given === null && key === "capacity")) continue;
        const fault = key === "capacity" ? capacityFault(given) : penaltyFault(given, scenarios);
        if (!fault) Object.assign(vertex, { [key]: Array.isArray(given) ? [...given] : given });
        else if (PROBLEMS[problem].shape === "pairs")
          this.fail(at(key), `the ${key} of ${show(vertex.id)} ${fault}`);
      }
      return vertex;
    });
  }

  /** The hot loop: it builds no path unless something is wrong, and copies no edge that is right. */
  private edges(values: unknown[], scenarios: number): Edge[] {
    const edges = new Array<Edge>(values.length);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (!isFields(value)) {
        this.expected(["edges", index], "an object with u, v, first and second", value);
      }
      const { u, v, first } = value;
      const second: unknown = ArrayBuffer.isView(value.second)
        ? Array.from(value.second as Float64Array)
        : value.second;
      if (!isWeight(first)) this.weight(first, ["edges", index, "first"]);
      if (!Array.isArray(second)) {
        this.expected(["edges", index, "second"], "a list with a weight for each scenario", second);
      }
      if (second.length !== scenarios) {
        this.fail(
          ["edges", index, "second"],
          `expected one weight for each scenario (${scenarios}), found ${second.length}`,
        );
      }
      for (let s = 0; s < scenarios; s++) {
        if (!isWeight(second[s])) this.weight(second[s], ["edges", index, "second", s]);
      }
      const edge = {
        u: typeof u === "string" ? u : this.text(u, ["edges", index, "u"]),
        v: typeof v === "string" ? v : this.text(v, ["edges", index, "v"]),
        first,
        second,
      } as Edge;
      const same = edge.u === u && edge.v === v && second === value.second && hasEdgeKeys(value);
      edges[index] = same ? (value as unknown as Edge) : edge;
    }
    return edges;
  }

  private list(fields: Fields, key: string): unknown[] {
    const value = fields[key];
    return Array.isArray(value) ? value : this.expected([key], "a list", value);
  }

  private text(value: unknown, path: Path): string {
    if (typeof value === "string") return value;
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) {
      this.fail(path, "a number this long loses its last digits; put it in quotes");
    }
    return Number.isFinite(value) ? String(value) : this.expected(path, "text or a number", value);
  }

  private weight(value: unknown, path: Path): void {
    if (value === Infinity || value === -Infinity) {
      this.fail(path, `${value} is not finite; write null if the edge is unavailable`);
    }
    this.number(value, path);
  }

  private number(value: unknown, path: Path): number {
    if (typeof value !== "number") this.expected(path, "a number", value);
    if (Number.isNaN(value)) this.fail(path, "NaN is not a number");
    if (!Number.isFinite(value)) this.fail(path, `${value} is not finite`);
    return value;
  }

  private expected(path: Path, what: string, found: unknown): never {
    this.fail(
      path,
      found === undefined ? `missing; expected ${what}` : `expected ${what}, found ${show(found)}`,
    );
  }

  private fail(path: Path, cause: string): never {
    const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
    const name = steps.join("").slice(1) || "The instance";
    const place = this.locate ? `${this.locate(path)}, ${name}` : name;
    throw new TwoStageError("invalid-instance", `${place}: ${cause.replace(/[^?]$/, "$&.")}`);
  }
}

/** All of `checkInstance` but the sum of the probabilities, which a reader may still mend. */
export function checkShape(value: unknown, locate?: Locate): Instance {
  return new Checker(locate).instance(value);
}

/**
 * Checks the shape, numbers and limits of a value, and returns it as an instance with only the
 * known keys and with ids as strings. Its edges may be shared with `value`, which is left
 * as it was. Connectivity is the engine's to check.
 */
export function checkInstance(value: unknown): Instance {
  const instance = checkShape(value);
  const total = totalProbability(instance.scenarios);
  if (Math.abs(total - 1) > PROBABILITY_TOLERANCE) {
    throw new TwoStageError(
      "invalid-instance",
      `scenarios: the probabilities sum to ${Number(total.toPrecision(12))}, not 1.`,
    );
  }
  return instance;
}

/** Every vertex: those listed, then those that only edges name, as they first appear. */
export function vertexIds(instance: Pick<Instance, "vertices" | "edges">): string[] {
  const ids = new Set(instance.vertices?.map((vertex) => vertex.id));
  for (const { u, v } of instance.edges) checkVertices(ids.add(u).add(v).size);
  return [...ids];
}
