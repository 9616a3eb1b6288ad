/** Rows and columns that frame a matrix and are no part of it: totals, supplies, identifiers. */
import { hasWord, isIdentifier, keyOf, readHeading, WORDS } from "../headings.ts";
import { option, type Notes } from "../notes.ts";
import { isNumber, looseNumber } from "../numbers.ts";
import type { Cell, Part } from "../reading.ts";
import { areaIn, columnName } from "../sheet/area.ts";
import { TERMS } from "../terms.ts";
import { show } from "../words.ts";
import type { Margin } from "../matrix/index.ts";
import { cornerOf, type Block } from "./blocks.ts";
import { isCount, isSeries, namesStage } from "./labels.ts";

export const SUPPLY = /^(suppl(y|ies)|capacit(y|ies|e|at)|availab(le|ility)|angebot|offre|oferta)$/;
export const DEMAND = /^(demand[sea]?|require(d|ments?)|needed|bedarf|nachfrage)$/;
/** These may also name a vertex. */
export const PERHAPS_SUPPLY =
  /^(output|production|stock|inventory|limit|slots|places|quantity|qty)$/;
export const PERHAPS_DEMAND = /^(orders?|needs?|allocation|quota)$/;
const STATISTIC = "min|max|minimum|maximum|avg|average|mean|median|sum|total|best|lowest|highest";
const COMPUTED = new RegExp(
  `^((row|col|column|line)(${STATISTIC})|(${STATISTIC})((of|per|in|by).+|row|col|column|cost|time)|` +
    "minimum|maximum|minima|avg|median|gesamt|totale|count|.*(assigned|shipped|received)|(in|out)flow)$",
);
const ATTRIBUTE = new RegExp(
  "^(.*penalt(y|ies).*|max(imum)?(jobs|tasks|shifts|load|hours)|(hourly|pay)(wage|rate|pay)|" +
    "wage|salary|age|seniority|id|no|nr|(staff|emp|employee|worker|badge|student|phone)(no|nr|number|code))$",
);

const isQuantity = (label: string) => hasWord(label, SUPPLY) || hasWord(label, DEMAND);

/** What a label says that its row or column is, if it is no vertex. */
function namedAs(label: string): string | undefined {
  const heading = readHeading(label);
  if (WORDS.total.test(heading.key) || /^totals? /i.test(label)) return "a total";
  if (COMPUTED.test(heading.key)) return "worked out from the others";
  // "Supply run" and "Demand planning" are jobs.
  const last = label
    .replace(/ ?[([].*/, "")
    .split(" ")
    .at(-1)!;
  if (
    isQuantity(last) ||
    WORDS.capacity.test(heading.key) ||
    /^(capacity|supply|demand) (of|per|at|in) /i.test(label)
  ) {
    return "a total or a limit";
  }
  return isIdentifier(heading) || ATTRIBUTE.test(heading.key)
    ? "something other than weights"
    : undefined;
}

/** Totals, and the supplies and demands with which textbooks frame an assignment. */
const isMarginLabel = (label: string) =>
  WORDS.total.test(keyOf(label)) || /^(supply|demand)$/i.test(label);

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b), Infinity);
const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b), -Infinity);
export const numbersOf = (cells: Cell[]) =>
  cells.map(looseNumber).filter((it) => !Number.isNaN(it));

/** With their total at the end, or without. */
export const areOnes = (values: number[]) =>
  values.length > 0 && values.every((it, at) => it === 1 || (at > 0 && at === values.length - 1));

const FORMULAS: Record<string, (values: number[]) => number> = {
  sum,
  mean: (values) => sum(values) / values.length,
  least,
  greatest: most,
};

const EXTREMES: Partial<Record<string, RegExp>> = {
  least: /^(min|best|lowest|cheapest)\b/i,
  greatest: /^(max|best|highest)\b/i,
};

/** One side of a block. A "line" is a row or a column of it. */
interface Side {
  kind: "row" | "column";
  /** The lines that are still kept, as indices into the block's own. */
  kept: number[];
  labelOf(line: number): string | undefined;
  cell(line: number, across: number): Cell;
}

function sidesOf({ rows, columns, header, labels }: Block): [Side, Side] {
  const cell = (i: number, j: number) => rows[i].cells[columns[j]] ?? "";
  // Side by side, one label may serve the totals of all.
  const rowLabel = (i: number) =>
    labels === undefined ? undefined : `${rows[i].cells[labels] ?? ""}` || (rows[i].label ?? "");
  return [
    { kind: "row", kept: [...rows.keys()], labelOf: rowLabel, cell },
    {
      kind: "column",
      kept: [...columns.keys()],
      labelOf: (j) => header && `${header.cells[columns[j]] ?? ""}`,
      cell: (j, i) => cell(i, j),
    },
  ];
}

