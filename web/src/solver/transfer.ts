/**
 * Large instances on their way to or from a worker. A message copies plain arrays a number at a
 * time, which holds up the page, and a typed array at once.
 */
import type { Instance } from "#wasm/model";

const LEAST_WEIGHTS = 30_000;
/** No call takes a BigInt, so this cannot be mistaken for an argument. */
const AS_BEFORE = BigInt(-1);

interface Packed {
  /** NaN stands for null, an edge that is unavailable. */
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
      if (weight !== null && !Number.isFinite(weight)) return value;
      packedWeights[at++] = weight ?? NaN;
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
    const second = new Array<number | null>(count);
    for (let s = 0; s < count; s++) {
      const weight = packedWeights[at++]!;
      second[s] = Number.isNaN(weight) ? null : weight;
    }
    edge.second = second;
  }
  return rest;
}

/** Applies to an instance, and to the one in what `parse` returns. */
const within = (change: (value: unknown) => unknown) => (value: unknown) =>
  value instanceof Object && "instance" in value
    ? { ...value, instance: change(value.instance) }
    : change(value);

export const packAnswer = within(packInstance);
export const unpackAnswer = within(unpackInstance);

/**
 * Both ends of one worker's requests. The page never changes an instance in place, so the large one
 * that was sent last need not travel again.
 */
export function argumentPacker(): (value: unknown) => unknown {
  let last: unknown;
  return (value) => {
    if (last && value === last) return AS_BEFORE;
    const packed = packInstance(value);
    if (!Object.is(packed, value)) last = value;
    return packed;
  };
}

export function argumentUnpacker(): (value: unknown) => unknown {
  let last: unknown;
  return (value) => {
    if (value === AS_BEFORE) return last;
    const unpacked = unpackInstance(value);
    if (!Object.is(unpacked, value)) last = unpacked;
    return unpacked;
  };
}

/** What a message can hand over without a copy. */
export const buffersIn = (values: unknown[]): Transferable[] =>
  values.flatMap((value) => {
    const weights = (value as Partial<Packed> | undefined)?.packedWeights;
    return weights instanceof Float64Array ? [weights.buffer] : [];
  });
