/** Which stage each matrix is, and its probability. */
import { hasWord, readHeading, WORDS } from "../headings.ts";
import { refuse, type Notes } from "../notes.ts";
import { isNumber, looseNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { scenarioFinder, setProbability, type Column } from "../stages.ts";
import { show } from "../words.ts";
import { cornerOf, type Block, type Found } from "./blocks.ts";
import { namesOf } from "./choice.ts";
import { namesStage } from "./labels.ts";
import { placeIn } from "../sheet/rows.ts";

export const isAboutCosts = (block: Block) =>
  namesOf(block).some((it) => hasWord(it, WORDS.costWord));

type NameOf = (block: Block) => string | undefined;
const KINDS: NameOf[] = [cornerOf, (it) => it.titles[0], (it) => it.sheet];

/** Each matrix's name: one that says what stage it is, else the kind of name that tells all apart. */
function chooseNames(blocks: Block[]): string[] {
  const stated = blocks.map((block) => namesOf(block).find(namesStage));
  const rest = blocks.filter((_, at) => stated[at] === undefined);
  const differ = (some: Block[], kind: NameOf) => new Set(some.map(kind)).size === some.length;
  const kind =
    KINDS.find((it) => rest.every(it) && differ(blocks, it)) ??
    // The first matrix may have none.
    KINDS.find((it) => rest.length > 1 && rest.slice(1).every(it) && differ(rest, it));
  return blocks.map((block, at) => stated[at] ?? kind?.(block) ?? "");
}

/** The matrices as the columns of an edge table would be. Those without a name go by their order. */
export function headingsOf(blocks: Block[], notes: Notes): Column[] {
  const names = chooseNames(blocks);
  // Of several ranges the first is the first stage, whatever it is called.
  const ordered = (notes.asked.range?.length ?? 0) > 1;
  const isFirst = (name: string) =>
    !ordered && readHeading(name).probability === undefined && hasWord(name, WORDS.first);
  const unnamedFirst = ordered ? 0 : names.some(isFirst) ? -1 : names.indexOf("");
  if (blocks.length > 1 && !ordered && names.every((name) => name === "") && !notes.asked.first) {
    notes.add(
      "The matrices have no names. The first was taken as the first stage, and the others as scenarios.",
    );
  }
  let scenarios = 0;
  return names.map((name, index) => {
    const first = index === unnamedFirst || isFirst(name);
    scenarios += Number(!first);
    const heading = readHeading(name || (first ? "first" : `s${scenarios}`));
    if (ordered && first) heading.probability = undefined;
    return {
      ...heading,
      key: first ? "first" : ordered ? "second" : heading.key,
      index,
      numeric: true,
    };
  });
}

/** Takes the probabilities from rows such as "dry,0.4", and says which other rows were skipped. */
export function readOtherRows({ others, blocks }: Found, columns: Column[], notes: Notes): void {
  const find = scenarioFinder(columns);
  const titles = new Set(blocks.flatMap((block) => block.titles));
  const isTitle = (cell: Cell) => titles.has(`${cell}`.replace(/:$/, ""));
  const names = new Set(columns.map(({ text }) => text));
  for (const { table, line, late } of others) {
    const place = () => placeIn(table, line.line);
    const filled = line.cells.filter((cell) => cell !== "");
    const text = filled.slice(0, 200).join(" ");
    if (names.has(text)) continue;
    const scenario = filled.length === 2 && isNumber(filled[1]) ? find(`${filled[0]}`) : undefined;
    if (scenario) setProbability(scenario, looseNumber(filled[1]), place);
    else if (late && !line.comment && ![text, ...filled].some(isTitle)) {
      notes.repeat("remark", () => `${place()}: ${show(text)} was skipped as a remark.`);
    }
  }
}

/** Rows labelled "probability" give them in the order of the matrices. */
export function readProbabilityRows({ probabilities }: Found, columns: Column[]): void {
  if (probabilities.length === 0) return;
  const values = probabilities.flatMap(({ line }) =>
    line.cells
      .map((cell) => looseNumber(`${cell}`.replace(/,$/, "")))
      .filter((it) => !Number.isNaN(it)),
  );
  const place = () => placeIn(probabilities[0].table, probabilities[0].line.line);
  const first = columns.find(({ key }) => key === "first") ?? columns[0];
  const scenarios = columns.filter((column) => column !== first);
  if (values.length === columns.length) values.splice(first.index, 1);
  if (values.length !== scenarios.length) {
    refuse(place(), `${values.length} probabilities for ${scenarios.length} scenarios.`);
  }
  scenarios.forEach((scenario, s) => setProbability(scenario, values[s], place));
}
