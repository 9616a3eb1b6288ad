/**
 * Large instances on their way to or from a worker. A message copies plain arrays a number at a
 * time, which holds up the page, and a typed array at once.
 */
import type { Instance } from "../../../wasm/src/types.ts";

const LEAST_WEIGHTS = 30_000;

interface Packed {
  packedWeights: Float64Array;
  /** With every `second` empty. */
  rest: Instance;
}

function packInstance(value: unknown): unknown {
  const instance = value as Instance | undefined;
  const edges = instance?.edges;
  if (!instance || !Array.isArray(edges) || !Array.isArray(instance.scenarios)) return value;
  const count = instance.scenarios.length;
  if (edges.length * count < LEAST_WEIGHTS) return value;
  // Anything irregular travels as it is, for the solver to name the fault.
  for (const edge of edges) {
    if (!Array.isArray(edge?.second) || edge.second.length !== count) return value;
  }
  const packedWeights = new Float64Array(edges.length * count);
  let at = 0;
  for (const { second } of edges) {
    for (let s = 0; s < count; s++) {
      const weight = second[s];
      if (typeof weight !== "number") return value;
      packedWeights[at++] = weight;
    }
  }
  const none: number[] = [];
  const rest = { ...instance, edges: edges.map((edge) => ({ ...edge, second: none })) };
  return { packedWeights, rest } satisfies Packed;
}

function unpackInstance(value: unknown): unknown {
  const { packedWeights, rest } = (value ?? {}) as Partial<Packed>;
  if (!(packedWeights instanceof Float64Array) || !rest) return value;
  const count = rest.scenarios.length;
  let at = 0;
  for (const edge of rest.edges) {
    const second = new Array<number>(count);
    for (let s = 0; s < count; s++) second[s] = packedWeights[at++]!;
    edge.second = second;
  }
  return rest;
}

/** Applies to an instance, and to the one in what `parse` returns. */
const within = (change: (value: unknown) => unknown) => (value: unknown) =>
  value instanceof Object && "instance" in value
    ? { ...value, instance: change(value.instance) }
    : change(value);

export const pack = within(packInstance);
export const unpack = within(unpackInstance);
