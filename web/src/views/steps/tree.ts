/** The script of the dynamic program for trees, which fills the paper's Table 2. */
import { html, nothing } from "lit";
import type { TreeStep } from "#wasm/model";
import { formatCount } from "../../format.ts";
import { wordsFor } from "../../ui/words.ts";
import { cellPainter, scrolling, type Cell } from "./cells.ts";
import type { Line, Moment, Run, Script } from "./script.ts";
import { holds, leafFrame, MATCHED_NOW, rootFrame, rowName, treeCellFrame } from "./tree-frames.ts";

const CODE: Line[] = [
  ["vertices", "for each vertex v, children first:"],
  ["leaf", "if v is a leaf, W(v, never) ← 0", 1],
  ["rows", "else fill each row b of its table:", 1],
  ["never", "W(v, never) ← the children's best rows", 2],
  ["now", "W(v, now) ← the best edge down, now, plus the children's rows that fit", 2],
  ["later", "W(v, b) ← the best edge down in each scenario of b, plus the rows that fit", 2],
  ["return", "return the best W(root, b)"],
];

const IDEA =
  "A branch touches the rest of the tree only at its top vertex, v. So all that matters about " +
  "it is when v is matched with a child, a vertex just below it: never, now, or in some " +
  "scenarios. For each answer b, the table holds the branch's best value, W(v, b).";

const MOST_COLUMNS = 4;
/** With more scenarios, b is not also written as the paper's tuple. */
const MOST_BITS = 3;

/** The table of a vertex that has children. */
interface Column {
  vertex: number;
  children: number[];
  /** By row, in the paper's order. */
  cells: Map<number, Cell>;
}

function table({ instance, trace }: Run, columns: Column[], paint: ReturnType<typeof cellPainter>) {
  const { vertex: label } = wordsFor(instance);
  const { scenarios } = instance;
  const tuple = (row: number) =>
    `(${[row === MATCHED_NOW, ...scenarios.map((_, s) => holds(row, s))].map(Number).join(",")})`;
  const tupled = scenarios.length <= MOST_BITS;
  return html`<table class="grid" aria-label="The tree's table">
    <thead>
      <tr>
        <th scope="col">Matched</th>
        ${tupled ? html`<th scope="col">b</th>` : nothing}
        ${columns.map(
          ({ vertex }) =>
            html`<th scope="col" class="number">${label(trace.vertices[vertex]!)}</th>`,
        )}
      </tr>
    </thead>
    <tbody>
      ${[...columns[0]!.cells.keys()].map(
        (row) =>
          html`<tr>
            <th scope="row">${rowName(instance, row)}</th>
            ${tupled ? html`<td class="muted">${tuple(row)}</td>` : nothing}
            ${columns.map(({ cells }) => paint(cells.get(row)))}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export function treeScript(run: Run): Script {
  const moments: Moment[] = [{ line: null, frame: () => ({ sentence: IDEA }) }];
  const columns = new Map<number, Column>();
  /** By moment. */
  const places: { column: Column; cell: Cell }[] = [];
  let leaves: number[] = [];
  let roots = 0;

  const subtree = (top: number) => {
    const found = [top];
    for (const vertex of found) {
      for (const child of columns.get(vertex)?.children ?? []) found.push(child);
    }
    return found;
  };

  for (const step of run.trace.steps as TreeStep[]) {
    if (step.kind === "tree-leaf") {
      // Leaves in a row share one moment.
      const group = leaves;
      if (group.push(step.vertex) === 1) {
        moments.push({ line: "leaf", frame: () => leafFrame(run, group) });
      }
      continue;
    }
    leaves = [];
    const { vertex, children, row, value } = step;
    const column = columns.get(vertex) ?? { vertex, children, cells: new Map<number, Cell>() };
    columns.set(vertex, column);
    const moment = moments.length;
    if (step.kind === "tree-best") {
      roots++;
      places[moment] = { column, cell: column.cells.get(row)! };
      const values = [...column.cells.values()].map((cell) => cell.value);
      moments.push({ line: "return", frame: () => rootFrame(run, step, subtree(vertex), values) });
      continue;
    }
    const sources = children.flatMap(
      (child, i) => columns.get(child)?.cells.get(step.childRows[i]!) ?? [],
    );
    column.cells.set(row, { moment, value, sources });
    places[moment] = { column, cell: column.cells.get(row)! };
    moments.push({
      line: row === MATCHED_NOW ? "now" : row ? "later" : "never",
      frame: () => treeCellFrame(run, step, subtree(vertex)),
    });
  }

  /** All of a small tree's; else those of the vertex in hand, or next in hand, and its children. */
  const shownColumns = (at: number) => {
    if (columns.size <= MOST_COLUMNS) return [...columns.values()];
    const { column } = places.find((place, moment) => place && moment >= at) ?? places.at(-1)!;
    const children = column.children.flatMap((child) => columns.get(child) ?? []);
    return [...children, column].slice(-MOST_COLUMNS);
  };
  return {
    code: CODE,
    moments,
    board: (at, go, known) =>
      columns.size
        ? scrolling("Table", table(run, shownColumns(at), cellPainter(places[at]?.cell, known, go)))
        : nothing,
    conclusion:
      roots > 1
        ? `The optima of the ${formatCount(roots, "tree")} add up to the whole plan.`
        : "To find the plan, follow the rows that were used, from the top down.",
  };
}
