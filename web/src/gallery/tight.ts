/** The two families on which 2StageApx does no better than its guarantee. */
import type { GenerateOptions } from "#wasm/model";
import { around, placed, type Example } from "./example.ts";

const RADIUS = 200;

/** Both families have a separate edge u – v, which stands under the rest. */
const separateEnd = (id: string) =>
  id === "u" || id === "v" ? { x: id === "u" ? -90 : 90, y: RADIUS + 70 } : null;

const star = (size: number): GenerateOptions => ({ family: "tight-star", size });
const clique = (size: number): GenerateOptions => ({ family: "tight-clique", size });

export const tightStar: Example = {
  id: "tight-star",
  title: "Worst case for r scenarios",
  summary: "A star on which Apx does no better than its guarantee.",
  notes:
    "A trap for the algorithm Apx, with r scenarios. Each ray of the star pays 1.01 now, or r in " +
    "one scenario: 1 on average. So Apx takes a ray now, which blocks the one that would pay r. " +
    "Waiting with everything loses u – v instead. The best plan gets 2r − 1, and Apx " +
    "r + 0.01: barely over its guaranteed share, r / (2r − 1).",
  slider: { label: "Scenarios, r", least: 2, most: 12, step: 1, start: 4 },
  tight: star,
  async build(generate, r) {
    return placed(await generate(star(r)), this.title, (id) => {
      if (id === "w") return { x: 0, y: 0 };
      return separateEnd(id) ?? around((Number(id.slice(1)) - 0.5) / r, RADIUS);
    });
  },
};

export const tightClique: Example = {
  id: "tight-clique",
  title: "Worst case for degree Δ",
  summary: "Apx does no better than its guarantee, with Δ edges at a vertex.",
  notes:
    "Another trap for Apx. In the ring every vertex has an edge to all Δ others, and each " +
    "scenario pays well for one way to pair them up. Those edges look 0.01 better now than " +
    "later, so Apx pairs them at once. The best plan takes only u – v now. Apart from those " +
    "0.01, Apx gets just its guaranteed share, (Δ + 1) / (2Δ + 1).",
  slider: { label: "Degree, Δ", least: 2, most: 12, step: 2, start: 4 },
  tight: clique,
  async build(generate, degree) {
    const place = (id: string) =>
      separateEnd(id) ?? around((Number(id) - 1) / (degree + 1), RADIUS);
    return placed(await generate(clique(degree)), this.title, place);
  },
};