/** How an outermost line's numbers differ from the others'. If `sure`, that is hardly by chance. */
function oddity(side: Side, line: number, across: number[]): { as: string; sure?: boolean } | void {
  const others = side.kept.filter((it) => it !== line).slice(0, 2000);
  const lines = across.slice(0, 40).filter((at) => isNumber(side.cell(line, at)));
  const own = lines.map((at) => looseNumber(side.cell(line, at)));
  const rest = lines.map((at) => numbersOf(others.map((it) => side.cell(it, at))));
  if (others.length < 2 || own.length < 2 || own.every((it) => it === 0)) return;
  const varied = new Set(own).size > 1;
  for (const [name, formula] of Object.entries(FORMULAS)) {
    // As far as it may have been rounded.
    const near = (value: number, at: number) =>
      Math.abs(formula(rest[at]) - value) <= (Number.isInteger(value) ? 1e-9 : 0.051);
    if (!varied || !own.every(near)) continue;
    const label = side.labelOf(line) ?? "";
    // Max may be a person, who is the greatest by chance.
    const named = /^all$/i.test(label) || (own.length > 2 && EXTREMES[name]?.test(label));
    const sure = named || (own.length > 2 && (name === "sum" || name === "mean"));
    if (sure || own.length > 2) return { as: `the ${name} of the others`, sure };
  }
  const [low, high] = [least(rest.map(least)), most(rest.map(most))];
  if (areOnes(own) && own[1] === 1 && high > 1) return { as: "all ones" };
  if (own.length < 3) return;
  if (line === side.kept[0] && isCount(own) && high > 2 * own.length) return { as: "a numbering" };
  if (low > 0 && (least(own) > 4 * high || 2 * most(own) < low)) {
    return { as: "of another size than the others" };
  }
}

export interface Trimmed {
  block: Block;
  /** The rows and columns that were left out. */
  parts: Part[];
}

/**
 * Leaves out what the caller ignores and what is surely a margin, and doubts what may be one.
 * The margins that are read as `terms` go without a word.
 * With `skips` as "totals" nothing else is left out unasked, and with "none" not even those.
 */
