/** The reductions from independent set, all from one small graph and drawn in its shape. */
import type { Family, Instance } from "#wasm/model";
import { pointOn, type Point } from "../scene/geometry.ts";
import { around, placed, type Example } from "./example.ts";

const RADIUS = 200;
const VERTICES = ["1", "2", "3", "4", "5", "6"];
/**
 * A ring in order, then one chord. In most graphs a first stage that takes both ends of an edge
 * ties with the best. Here none does, so the picture shows the independent set and nothing else.
 */
const EDGES = ["23", "34", "45", "56", "61", "12", "26"].map(([u, v]) => [u!, v!] as const);

const turnsTo = (vertex: string) => VERTICES.indexOf(vertex) / VERTICES.length;
const corner = (vertex: string, radius = RADIUS) => around(turnsTo(vertex), radius);
const wide = ({ x, y }: Point): Point => ({ x: Math.round(x * 1.45), y });

/** The source graph, in the form that can be drawn. */
export const SOURCE_GRAPH: Instance = {
  format: "twostage/1",
  problem: "matching",
  scenarios: [],
  vertices: VERTICES.map((id) => ({ id, ...corner(id) })),
  edges: EDGES.map(([u, v]) => ({ u, v, first: 1, second: [] })),
};

/** A reduction names a vertex by a letter for its part and the number of what it stands for. */
function besideCorners(id: string): Point {
  if (id === "hub") return { x: 0, y: 0 };
  const [part, number] = [id[0], id.slice(1)];
  if (part !== "e") return corner(number, part === "u" ? 1.6 * RADIUS : RADIUS);
  const [u, v] = EDGES[Number(number) - 1]!;
  return pointOn([corner(u), corner(v)], 0.5);
}

/** Theorem 4 turns the ring into a longer one. A vertex's first edge attaches at its d. */
function alongRing(id: string): Point {
  const [part, number] = [id[0]!, id.slice(1)];
  if (id === "e7") return { x: 0, y: alongRing("d2").y };
  const past = (vertex: string, steps: number) =>
    around(turnsTo(vertex) + steps / (5 * VERTICES.length), 1.6 * RADIUS);
  return part === "e"
    ? past(EDGES[Number(number) - 1]![0], 2.5)
    : past(number, ("abcd".indexOf(part) - 1.5) * (number === "2" ? 1 : -1));
}

function reduction(
  family: Family,
  about: Pick<Example, "title" | "summary" | "notes">,
  place = besideCorners,
): Example {
  const options = { family, graph: { vertices: VERTICES, edges: EDGES } };
  return {
    id: family,
    ...about,
    reduction: options,
    build: async (generate) =>
      placed(await generate(options), about.title, (id) => wide(place(id))),
  };
}

export const REDUCTIONS = [
  reduction("theorem-1", {
    title: "Theorem 1: trees are hard",
    summary: "A famously hard puzzle, disguised as a spanning tree.",
    notes:
      "Joining a vertex to the hub now pays 1. Each of the 7 source edges pays 7 in a scenario " +
      "of its own, so 1 on average, unless both its ends were joined: it would then close a " +
      "cycle. So the best plan joins a largest independent set, and is worth 7 + 3 = 10. Other " +
      "later edges pay 0 and only complete the tree.",
  }),
  reduction("remark-2", {
    title: "Remark 2: trees of degree 4",
    summary: "Still hard with at most 4 edges at a vertex.",
    notes:
      "The hub of Theorem 1 becomes a path u1 to u6, so no vertex has over 4 edges. Its 5 edges weigh 6 " +
      "each, not 1 as in the paper: in some graphs it pays to drop an edge of weight 1. The spokes " +
      "taken now are a largest independent set, and the plan is worth 7 + 30 + 3 = 40.",
  }),
  reduction("theorem-3", {
    title: "Theorem 3: matching is hard",
    summary: "The same puzzle, disguised as a matching.",
    notes:
      "Matching v with its u now pays 1. Each of the 7 source edges becomes a vertex e, which " +
      "earns 7 in a scenario of its own, so 1 on average, if one of its two ends is still free. " +
      "The best plan matches a largest independent set now, and is worth 7 + 3 = 10.",
  }),
  reduction(
    "theorem-4",
    {
      title: "Theorem 4: matching at degree 3",
      summary: "Still hard with at most 3 edges at a vertex.",
      notes:
        "Each of the 6 source vertices becomes a path a – b – c – d. Its middle edge pays 1 now. " +
        "Its outer edges pay 2 together, but block the scenarios at both ends. The paths that " +
        "take both are a largest independent set, and the plan is worth 7 + 6 + 3 = 16.",
    },
    alongRing,
  ),
];
