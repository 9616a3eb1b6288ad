/** Matrices at which the caller points, with a range or by saying where the labels are. */
import { refuseAsked, type Notes } from "../notes.ts";
import { meantAsWeight } from "../numbers.ts";
import type { Area } from "../reading.ts";
import { crop } from "../sheet/area.ts";
import type { Row, Table } from "../sheet/split.ts";
import { show } from "../words.ts";
import { contentOf, findBlocks, labelsAmong, startsWithLabels, titlesOver } from "./blocks.ts";
import type { Block, Found } from "./blocks.ts";
import { columnNamed } from "./choice.ts";
import { isSeries } from "./labels.ts";
import { lineOf, type Line, type Sheet } from "./lines.ts";

/** All of these lines as one matrix. Columns with nothing in them, not even a label, are passed. */
function blockOf(table: Table, lines: Line[], headed: boolean): Block {
  const [header, rows] = headed ? [lines[0], lines.slice(1)] : [undefined, lines];
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const [names, columns]: number[][] = [[], []];
  for (let at = 0; at < width; at++) {
    const content = contentOf(rows, at);
    if (content === "names") names.push(at);
    else if (content === "weights" || (header?.cells[at] ?? "") !== "") columns.push(at);
  }
  const top = header?.cells ?? [];
  if (names.length === 0 && startsWithLabels(columns, top, rows)) names.push(columns.shift()!);
  return { table, titles: [], rows, columns, header, names, labels: labelsAmong(names, top, rows) };
}

/** The block as the options `header` and `ends` have it. */
export function asAsked(block: Block, { asked: { header, ends } }: Notes): Block {
  const { table, rows, names, columns, titles, sheet } = block;
  if (header !== undefined && header !== Boolean(block.header)) {
    const own = new Set([...names, ...columns, block.labels]);
    const lines = [...(block.header ? [block.header] : []), ...rows].map((line) =>
      lineOf(
        line.cells.map((cell, at) => (own.has(at) ? cell : "")),
        line,
        line.gap,
      ),
    );
    block = { ...blockOf(table, lines, header), titles, sheet };
  }
  if (!ends) return block;
  const labels =
    columnNamed(block, ends[0]) ?? refuseAsked("ends", `${show(ends[0])}: there is no such column`);
  return {
    ...block,
    names: [...new Set([...block.names, labels])],
    columns: block.columns.filter((at) => at !== labels),
    labels,
  };
}

/** Whether the first line labels the columns: with words, or with a count beside an empty corner. */
function isHeaded([{ cells }, next]: Line[]): boolean {
  const labels = cells.slice(1).filter((cell) => cell !== "");
  if (!next || labels.length === 0) return false;
  if (2 * labels.filter(meantAsWeight).length < labels.length) return true;
  return cells[0] === "" && (next.label !== undefined || isSeries(labels));
}

/** A range is one matrix, unless it is the only one and has titles or several matrices in it. */
export function blocksInRanges(
  sheets: Sheet[],
  areas: Area[],
  whole: Table[],
  notes: Notes,
): Found {
  const { header, ends } = notes.asked;
  const blocks = sheets.flatMap((sheet, at) => {
    const lines = sheet.lines.filter(({ comment }) => !comment);
    const area = areas[at];
    const above: Row[] = [];
    if (sheets.length > 1) {
      const strip = { ...area, top: Math.max(0, area.top - 2), bottom: area.top - 1 };
      crop(whole[area.sheet], strip).each((row) => void above.push(row));
    }
    const titled = above.filter(
      ({ cells }) =>
        cells.filter(meantAsWeight).length <= 1 + cells.filter((it) => it === "").length,
    );
    const worded = lines.some(({ label, words }) => label !== undefined || words > 0);
    const found = worded && header === undefined && !ends ? findBlocks([sheet]) : undefined;
    if (found && sheets.length === 1 && found.blocks.length > 0) return [];
    if (lines.length === 0)
      return refuseAsked(
        "range",
        `${show(notes.asked.range![at])}: there is nothing in these cells`,
      );
    const block =
      found?.blocks.length === 1
        ? found.blocks[0]
        : blockOf(sheet.table, lines, header ?? isHeaded(lines));
    const alone = areas.filter((it) => it.sheet === area.sheet).length === 1;
    const titles = [...block.titles, ...titlesOver(titled, 0, Infinity).slice(0, 1)];
    return { ...block, titles, sheet: alone ? sheet.table.name : undefined };
  });
  return blocks.length > 0
    ? { blocks, others: [], probabilities: [], texts: [] }
    : findBlocks(sheets);
}
