/** Which of a sheet's blocks of numbers are stages, and which are a plan or some other table. */
import { hasWord, keyOf, readHeading, WORDS } from "../headings.ts";
import { refuseAsked, type Notes } from "../notes.ts";
import { looseNumber } from "../numbers.ts";
import { positionIn } from "../stages.ts";
import { columnName } from "../sheet/area.ts";
import { fold, show } from "../words.ts";
import { columnLabelsOf, cornerOf, labelsAmong, rowLabelsOf, type Block } from "./blocks.ts";
import { namesStage } from "./labels.ts";

export const namesOf = (block: Block) => [cornerOf(block), ...block.titles, block.sheet ?? ""];

const isStaged = (block: Block) => namesOf(block).some(namesStage);

const PLAN = /^(assignments?|plan|shipments?|flows?|solution|decisions?|allocations?|variables)$/;

/** Solver's changing cells: zeros and ones, or nothing yet. */
const isBinary = ({ rows, columns }: Block) =>
  rows.every(({ cells }) =>
    columns.every((at) => {
      const value = cells[at] ? looseNumber(cells[at]) : 0;
      return Math.min(Math.abs(value), Math.abs(value - 1)) < 1e-6;
    }),
  );

function isNamedPlan(block: Block): boolean {
  const name = `${cornerOf(block)} ${block.titles.at(0) ?? block.sheet ?? ""}`;
  const weighty = hasWord(name, WORDS.weight) || hasWord(name, WORDS.costWord);
  return hasWord(name, PLAN) && !weighty && !/problem|model|example/i.test(name);
}

/** Whether it is near enough to the model to be a stage, perhaps with a slip that must be named. */
function fits(block: Block, model: Block): boolean {
  const sides = [
    [rowLabelsOf(block), rowLabelsOf(model), block.rows.length, model.rows.length],
    [columnLabelsOf(block), columnLabelsOf(model), block.columns.length, model.columns.length],
  ] as const;
  return sides.every(([own, other, size, wanted]) => {
    if (!own || !other) return size === wanted || (!own && !other && size > 1 && 2 * size > wanted);
    const known = new Set(other.map((label) => fold(`${label}`)));
    return 2 * own.filter((label) => known.has(fold(`${label}`))).length > Math.max(size, wanted);
  });
}

const sizeOf = ({ rows, columns }: Block) =>
  Math.min(rows.length, columns.length) > 1 ? rows.length * columns.length : 0;

/** For each block, what it is if it is no stage. One that is named as a stage always is one. */
export function sortOut(blocks: Block[]): (string | undefined)[] {
  if (blocks.length < 2) return blocks.map(() => undefined);
  const staged = blocks.map(isStaged);
  const binary = blocks.map((block, at) => !staged[at] && isBinary(block));
  const named = blocks.map((block, at) => binary[at] || (!staged[at] && isNamedPlan(block)));
  const leavesOne = (marks: boolean[]) => blocks.some((it, at) => !marks[at] && sizeOf(it) > 0);
  const plans = [named, binary].find(leavesOne) ?? [];
  const rest = blocks.filter((_, at) => !plans[at]);
  const rank = (block: Block) =>
    sizeOf(block) * (block.header && block.labels !== undefined ? 2 : 1);
  const model =
    blocks.find((it, at) => staged[at] && sizeOf(it) > 0) ??
    rest.reduce((best, block) => (rank(block) > rank(best) ? block : best));
  return blocks.map((block, at) => {
    if (plans[at] && sizeOf(block) > 0) return "a plan, not weights";
    const stage =
      block === model || (staged[at] && (sizeOf(block) > 0 || block.header)) || fits(block, model);
    return stage ? undefined : "another table";
  });
}

/** The column of a block that an option names: by its heading, its letter or its position. */
export function columnNamed({ table, header, names, columns }: Block, name: string) {
  const all = [...names, ...columns].sort((a, b) => a - b);
  const spelt = (text: string) => fold(text) === fold(name);
  return (
    all.find((at) => fold(name) && spelt(`${header?.cells[at] ?? ""}`)) ??
    all.find((at) => spelt(columnName(table, at))) ??
    all.at(positionIn(name) ?? Infinity)
  );
}

/** Matrices under one header, with a column that names each row's stage, as several blocks. */
export function unstack(block: Block, { asked }: Notes): Block[] {
  const { rows, header, names, columns } = block;
  const headed = (words: RegExp) => (at: number) => words.test(keyOf(`${header?.cells[at] ?? ""}`));
  const saysNow = (at: number) =>
    rows.some(({ cells }) => WORDS.first.test(keyOf(`${cells[at] ?? ""}`)));
  const named = (name: "scenario" | "probability") =>
    asked[name] === undefined
      ? undefined
      : (columnNamed(block, asked[name]) ??
        refuseAsked(name, `${show(asked[name])}: there is no such column`));
  const stages =
    named("scenario") ??
    (names.length === 2 ? (names.find(headed(WORDS.scenario)) ?? names.find(saysNow)) : undefined);
  if (stages === undefined) return [block];
  const chances = named("probability") ?? columns.find(headed(WORDS.probability));

  // A pivot table names a stage only in its first row.
  const groups = new Map<string, Block["rows"]>();
  let stage = "";
  for (const row of rows) {
    stage = `${row.cells[stages] ?? ""}` || stage;
    if (!groups.has(stage)) groups.set(stage, []);
    groups.get(stage)!.push({ ...row, gap: false });
  }
  const rest = columns.filter((at) => at !== stages && at !== chances);
  const [opening] = groups.values();
  const labels =
    labelsAmong(
      names.filter((at) => at !== stages),
      header?.cells ?? [],
      opening,
    ) ?? rest.shift();
  const apart = [...groups.values()].every(
    (group) => new Set(group.map(({ cells }) => cells[labels!])).size === group.length,
  );
  if (asked.scenario === undefined && (!apart || groups.size < 2 || opening.length < 2))
    return [block];
  return [...groups].map(([name, group]) => {
    const chance = group
      .map(({ cells }) => looseNumber(cells[chances ?? -1] ?? ""))
      .find((it) => it >= 0);
    const stated =
      chance === undefined || WORDS.first.test(readHeading(name).key)
        ? name
        : `${name} (${chance})`;
    return {
      ...block,
      titles: [stated],
      sheet: undefined,
      rows: group,
      columns: rest,
      names: [],
      labels,
    };
  });
}
