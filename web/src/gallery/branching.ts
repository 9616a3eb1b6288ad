import { edges, scenarios, written } from "./example.ts";

export const branching = written(
  {
    id: "branching",
    title: "A search that branches",
    summary: "A small grid on which one bound is not enough for a proof.",
    notes:
      "The best plan earns 26.5. No prices bring the scenarios, solved apart, below 28, so the " +
      "search has to split the plans into groups. Choose Exact and open Steps to follow it.",
  },
  {
    problem: "matching",
    scenarios: scenarios({ Sun: 0.5, Rain: 0.5 }),
    vertices: [..."ABCDEFGH"].map((id, i) => ({
      id,
      x: 150 * (i % 4),
      y: 150 * Math.floor(i / 4),
    })),
    edges: edges(
      ["A", "B", 9, 9, 1],
      ["B", "C", 3, 5, 2],
      ["C", "D", 2, 9, 3],
      ["A", "E", 1, 6, 6],
      ["B", "F", 3, 11, 2],
      ["C", "G", 4, 9, 2],
      ["D", "H", 3, 6, 8],
      ["E", "F", 2, 0, 9],
      ["F", "G", 9, 6, 4],
      ["G", "H", 3, 5, 6],
    ),
  },
);