export function trim(
  block: Block,
  notes: Notes,
  skips: "margins" | "totals" | "none",
  terms: Margin[] = [],
): Trimmed {
  const { table, rows, columns } = block;
  const sides = sidesOf(block);
  const parts: Part[] = [];
  const addressOf = ({ kind }: Side, line: number) =>
    kind === "row" ? `row ${rows[line].row}` : columnName(table, columns[line]);
  const nameOf = (side: Side, line: number) => side.labelOf(line) || addressOf(side, line);
  const said = (side: Side, line: number) =>
    side.labelOf(line) ? `${side.kind} ${show(side.labelOf(line))}` : addressOf(side, line);
  const drop = (side: Side, line: number, as?: string) => {
    const [top, bottom] = side.kind === "row" ? [line, line] : [0, rows.length - 1];
    const [left, right] = side.kind === "row" ? [0, columns.length - 1] : [line, line];
    const area = areaIn(table, [rows[top].row, rows[bottom].row], [columns[left], columns[right]]);
    const title = side.labelOf(line) ?? "";
    parts.push({ kind: side.kind, name: nameOf(side, line), title, role: "ignored", area });
    if (as) notes.skip(said(side, line), as);
    return false;
  };
  const doubt = (side: Side, line: number, as: string) => {
    const fix = `If it is none, leave it out with ${option("ignore")}.`;
    const text = `The ${said(side, line)} was read as a vertex, though it ${as}. ${fix}`;
    if (skips !== "none") notes.doubt(text, `odd ${said(side, line)}`);
  };
  const valuesOf = (side: Side, line: number) =>
    numbersOf(sides[side.kind === "row" ? 1 : 0].kept.map((at) => side.cell(line, at)));

  for (const side of sides) {
    const named = side.kept.map((line) =>
      skips === "none" ? undefined : namedAs(side.labelOf(line) ?? ""),
    );
    // Among vertices, a margin's label is more likely a vertex's too.
    const [from, to] = [named.indexOf(undefined), named.lastIndexOf(undefined)];
    side.kept = side.kept.filter((line) => {
      const [label = "", as] = [side.labelOf(line), named[line]];
      if (notes.ignores(label, addressOf(side, line))) return drop(side, line);
      const asked = TERMS.some((term) => notes.asks(term, label, addressOf(side, line)));
      if (asked || terms.some((it) => it.label === label)) return drop(side, line);
      if (!as) return true;
      const plain = isMarginLabel(label) && (as === "a total" || areOnes(valuesOf(side, line)));
      if (plain || (skips === "margins" && (line < from || line > to))) return drop(side, line, as);
      doubt(side, line, "has the name of a margin");
      return true;
    });
  }

  // Textbooks also call supplies and demands "Total". Those roughly balance, and are not worked out
  // from the weights.
  const quantityOf = (side: Side, s: number) => {
    const line = (side.kind === "row" ? rows : columns).length - 1;
    const values = valuesOf(side, line);
    const total = !side.kept.includes(line) && namedAs(side.labelOf(line) ?? "") === "a total";
    if (!total || values.length < 2 || areOnes(values)) return 0;
    const across = sides[1 - s].kept;
    const weights = numbersOf(side.kept.map((it) => side.cell(it, across[0])));
    const beyond = values[0] > most(weights) || values[0] < least(weights);
    const summed = Math.abs(values[0] - sum(weights)) <= 0.01 * Math.abs(values[0]);
    return beyond && !summed ? sum(values) : 0;
  };
  const quantities = skips === "margins" ? sides.map(quantityOf) : [0];
  if (2 * least(quantities) > most(quantities) && least(quantities) > 0) {
    const cause = "The totals are not the sums of the weights.";
    notes.doubt(
      `${cause} If they are supplies and demands, this is a transport problem, which cannot be solved here.`,
      "quantities",
    );
  }

  // pandas names the columns' axis in the corner, and the rows' axis in a row of its own.
  const [down, along] = sides;
  const [top] = down.kept;
  const bare = down.kept.length > 2 && along.kept.every((j) => down.cell(top, j) === "");
  const own = along.kept.every((j) => along.labelOf(j) !== down.labelOf(top));
  if (skips === "margins" && bare && own && cornerOf(block)) {
    const lower = /^\p{Ll}/u.test(down.labelOf(top) ?? "") && /^\p{Ll}/u.test(cornerOf(block));
    if (!lower || namesStage(cornerOf(block))) doubt(down, top, "is empty");
    else down.kept = down.kept.filter((i) => i !== top || drop(down, top, "a heading"));
  }

  // Each side's outermost lines are judged against the rest, until they look like it.
  for (let [round, changed] = [0, skips === "margins"]; changed && round < 4; round++) {
    changed = false;
    const found = sides.flatMap((side, s) => {
      const { kept } = side;
      const labels = kept.map((line) => side.labelOf(line));
      if (labels[0] === undefined || kept.length < 2 || isSeries(labels as string[])) return [];
      const across = sides[1 - s].kept;
      // Where a margin meets one on the other side, its cell fits neither.
      const inner = across.slice(0, -1);
      return [kept.at(-1)!, kept[0]].flatMap((line) => {
        const label = side.labelOf(line)!;
        const corner = side.cell(line, across.at(-1)!);
        const perhaps = [PERHAPS_SUPPLY, PERHAPS_DEMAND].some((it) => it.test(keyOf(label)));
        const odd =
          oddity(side, line, across) ??
          (corner === "" ? oddity(side, line, inner) : undefined) ??
          (perhaps ? { as: "named like a quantity", sure: false } : undefined);
        return odd
          ? {
              side,
              line,
              ...odd,
              sure: odd.sure || label === "" || (perhaps && odd.as === "all ones"),
            }
          : [];
      });
    });
    const ones = found.filter(
      ({ side, line, as }) => as === "all ones" && line === side.kept.at(-1),
    );
    const framed = ones.length > 1;
    for (const { side, line, as, sure } of found) {
      if (!sure && !(framed && as === "all ones")) continue;
      side.kept = side.kept.filter((it) => it !== line || drop(side, line, as));
      const fix = `To keep it, give the cells with ${option("range")} and ${option("ignore")}.`;
      notes.doubt(
        `The ${said(side, line)} has no margin's name, but looks like one. ${fix}`,
        "margin",
      );
      changed = true;
    }
    if (!changed) for (const { side, line, as } of found) doubt(side, line, `is ${as}`);
  }

  const [{ kept }, { kept: across }] = sides;
  const last = kept.at(-1) ?? 0;
  if (kept.length > 2 && rows[last].gap && !rows[kept[1]].gap)
    doubt(sides[0], last, "stands apart");
  return {
    block: { ...block, rows: kept.map((i) => rows[i]), columns: across.map((j) => columns[j]) },
    parts,
  };
}
