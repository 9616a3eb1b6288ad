/** What a user's algorithm is handed: a copy of the instance, and the tools. */
import { checkInstance } from "../formats/index.ts";
import { refuseOption } from "../option-reader.ts";
import type { Instance, Tools, Vertex, Weight } from "../types.ts";

export type SolverTools = Pick<Tools, "solve" | "evaluate" | "relax">;

const copyOfVertex = (vertex: Vertex): Vertex =>
  Array.isArray(vertex.penalty) ? { ...vertex, penalty: [...vertex.penalty] } : { ...vertex };

/** So that what an algorithm does to it changes nobody's result. */
export const copyOf = ({ scenarios, vertices, edges, ...rest }: Instance): Instance => ({
  ...rest,
  scenarios: scenarios.map((scenario) => ({ ...scenario })),
  ...(vertices && { vertices: vertices.map(copyOfVertex) }),
  edges: edges.map(({ u, v, first, second }) => ({ u, v, first, second: second.slice() })),
});

function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/**
 * SplitMix32, seeded by the weights. One instance then gives one plan wherever it is met: in a
 * study, in any shard of it, and when it is opened alone.
 */
function randomFor({ edges }: Instance): () => number {
  let state: number | undefined;
  const seed = () => {
    const weights = edges.flatMap(({ first, second }) => [first, ...second]);
    const words = new Uint32Array(Float64Array.from(weights, (it) => (it ?? 0) + 0).buffer);
    return words.reduce((sum, word) => mix(sum + word + 1), 0);
  };
  return () => mix((state = ((state ?? seed()) + 0x9e3779b9) >>> 0)) / 2 ** 32;
}

function readWeights({ edges, sense }: Instance, weights: ArrayLike<Weight>): Weight[] {
  if (typeof weights !== "object" || weights?.length !== edges.length) {
    refuseOption("weights", `a list of ${edges.length}, one for each edge`, weights);
  }
  const unavailable = sense === "min" ? Infinity : -Infinity;
  return Array.from(weights, (weight, edge) => {
    if (weight === null || weight === unavailable) return null;
    return Number.isFinite(weight)
      ? weight
      : refuseOption(`weights[${edge}]`, "a number or null", weight);
  });
}

/** A place that any scenario needs filled must be filled. */
function withMeanPenalty(vertex: Vertex, { scenarios }: Instance): Vertex {
  const { penalty } = vertex;
  if (!Array.isArray(penalty)) return vertex;
  const mean = scenarios.reduce((sum, { probability }, s) => sum + probability * penalty[s]!, 0);
  return { ...vertex, penalty: penalty.includes(null) ? null : mean };
}

export function toolsFor(instance: Instance, { solve, evaluate, relax }: SolverTools): Tools {
  return {
    solve,
    evaluate,
    relax,
    random: randomFor(instance),
    // The oracle is what completes a first stage, here in one scenario that has these weights.
    best(graph, weights, fixed = []) {
      const later = readWeights(checkInstance(graph), weights);
      const { first, second } = evaluate(
        {
          ...graph,
          scenarios: [{ name: "best", probability: 1 }],
          vertices: graph.vertices?.map((vertex) => withMeanPenalty(vertex, graph)),
          edges: graph.edges.map(({ u, v }, edge) => ({ u, v, first: 0, second: [later[edge]] })),
        },
        fixed,
      );
      return [...first, ...second[0]].sort((a, b) => a - b);
    },
  };
}
