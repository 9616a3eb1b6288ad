/** What each cell of a tree's table means. */
import type { Instance, TreeRow } from "#wasm/model";
import { formatNumber, scenarioName } from "../../format.ts";
import { topologyOf } from "../../scene/topology.ts";
import { equation, listOf, operand, sumOf, weighted, wordsFor } from "../../ui/words.ts";
import { cellText } from "./cells.ts";
import { marked, planOf, spotlight } from "./pictures.ts";
import { numberQuestion } from "./question.ts";
import type { Frame, Run } from "./script.ts";

export const MATCHED_NOW = -1;

/** Whether the row has the vertex matched in this scenario. */
export const holds = (row: number, scenario: number): boolean =>
  row > 0 && ((row >> scenario) & 1) === 1;

const scenariosOf = (instance: Instance, row: number): string[] =>
  instance.scenarios.flatMap((_, s) => (holds(row, s) ? scenarioName(instance, s, 14) : []));

/** When the vertex is matched: "never", "now" or "dry & wet". */
export function rowName(instance: Instance, row: number): string {
  return row === MATCHED_NOW ? "now" : scenariosOf(instance, row).join(" & ") || "never";
}

export function leafFrame({ instance, trace }: Run, leaves: number[]): Frame {
  const ids = leaves.map((leaf) => trace.vertices[leaf]!);
  const names = listOf(ids, wordsFor(instance).vertex);
  const several = ids.length > 1;
  return {
    sentence:
      `${names} ${several ? "are leaves" : "is a leaf"}, with nothing below. A leaf can never ` +
      "be matched with a child, so only the row “never” is possible, and it earns 0.",
    working: ["W(leaf, never) = 0"],
    picture: { vertexMarks: marked(ids, { halo: "highlight", label: "0" }) },
    key: { highlight: "Leaf" },
  };
}

/** The plan behind a row, on the vertices of its subtree. */
function rowFrame({ instance, trace }: Run, step: TreeRow, subtree: number[]) {
  const { vertex: label } = wordsFor(instance);
  const id = (vertex: number) => trace.vertices[vertex]!;
  const marks = spotlight(instance, subtree.map(id));
  const vertexMarks = new Map(marks.vertexMarks).set(id(step.vertex), { halo: "highlight" });
  const unsolved = { ...marks, vertexMarks };
  marks.vertexMarks.set(id(step.vertex), { halo: "highlight", label: formatNumber(step.value, 4) });
  const name = label(id(step.vertex));
  const symbol = `W(${name}, ${rowName(instance, step.row)})`;
  return {
    name,
    symbol,
    unsolved,
    picture: { ...marks, plan: planOf(instance, step) },
    value:
      step.value === null ? undefined : ([step.value, `of ${symbol}`] satisfies Frame["value"]),
  };
}

export function treeCellFrame(run: Run, step: TreeRow, subtree: number[]): Frame {
  const { instance, trace } = run;
  const words = wordsFor(instance);
  const { name, symbol, unsolved, picture, value } = rowFrame(run, step, subtree);
  if (step.value === null) {
    return {
      sentence: `${name} has no available edge to a child at that time, so this row has no plan.`,
      working: [`${symbol} = ${cellText(null)}`],
      picture: unsolved,
      key: { highlight: "Being filled in" },
    };
  }
  const { index, ids, ends } = topologyOf(instance);
  const top = index.get(trace.vertices[step.vertex]!)!;

  const links = step.edges.flatMap((edge, i) => {
    if (!ends[edge]!.includes(top)) return [];
    const stage = step.stages[i]!;
    const { first, second } = instance.edges[edge]!;
    const partner = words.vertex(ids[ends[edge]!.find((end) => end !== top)!]!);
    if (stage < 0) return { stage, text: `with ${partner}`, term: operand(first!) };
    const where = step.row === 1 << stage ? "" : ` in ${rowName(instance, 1 << stage)}`;
    const term = weighted(instance.scenarios[stage]!.probability, second[stage]!);
    return { stage, text: `with ${partner}${where}`, term };
  });
  links.sort((a, b) => a.stage - b.stage);
  const children = step.children.map((child, i) => {
    const id = trace.vertices[child]!;
    const worth = step.childValues[i]!;
    picture.vertexMarks.set(id, { halo: "good", label: formatNumber(worth, 4) });
    const symbol = `W(${words.vertex(id)}, ${rowName(instance, step.childRows[i]!)})`;
    return { symbol, term: operand(worth) };
  });

  const when = step.row > 0 ? `in ${listOf(scenariosOf(instance, step.row), String)}` : "now";
  const only = step.row > 0 && step.row + 1 < 2 ** instance.scenarios.length ? " only" : "";
  const terms = links.map(({ term }) => term);
  const suppose = step.row
    ? `Suppose that ${name} is matched with a child ${when}${only}.`
    : `Suppose that ${name} is never matched with a child.`;
  return {
    sentence: step.row
      ? `${suppose} That is best done ${listOf(links, ({ text }) => text)}. Each child then adds ` +
        "the best row of its own table that leaves it free when it is needed."
      : `${suppose} Then each child adds the best row of its own table.`,
    question: numberQuestion(
      `${suppose} What is the most that its branch can earn on average, ${symbol}?`,
      step.value,
      unsolved,
    ),
    working: [
      equation(symbol, sumOf([...terms, ...children.map(({ symbol }) => symbol)])),
      `= ${equation(sumOf([...terms, ...children.map(({ term }) => term)]), formatNumber(step.value))}`,
    ],
    picture,
    key: { highlight: "Being filled in", good: "Taken from a child's table" },
    value,
  };
}

export function rootFrame(
  run: Run,
  step: TreeRow,
  subtree: number[],
  column: (number | null)[],
): Frame {
  const { name, symbol, picture, value } = rowFrame(run, step, subtree);
  const rows = column.length <= 9 ? column.map(cellText).join(", ") : "…";
  return {
    sentence:
      `${name} is the root, the top of the tree, so nothing above needs it. The best row of its table, ${symbol}, is ` +
      "the optimum of its tree.",
    working: [`max(${rows}) = ${formatNumber(step.value)}`],
    picture,
    key: { highlight: "The root" },
    value,
  };
}
