import type { Algorithm, Instance } from "#wasm/model";
import { wordsFor } from "../../ui/words.ts";
import type { Line } from "./script.ts";

export type Approximation = Exclude<Algorithm, "exact" | "chain-dp" | "tree-dp">;

/** What the algorithm sets out to do. */
export const IDEAS: Record<Approximation, string> = {
  myopic:
    "Myopic is the simplest rule. It builds two plans and keeps the better. Plan S¹ takes " +
    "everything now. Plan S² takes nothing now, and waits to see which scenario comes.",
  apx:
    "Apx builds two plans and keeps the better. Plan S¹ commits to one set of edges whatever " +
    "happens, and takes each at its better time. Plan S² takes nothing now, and waits to see " +
    "which scenario comes.",
  refined:
    "Refined builds two plans and keeps the better. Plan S¹ takes some edges now, going by " +
    "averages, and lets each scenario add the rest. Plan S² takes nothing now, and waits.",
  heuristic:
    "The Heuristic builds three plans and keeps the best. Plan S¹ takes some edges now, going by " +
    "averages. Plan S² takes nothing now. Plan S³ is S¹ without those edges whose ends would do " +
    "much better by waiting.",
};

export function approximationCode(algorithm: Approximation, instance: Instance): Line[] {
  const { solution, max, minimising } = wordsFor(instance);
  const merge: Line[] = [
    ["merge", `w¹ ← ${max}(weight now, average later)`],
    ["solution", `E ← the best ${solution} under w¹`],
    ["split", "F ← the edges of E that are better now"],
  ];
  const wait: Line[] = [
    ["complete-2", `in each scenario, find the best ${solution}`],
    ["plan-2", "S² ← nothing now, and those later"],
  ];
  const refine: Line[] = [
    ["complete-1", "in each scenario, add the best edges to F"],
    ["plan-1", "S¹ ← F now, and those later"],
  ];
  const better: Line = ["return", "return the better of S¹ and S²"];
  switch (algorithm) {
    case "myopic":
      return [
        ["solution", `E ← the best ${solution} now`],
        ["plan-1", "S¹ ← all of E now, and nothing later"],
        ...wait,
        better,
      ];
    case "apx":
      return [...merge, ["plan-1", "S¹ ← F now, and the rest of E later"], ...wait, better];
    case "refined":
      return [...merge, ...refine, ...wait, better];
    case "heuristic":
      return [
        ...merge,
        ...refine,
        ...wait,
        ["phi-1", "Φ₁(v) ← vertex v's weight now, in S¹"],
        ["phi-2", "Φ₂(v) ← its average weight in S²"],
        ["threshold", `drop F's edges with ${minimising ? "αΦ₁ > Φ₂" : "Φ₁ < αΦ₂"} at an end`],
        ["complete-3", "in each scenario, add to what is left"],
        ["plan-3", "S³ ← what is left now, and those later"],
        ["return", "return the best of S¹, S² and S³"],
      ];
  }
}
