/** Reading result files back, to resume or to merge them. Rows of two studies never mix. */
import { isOurs } from "../algorithms/fault.ts";
import { TwoStageError } from "../error.ts";
import { unguard } from "../formats/names.ts";
import { refuse } from "../formats/notes.ts";
import { looseNumber } from "../formats/numbers.ts";
import type { Cell } from "../formats/reading.ts";
import { delimited, type Table } from "../formats/sheet/split.ts";
import { fold, list, show } from "../formats/words.ts";
import { COLUMNS, FORMAT, instanceCells, type Column, type Definition } from "./rows.ts";
import { differences, readShard, readStudy, SETTINGS, type Setting } from "./settings.ts";
import { instanceCount, methodName, methodsOf } from "./study.ts";
import type { Method, Outcome, Shard, Study, Trial } from "./study.ts";

const DELIMITERS = [",", ";", "\t"] as const;
/** The header stands within this many lines of the top. */
const HEADER_LINES = 20;
const NAMES = new Map([...COLUMNS, "study" as const].map((column) => [fold(column), column]));

/** A row, by the names of its columns. */
class Line {
  constructor(
    private readonly cells: Cell[],
    private readonly header: string[],
    readonly place: string,
  ) {}

  text(column: Column | "study"): string {
    return String(this.cells[this.header.indexOf(column)] ?? "");
  }

  /** R writes an empty cell back as NA. */
  has(column: Column | "study"): boolean {
    return !/^(na|nan)?$/i.test(this.text(column));
  }

  number(column: Column, most = Infinity): number {
    const text = this.text(column);
    const value = (text && Number(text)) || looseNumber(text);
    if (Number.isFinite(value) && (most === Infinity || (value >= 0 && value <= most)))
      return value;
    return this.refuse(column, most === Infinity ? "a number" : `a number from 0 to ${most}`);
  }

  flag(column: Column): boolean {
    const value = this.number(column);
    return value === 0 || value === 1 ? value === 1 : this.refuse(column, "0 or 1");
  }

  holds(column: Column, expected: string | number | undefined): boolean {
    if (!this.has(column) || expected === undefined)
      return this.has(column) === (expected !== undefined);
    if (typeof expected === "number") return this.number(column) === expected;
    return this.text(column).toLowerCase() === expected;
  }

  refuse(column: Column, expected: string): never {
    if (!this.header.includes(column)) refuse(this.place, `the column ${column} is missing.`);
    refuse(
      `${this.place}, column ${column}`,
      `expected ${expected}, not ${show(this.text(column))}.`,
    );
  }
}

const isHeader = (cells: Cell[]) =>
  ["instance", "ratio"].every((name) => cells.some((cell) => String(cell).toLowerCase() === name));

function tableOf(text: string, name: string): Table {
  for (const delimiter of DELIMITERS) {
    const table = delimited(text, delimiter);
    let found = false;
    table.each(({ cells, line }) => {
      found = isHeader(cells);
      return !found && line < HEADER_LINES;
    });
    if (found) return table;
  }
  return refuse(name, "this is not a file of experiment rows: it lacks their header.");
}

/** Returns the headings that are not ours. Shards joined with `cat` repeat the header. */
function eachRow(table: Table, name: string, visit: (line: Line) => void): string[] {
  const foreign = new Set<string>();
  let header: string[] | undefined;
  table.each(({ cells, line }) => {
    const place = `${name}, line ${line}`;
    // Every row has a number in it, and the test for a header is slow.
    if (!cells.some(Number) && isHeader(cells)) {
      const names = cells.map((cell) => NAMES.get(fold(String(cell))) ?? "");
      header = names;
      cells.forEach((cell, at) => names[at] || foreign.add(String(cell)));
      const twice = names.find((column, at) => column && names.indexOf(column) < at);
      if (twice) refuse(place, `the column ${twice} is there twice.`);
    } else if (header) {
      if (cells.length > header.length) refuse(place, "there are more cells than columns.");
      visit(new Line(cells, header, place));
    }
  });
  return [...foreign];
}

function readDefinition(text: string, place: string): Definition {
  const [head, ...options] = text.split(/\s+--/);
  const [format, release = ""] = head.split(/\s+/);
  if (format !== FORMAT) {
    refuse(place, `the study is in the format ${show(format)}, and this release reads ${FORMAT}.`);
  }
  const { shard, ...settings } = Object.fromEntries(
    options.map((option) => [option.split(/\s/)[0], option.replace(/^\S*\s*/, "")]),
  );
  const unknown = Object.keys(settings).find((it) => !SETTINGS.includes(it as Setting));
  if (unknown !== undefined) {
    refuse(place, `release ${release} wrote the setting --${unknown}, which this one lacks.`);
  }
  try {
    return { study: readStudy(settings), release, shard: shard ? readShard(shard) : undefined };
  } catch (error) {
    if (!(error instanceof TwoStageError)) throw error;
    return refuse(place, `the study's definition is damaged. ${error.message}`);
  }
}

