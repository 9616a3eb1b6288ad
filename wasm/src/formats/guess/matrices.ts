/** From blocks of numbers to a matrix for each stage. */
import { readHeading } from "../headings.ts";
import type { MatrixReading } from "../matrix/index.ts";
import { Notes, option, refuse } from "../notes.ts";
import { SHOWN, type Area, type Part } from "../reading.ts";
import { areaIn, columnName } from "../sheet/area.ts";
import { isSpaced, placeIn } from "../sheet/rows.ts";
import {
  askedColumn,
  chooseStages,
  columnsNamed,
  heeded,
  partsOf,
  type Column,
} from "../stages.ts";
import { show } from "../words.ts";
import { columnLabelsOf, cornerOf, rowLabelsOf, type Block, type Found } from "./blocks.ts";
import { namesOf, sortOut, unstack } from "./choice.ts";
import { declares, type Sheet } from "./lines.ts";
import { trim } from "./margins.ts";
import { findMargins, refuseTransport } from "./quantities.ts";
import { headingsOf, isAboutCosts, readOtherRows, readProbabilityRows } from "./names.ts";
import { asAsked } from "./pointed.ts";
import { isStaircase } from "./size-line.ts";

function checkShape({ rows, table, columns }: Block): void {
  const broken = rows.find((row) => row.broken && row.cells.some((it) => `${it}`[0] === '"'));
  if (broken) refuse(placeIn(table, broken.line), "the quotes do not pair up.");
  if (!isSpaced(table) || isStaircase(rows.filter(({ weights }) => weights > 0))) return;
  const short = rows.find(({ cells }) => cells.length <= columns.at(-1)!);
  if (!short) return;
  const found = columns.filter((at) => at < short.cells.length).length;
  refuse(
    placeIn(table, short.line),
    `expected ${columns.length} weights, found ${found}. Write - for one that is unavailable, ` +
      "and put quotes around a name that has a space in it.",
  );
}

/** Its weights alone, or with its labels. */
function areaOf({ table, rows, columns, header, names }: Block, labelled?: "labelled"): Area {
  const across = labelled ? [...names, ...columns].sort((a, b) => a - b) : columns;
  const top = ((labelled && header) || rows[0]).row;
  return areaIn(table, [top, rows.at(-1)!.row], [across[0], across.at(-1)!]);
}

/** The columns of names: the one that labels the rows, and any others, which are skipped. */
function namesIn(block: Block, notes: Notes): Part[] {
  const { table, header, names, labels, rows } = block;
  return [...new Set([...names, labels ?? []].flat())].map((at) => {
    const [title, name] = [`${header?.cells[at] ?? ""}`, columnName(table, at)];
    if (at !== labels && !notes.ignores(title, name))
      notes.skip(title ? `column ${show(title)}` : name, "text");
    const area = areaIn(table, [rows[0].row, rows.at(-1)!.row], [at, at]);
    return { kind: "column", name, title, role: at === labels ? "from" : "ignored", area };
  });
}

function noteSkipped({ texts }: Found, sheets: Sheet[], notes: Notes): void {
  for (const text of texts) if (!notes.ignores(text)) notes.skip(`column ${show(text)}`, "text");
  for (const { table, lines, units } of sheets) {
    for (const { line } of units) {
      notes.repeat("units", () => `${placeIn(table, line)}: a row of units was skipped.`);
    }
    for (const { comment, weights, label = "", line } of lines) {
      if (!comment || weights < 2 || /^prob/i.test(label)) continue;
      notes.repeat("comment", () => `${placeIn(table, line)}: a row was skipped as a comment.`);
    }
  }
}

/** Sets apart the blocks that are no stages, unless the caller names them as such. */
function setApart(blocks: Block[], notes: Notes): Map<Block, Column> {
  const { first, second = [], range = [] } = notes.asked;
  const chosen = [first ?? [], second].flat();
  const all = blocks.map((block, index): Column => {
    const heading = readHeading(namesOf(block).find(Boolean) ?? "");
    return { ...heading, index, numeric: true, address: `matrix ${index + 1}` };
  });
  const wanted = new Set(chosen.flatMap((name) => columnsNamed(all, name)));
  const ignored = blocks.map((block, at) => notes.ignores(...namesOf(block), all[at].address));
  const rest = all.filter(({ index }) => !ignored[index]);
  const kinds = range.length > 1 ? [] : sortOut(rest.map(({ index }) => blocks[index]));
  const apart = rest.filter((column, at) => {
    if (!kinds[at] || wanted.has(column)) return false;
    const { table, rows } = blocks[column.index];
    const what = `the numbers${column.text && ` under ${show(column.text)}`} were skipped as ${kinds[at]}`;
    const text = `${placeIn(table, rows[0].line)}: ${what}. Choose the cells with ${option("range")}.`;
    if (!notes.asked.second) notes.doubt(text, kinds[at]);
    return true;
  });
  const left = [...apart, ...all.filter(({ index }) => ignored[index])];
  return new Map(left.map((column) => [blocks[column.index], column]));
}

