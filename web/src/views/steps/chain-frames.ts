/** What each cell of the chain's table means. */
import type { ChainMaximum, ChainStep, Instance } from "#wasm/model";
import { formatCount, formatNumber } from "../../format.ts";
import { equation, operand, wordsFor } from "../../ui/words.ts";
import { cellText, type Cell } from "./cells.ts";
import { firstStageOnly, planOf, spotlight } from "./pictures.ts";
import { numberQuestion } from "./question.ts";
import type { Frame, Picture } from "./script.ts";

export type CellStep = Exclude<ChainStep, { kind: "chain" }>;

/** One chain and its table. The columns are indexed by k. */
export interface Chain {
  ids: string[];
  /** [k − 1, k] is at k − 2. */
  edges: number[];
  w1: Cell[];
  w2: Cell[];
  w: Cell[];
  opt1?: Cell;
  opt2?: Cell;
}

const MOST_TERMS = 6;
const MOST_NUMBERED = 60;

/** Lights the first `count` vertices, and numbers those whose name is not their number. */
function stretch(instance: Instance, { ids }: Chain, count: number) {
  const marks = spotlight(instance, ids.slice(0, count));
  const { vertex } = wordsFor(instance);
  for (let k = Math.max(1, count - MOST_NUMBERED + 1); k <= count; k++) {
    const id = ids[k - 1]!;
    if (vertex(id) !== String(k)) marks.vertexMarks.set(id, { label: String(k) });
  }
  return marks;
}

export function chainFrame(instance: Instance, chain: Chain): Frame {
  const { vertex } = wordsFor(instance);
  const { ids } = chain;
  return {
    sentence:
      `Number the chain's ${formatCount(ids.length, "vertex", "vertices")} from ` +
      `${vertex(ids[0]!)} to ${vertex(ids.at(-1)!)}. The table's W(k) will be the most that ` +
      "vertices 1 to k can earn if the last edge among them is taken now.",
    picture: stretch(instance, chain, ids.length),
  };
}

/** "max{5 + 3, 3 + 2.5, 7}": each term is W(j) and what the scenarios add after j. */
function maximum({ w }: Chain, { between, j: best }: ChainMaximum): string {
  const terms = between.flatMap((later, i) => {
    const shown = between.length <= MOST_TERMS || i === 0 || Math.abs(i + 2 - best) <= 1;
    const earlier = cellText(w[i + 2]!.value);
    return shown ? (later ? `${earlier} + ${operand(later)}` : earlier) : "…";
  });
  return `max{${terms.filter((term, i) => term !== "…" || terms[i - 1] !== "…").join(", ")}}`;
}

/** What a reader is asked to work out, given the last edge and its end. */
const TASKS: Partial<Record<CellStep["kind"], (edge: string, k: number) => string>> = {
  "chain-w1": (edge) =>
    `Take ${edge} now, and let each scenario match the vertices before it as well as it can.`,
  "chain-w2": (edge, k) =>
    `Take ${edge} now, after the best choice of an earlier W(j), with j up to ${k - 2}. The ` +
    "scenarios match the vertices in between.",
  "chain-opt1": () => "Take nothing now, and let each scenario match the whole chain.",
  "chain-opt2": () => "Choose the best W(j) to end on, and let the scenarios match what follows j.",
};

export function chainCellFrame(instance: Instance, chain: Chain, step: CellStep): Frame {
  const words = wordsFor(instance);
  const k = "k" in step ? step.k : chain.ids.length;
  const edge = chain.edges[k - 2]!;
  const name = words.edge(edge);
  const weight = formatNumber(instance.edges[edge]!.first);
  const marks = stretch(instance, chain, k);
  const key: Frame["key"] = {};
  if ("k" in step) {
    marks.edgeMarks.set(edge, { halo: "highlight" });
    key.highlight = "The last edge, taken now";
  }
  const unsolved: Picture = {
    ...marks,
    edgeMarks: new Map(marks.edgeMarks),
    plan: firstStageOnly("k" in step ? [edge] : []),
  };
  if ("j" in step && step.j > 0) {
    marks.edgeMarks.set(chain.edges[step.j - 2]!, { halo: "good" });
    key.good = `Where W(${step.j}) ends`;
  }
  // The cells of a very long chain carry their first stage alone.
  const first = [...("first" in step ? step.first : []), ...("k" in step ? [edge] : [])];
  const plan = step.edges.length ? planOf(instance, step) : firstStageOnly(first);
  const picture: Picture = { ...marks, plan };
  const task = TASKS[step.kind]?.(name, k);
  const frame = (symbol: string, sentence: string, ...sides: string[]): Frame => ({
    sentence,
    question:
      task && step.value !== null
        ? numberQuestion(`${task} What is ${symbol}?`, step.value, unsolved)
        : undefined,
    working: [equation(symbol, ...sides, cellText(step.value))],
    picture,
    key,
    value: step.value === null ? undefined : [step.value, `of ${symbol}`],
  });
  const better = (a?: Cell, b?: Cell) => `max(${cellText(a!.value)}, ${cellText(b!.value)})`;

  if ("k" in step && instance.edges[edge]!.first === null) {
    const column = { "chain-w1": "W₁", "chain-w2": "W₂", "chain-w": "W" }[step.kind];
    return frame(`${column}(${k})`, `${name} is unavailable now. Here −∞ stands for no plan.`);
  }
  switch (step.kind) {
    case "chain-w1": {
      const rest =
        k < 4
          ? "That leaves the scenarios no pair of vertices to match"
          : `Each scenario then matches vertices 1 to ${k - 2}, for ${formatNumber(step.before)} on average`;
      const sentence = `Take ${name} now, for ${weight}, and no other edge. ${rest}.`;
      return frame(`W₁(${k})`, sentence, `${weight} + ${operand(step.before)}`);
    }
    case "chain-w2": {
      if (step.j < 0) {
        return frame(
          `W₂(${k})`,
          `No other edge can be taken now before ${name}, so this case has no plan, which is written −∞.`,
        );
      }
      const sentence =
        `Take ${name} now, for ${weight}, after an earlier plan W(j) from the table. The ` +
        `scenarios match the vertices in between. Of all j, the best is ${step.j}.`;
      const sides = [maximum(chain, step), operand(step.terms[step.j - 2]!)];
      return frame(`W₂(${k})`, sentence, ...sides.map((side) => `${weight} + ${side}`));
    }
    case "chain-w": {
      const others = step.first.filter((other) => other !== edge);
      const sentence =
        `Keep the better case: ${name} is best taken now ` +
        (others.length ? `together with ${words.edges(others)}.` : "with no other edge.");
      return frame(`W(${k})`, sentence, better(chain.w1[k], chain.w2[k]));
    }
    case "chain-opt1":
      return frame(
        "opt₁",
        "Every plan in the table takes some edge now. If we take none, each scenario " +
          `matches the whole chain, for ${formatNumber(step.value)} on average.`,
      );
    case "chain-opt2": {
      if (step.value === null)
        return frame("opt₂", "No edge is available now, so this case has no plan.");
      const sentence =
        "Otherwise the last edge taken now ends at some vertex j. Up to there we get W(j), and " +
        `the scenarios match what follows. Of all j, the best is ${step.j}.`;
      return frame("opt₂", sentence, maximum(chain, step));
    }
    case "chain-best": {
      const sentence = step.first.length
        ? `On this chain it is best to take ${words.edges(step.first)} now.`
        : "On this chain it is best to wait.";
      return frame("the chain's optimum", sentence, better(chain.opt1, chain.opt2));
    }
  }
}