function readOutcome(line: Line, study: Study): Outcome {
  const ratio = line.number("ratio", 1);
  if (line.flag("optimal") !== (ratio === 1)) line.refuse("ratio", "1 just where optimal is 1");
  return {
    value: ratio === 0 && !line.has("value") ? NaN : line.number("value"),
    ratio,
    firstShare: line.number("first_share", 1),
    deviation: line.number("deviation", 1),
    guarantee: line.has("guarantee") ? line.number("guarantee", 1) : null,
    seconds: study.times ? line.number("seconds") : 0,
    ...(line.has("gap") && { gap: line.number("gap") }),
    ...(line.has("note") && { note: unguard(line.text("note")) }),
  };
}

/** The index of the row's instance, once the row is seen to be about that very instance. */
function readIndex(line: Line, study: Study): number {
  const index = line.number("instance") - 1;
  if (!Number.isInteger(index) || index < 0 || index >= instanceCount(study)) {
    line.refuse("instance", `a number from 1 to ${instanceCount(study)}`);
  }
  const cells = instanceCells(study, index);
  const expected = { ...cells, scenarios: cells.scenarios ?? line.number("scenarios") };
  for (const [column, value] of Object.entries(expected) as [Column, string | number][]) {
    if (line.holds(column, value)) continue;
    line.refuse(column, `${value ?? "nothing"} for instance ${index + 1} of this study`);
  }
  return index;
}

const untimed = (outcome: Outcome) => JSON.stringify({ ...outcome, seconds: 0 });

/** What was in a file and is not in the results. */
interface Omissions {
  /** Whether its end was cut short, which loses its last instance. */
  cut: boolean;
  /** The headings of columns that someone has added. */
  columns: string[];
}

/** The trials of one study, from one file or several. */
export class Results {
  /** Missing while no file has had a row. */
  definition?: Definition;
  /** What each file, or each part of a joined one, was run as. */
  readonly shards: (Shard | undefined)[] = [];
  readonly #trials = new Map<number, Trial>();
  #definedAt = "";

  /** The shard that all the rows are from, if there is one. */
  get shard(): Shard | undefined {
    const [first] = this.shards;
    const same = (it?: Shard) => it?.part === first?.part && it?.parts === first?.parts;
    return this.shards.every(same) ? first : undefined;
  }

  get trials(): Trial[] {
    return [...this.#trials.values()];
  }

  add(text: string, name: string): Omissions {
    if (!text.trim()) return { cut: false, columns: [] };
    const table = tableOf(text, name);
    const lastPlace = text.endsWith("\n") ? "" : `${name}, line ${text.split("\n").length}`;
    const isCut = (line: Line) => line.place === lastPlace && !line.has("optimal");
    let defined = false;
    const columns = eachRow(table, name, (line) => {
      if (!line.has("study")) return;
      this.#define(readDefinition(line.text("study"), line.place), line.place);
      defined = true;
    });

    const methods = this.definition ? methodsOf(this.definition.study) : [];
    let last: Trial | undefined;
    let cut = false;
    eachRow(table, name, (line) => {
      if (isCut(line)) {
        cut = true;
        return;
      }
      if (!defined) refuse(name, "no row defines the study. The first did, in the column study.");
      last = this.#addRow(line, methods);
    });
    for (const trial of this.#trials.values()) {
      const lacking = methods.filter((_, at) => !trial.outcomes[at]);
      if (lacking.length === 0) continue;
      if (trial !== last) {
        refuse(
          name,
          `instance ${trial.index + 1} has no row for ${list(lacking.map(methodName))}.`,
        );
      }
      cut = this.#trials.delete(trial.index);
    }
    return { cut, columns };
  }

  #define(definition: Definition, place: string): void {
    if (!this.definition) [this.definition, this.#definedAt] = [definition, place];
    const { study, release } = this.definition;
    const changes = differences(study, definition.study);
    if (release !== definition.release) {
      changes.push(`the release is ${definition.release}, not ${release}`);
    }
    if (changes.length > 0) {
      refuse(place, `this is another study than in ${this.#definedAt}: ${changes.join("; ")}.`);
    }
    this.shards.push(definition.shard);
  }

  #addRow(line: Line, methods: Method[]): Trial {
    const { study } = this.definition!;
    const index = readIndex(line, study);
    // A spreadsheet may respell the user's name, such as 007, so any that is not ours is theirs.
    const named = line.text("algorithm").toLowerCase();
    const method = methods.findIndex(
      ({ algorithm, alpha }) =>
        (isOurs(algorithm) ? named === algorithm : !isOurs(named)) && line.holds("alpha", alpha),
    );
    if (method < 0) line.refuse("algorithm", `one of ${list(methods.map(methodName))}`);
    const outcome = readOutcome(line, study);
    const reference = line.number("reference");
    const proven = line.flag("proven");
    const scenarios = line.number("scenarios");
    const trial = this.#trials.get(index) ?? {
      index,
      ...(study.files && { file: unguard(line.text("file")) }),
      scenarios,
      reference,
      proven,
      ...(line.has("relaxation") && { relaxation: line.number("relaxation") }),
      outcomes: [],
    };
    const known = trial.outcomes[method];
    const agrees = trial.reference === reference && trial.proven === proven;
    if (!agrees || (known && untimed(known) !== untimed(outcome))) {
      refuse(line.place, `an earlier row gives instance ${index + 1} another result.`);
    }
    trial.outcomes[method] ??= outcome;
    this.#trials.set(index, trial);
    return trial;
  }
}