function stagesOf(found: Found, columns: Column[], notes: Notes) {
  const source = { notes, noun: "matrix", place: "" } as const;
  const single = columns.length === 1;
  readOtherRows(found, single ? [] : columns, notes);
  if (single) {
    const { first, second = [] } = notes.asked;
    if (first !== undefined) askedColumn(columns, first, "first", source);
    for (const name of second) askedColumn(columns, name, "second", source);
    if (heeded(columns, source).length === 0) refuse("", "every matrix is ignored.");
    columns[0].role = "first";
    notes.add("There is one matrix. It is used now and in one scenario.");
    return { first: columns[0], scenarios: [], partial: false };
  }
  if (!notes.asked.probabilities) readProbabilityRows(found, columns);
  const { first, ...stages } = chooseStages(columns, source);
  return { ...stages, first: first ?? refuse("", "no matrix holds the first stage.") };
}

const isFilled = ({ rows, columns }: Block) => rows.length > 0 && columns.length > 0;

export function proposeMatrices(sheets: Sheet[], found: Found, notes: Notes): MatrixReading {
  const { range, ignore } = notes.asked;
  const declared = declares(sheets, "layout", "matrix");
  const literal = declares(sheets, "labels", "plain") || (range && ignore);
  const skips = literal ? "none" : declared ? "totals" : "margins";
  const whole = found.blocks.flatMap((it) => unstack(asAsked(it, notes), notes)).filter(isFilled);
  // A block is judged without its margins, which are only spoken of if it is then read.
  const quiet = new Notes(notes.asked);
  const trimmed = whole.map((block) => trim(block, quiet, skips));
  const cores = trimmed.map(({ block }) => block);
  const blocks = cores.filter(isFilled);
  if (blocks.length === 0) refuse("", "no matrix was found: no row has weights in it.");
  const apart = setApart(blocks, notes);
  const kept = blocks.filter((block) => !apart.has(block));
  if (kept.length === 0) refuse("", "every matrix is ignored.");
  let margins = trimmed.flatMap(({ block, parts }, at) =>
    apart.has(block) ? [] : [...parts, ...namesIn(whole[at], notes)],
  );

  // The options count the matrices as they stand, with those that are set apart.
  const columns = headingsOf(kept, notes).map((it, at) => ({
    ...it,
    index: blocks.indexOf(kept[at]),
  }));
  if (kept.length === 1) {
    const text = kept[0].titles.at(0) ?? (cornerOf(kept[0]) || "matrix");
    Object.assign(columns[0], { text, name: text });
  }
  notes.reading = () => {
    const read = ["first", "scenario"].flatMap((role) => columns.filter((it) => it.role === role));
    const shown = (read.length > 0 ? read : columns).map(({ index }) => blocks[index]);
    const all = [...columns, ...apart.values()].sort((a, b) => a.index - b.index);
    const matrices = partsOf(all, "matrix", ({ index }) => ({ area: areaOf(blocks[index]) }));
    return {
      layout: "matrix",
      header: shown.some(({ header }) => header),
      ranges: shown.map((block) => areaOf(block, "labelled")),
      headings: shown.flatMap(({ table, header, columns: across }) =>
        header ? areaIn(table, [header.row, header.row], [across[0], across.at(-1)!]) : [],
      ),
      parts: [...matrices, ...margins].slice(0, SHOWN.parts),
    };
  };
  if (skips === "margins") refuseTransport(sheets, notes);
  const { first, scenarios, partial } = stagesOf(found, columns, notes);
  const stages = [first, ...scenarios];
  const terms = findMargins(
    sheets,
    stages.map(({ index }) => blocks[index]),
    notes,
    skips === "margins",
  );
  for (const { term, kind, label, area } of terms) {
    const others = margins.filter(({ title }) => title !== label);
    margins = [...others, { kind, name: label, title: label, role: term, area }];
  }
  whole.forEach((block, at) => apart.has(cores[at]) || trim(block, notes, skips, terms));
  noteSkipped(found, sheets, notes);

  return {
    terms,
    matrices: stages.map(({ index, text }) => {
      const block = blocks[index];
      checkShape(block);
      const { table, rows, columns: across } = block;
      const [rowLabels, columnLabels] = [rowLabelsOf(block), columnLabelsOf(block)];
      return { table, title: show(text), rows, columns: across, rowLabels, columnLabels };
    }),
    scenarios: scenarios.map(({ name, probability }) => ({ name, probability })),
    directives: sheets.flatMap(({ table, directives }) =>
      directives.map(({ cells, line }) => ({ cells, place: placeIn(table, line) })),
    ),
    caseSensitive: declares(sheets, "case", "sensitive"),
    declared,
    costs: stages.some(({ index }) => isAboutCosts(blocks[index])),
    partial: partial || Boolean(range ?? ignore),
  };
}
