/** Quantities for a matrix's vertices, wherever they stand: beside the costs, or beside the plan. */
import { hasWord, keyOf, WORDS } from "../headings.ts";
import type { Margin } from "../matrix/index.ts";
import { option, refuse, type Notes } from "../notes.ts";
import { isNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { areaIn, columnName } from "../sheet/area.ts";
import { placeIn } from "../sheet/rows.ts";
import { TERMS, type Term } from "../terms.ts";
import { show } from "../words.ts";
import { columnLabelsOf, rowLabelsOf, type Block } from "./blocks.ts";
import type { Line, Sheet } from "./lines.ts";
import { areOnes, DEMAND, numbersOf, PERHAPS_DEMAND, PERHAPS_SUPPLY, SUPPLY } from "./margins.ts";

const PLACES = /^(supply|demand|requirements?|((staff|workers|people)?(required|needed)))$/;

/** The stage to which a cell is nearest: the last that starts above it and to its left. */
function stageAt(stages: Block[], { table }: Sheet, { row }: Line, column: number): number {
  const starts = stages.map((block, stage) => {
    const [top, left] = [(block.header ?? block.rows[0]).row, block.columns[0]];
    return {
      stage,
      top,
      left,
      before: block.table === table && top <= row + 1 && left <= column + 2,
    };
  });
  const before = starts.filter((it) => it.before).sort((a, b) => a.top - b.top || a.left - b.left);
  return before.at(-1)?.stage ?? 0;
}

/** The cells under a label, one for each of the block's rows, with the lines in which they stand. */
function linesUnder(block: Block, below: Line[]): Line[] {
  const { labels, rows } = block;
  const byKey = new Map<Cell, Line>();
  const keyIn = (line: Line) => (labels === undefined ? line.row : (line.cells[labels] ?? ""));
  for (const line of below) if (!byKey.has(keyIn(line))) byKey.set(keyIn(line), line);
  return rows.every((row) => byKey.has(keyIn(row)))
    ? rows.map((row) => byKey.get(keyIn(row))!)
    : [];
}

/** The margins that hold capacities or penalties: those that the caller names, or else if `usual`, by their labels. */
export function findMargins(
  sheets: Sheet[],
  stages: Block[],
  notes: Notes,
  usual: boolean,
): Margin[] {
  if (!usual && TERMS.every((term) => notes.asked[term] === undefined)) return [];
  const vertices = new Set([rowLabelsOf(stages[0]), columnLabelsOf(stages[0])].flat());
  const headers = new Set(stages.map(({ header }) => header?.row));
  const isUsual = (term: Term, label: Cell) => {
    if (!usual || notes.asked[term] !== undefined || vertices.has(label)) return false;
    const key = keyOf(`${label}`);
    return WORDS[term].test(key) || (term === "capacity" && PLACES.test(key));
  };
  const margins: Margin[] = [];
  for (const sheet of sheets) {
    const { table, lines } = sheet;
    lines.forEach((line, at) => {
      const heads = line.words > 0 || headers.has(line.row);
      line.cells.slice(0, heads ? undefined : line.start + 1).forEach((label, column) => {
        const address =
          column === line.start && line.weights > 0 && !headers.has(line.row)
            ? `row ${line.row}`
            : headers.has(line.row)
              ? columnName(table, column)
              : "";
        const worded = typeof label === "string" && /^\p{L}/u.test(label);
        const term = TERMS.find(
          (it) => notes.asks(it, label, address) || (worded && isUsual(it, label)),
        );
        if (!term || notes.ignores(label, address)) return;
        const stage = stageAt(stages, sheet, line, column);
        const block = stages[stage];
        const across =
          column < block.columns[0] &&
          !headers.has(line.row) &&
          block.columns.some((it) => isNumber(line.cells[it]));
        const rows = across
          ? [line]
          : linesUnder(block, lines.slice(at + 1, at + block.rows.length + 4));
        const columns = across ? block.columns : [column];
        const cells = rows.flatMap((row) => columns.map((it) => row.cells[it] ?? ""));
        const values = numbersOf(cells);
        const idle = term === "capacity" && values.every((it) => it === 1);
        if (values.length === 0 || (idle && notes.asked[term] === undefined)) return;
        const area = areaIn(table, [rows[0].row, rows.at(-1)!.row], [columns[0], columns.at(-1)!]);
        margins.push({
          term,
          stage,
          kind: across ? "row" : "column",
          label: `${label}`,
          cells,
          area,
        });
      });
    });
  }
  return margins;
}

/** Refuses a sheet that gives quantities other than 1 for both sides. */
export function refuseTransport(sheets: readonly Sheet[], notes: Notes): void {
  const found: Partial<
    Record<"down" | "across", { label: string; place: string; supply: boolean }>
  > = {};
  for (const { table, lines } of sheets) {
    lines.forEach(({ cells, line, words, label: opening }, at) => {
      const labelled = words > 0 || opening !== undefined ? cells : [];
      labelled.forEach((label, column) => {
        if (typeof label !== "string" || !/^\p{L}/u.test(label) || label.split(" ", 5).length > 4)
          return;
        const supply = hasWord(label, SUPPLY) || PERHAPS_SUPPLY.test(keyOf(label));
        if (!supply && !hasWord(label, DEMAND) && !PERHAPS_DEMAND.test(keyOf(label))) return;
        if (notes.ignores(label, columnName(table, column))) return;
        const runs = {
          across: cells.slice(column + 1, column + 200),
          down: lines.slice(at + 1, at + 200).map((it) => it.cells[column] ?? ""),
        };
        for (const way of ["across", "down"] as const) {
          const start = runs[way].findIndex((cell) => cell !== "");
          const run = start < 0 || start > 2 ? [] : runs[way].slice(start);
          const end = run.findIndex((cell) => !isNumber(cell));
          const values = numbersOf(end < 0 ? run : run.slice(0, end));
          const ones = areOnes(values) && (values.at(-1) === 1 || values.length > 2);
          if (values.length > 1 && !ones)
            found[way] ??= { label, supply, place: placeIn(table, line) };
        }
      });
    });
  }
  const { down, across } = found;
  if (!down || !across || down.supply === across.supply) return;
  refuse(
    down.place,
    `${show(down.label)} and ${show(across.label)} give quantities for both sides, so this is a ` +
      "transport problem, which twostage does not solve. To pair the rows and columns one to one " +
      `instead, leave both out with ${option("ignore")}.`,
  );
}
