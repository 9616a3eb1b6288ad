import type { Instance } from "#wasm/model";
import { edges, scenarios } from "../../gallery/example.ts";

/** Its linear relaxation is worth 56.75 and its optimum 54, so the search has to branch. */
export const BRANCHING: Instance = {
  format: "twostage/1",
  name: "A search that branches",
  problem: "matching",
  scenarios: scenarios({ Sun: 0.5, Rain: 0.5 }),
  vertices: [..."ABCDEFGHIJKL"].map((id, i) => ({
    id,
    x: 150 * (i % 4),
    y: 100 * Math.floor(i / 4),
  })),
  edges: edges(
    ["A", "B", 4, 2, 5],
    ["B", "C", 10, 11, 5],
    ["C", "D", 11, 3, 6],
    ["A", "E", 8, 4, 9],
    ["E", "F", 6, 11, 4],
    ["B", "F", 4, 12, 2],
    ["F", "G", 8, 1, 11],
    ["C", "G", 6, 5, 1],
    ["G", "H", 8, 10, 3],
    ["D", "H", 9, 10, 11],
    ["E", "I", 11, 2, 7],
    ["I", "J", 6, 11, 3],
    ["F", "J", 5, 10, 4],
    ["J", "K", 7, 5, 12],
    ["G", "K", 5, 12, 12],
    ["K", "L", 10, 4, 9],
    ["H", "L", 5, 1, 9],
  ),
};
