import type { Algorithm, Instance } from "#wasm/model";
import { wordsFor } from "../../ui/words.ts";
import type { Line } from "./script.ts";

export type Approximation = Exclude<Algorithm, "exact" | "chain-dp" | "tree-dp">;

/** What the algorithm sets out to do. */
export const IDEAS: Record<Approximation, string> = {
  myopic:
    "Myopic weighs two extremes against each other: S¹ chooses everything now, and S² waits " +
    "for the scenario before it chooses anything.",
  apx:
    "Apx weighs two plans against each other: S¹ commits to the same edges whatever happens, " +
    "each at the stage where it is better, and S² waits for the scenario.",
  refined:
    "Refined weighs two plans against each other: S¹ takes now the edges that look better now " +
    "and lets each scenario add the rest, and S² waits for the scenario.",
  heuristic:
    "The heuristic builds Refined's two plans, S¹ that commits and S² that waits. Then it tries " +
    "S³, which gives up those edges of S¹ whose ends do much better by waiting.",
};

export function approximationCode(algorithm: Approximation, instance: Instance): Line[] {
  const { solution, best, max, minimising } = wordsFor(instance);
  const merge: Line[] = [
    ["merge", `w¹ ← ${max}(weight now, mean weight later)`],
    ["solution", `E ← the ${best} ${solution} under w¹`],
    ["split", "F ← the edges of E that are better now"],
  ];
  const wait: Line[] = [
    ["complete-2", `in each scenario, find the ${best} ${solution}`],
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
        ["solution", `E ← the ${best} ${solution} now`],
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
        ["phi-1", "Φ₁(v) ← the weight of F at vertex v"],
        ["phi-2", "Φ₂(v) ← the expected weight of S² at v"],
        ["threshold", `drop F's edges with ${minimising ? "αΦ₁ > Φ₂" : "Φ₁ < αΦ₂"} at an end`],
        ["complete-3", "in each scenario, add to what is left"],
        ["plan-3", "S³ ← what is left now, and those later"],
        ["return", "return the best of S¹, S² and S³"],
      ];
  }
}
