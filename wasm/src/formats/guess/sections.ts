/** Cuts a sheet from top to bottom: rows of weights, each run with the titles and header above it. */
import { isNumber } from "../numbers.ts";
import { isCount, isProbabilityLabel, isSeries, namesAxis, namesStage } from "./labels.ts";
import { isSpaced } from "../sheet/rows.ts";
import { type Line, type Sheet } from "./lines.ts";

export interface Section {
  /** Titles and remarks, in their order. */
  above: Line[];
  /** Perhaps a title after all, if it does not fit the columns. */
  header?: Line;
  rows: Line[];
}

export interface Sections {
  /** The last may have no rows. */
  sections: Section[];
  /** Rows such as "probability,0.4,0.6". */
  probabilities: Line[];
}

/** A row of weights, whatever stands around it. */
export const isFull = ({ weights, words, comment }: Line) =>
  weights > 1 && weights > words && !comment;

const filledIn = ({ weights, words, label }: Line) => weights + words + Number(label !== undefined);

const afterLabel = ({ cells, start, label }: Line) =>
  cells.slice(start + Number(label !== undefined)).filter((cell) => cell !== "");

const REMARK = /[:*()]|^(notes?|sources?|end|comments?|remarks?|legend|eof)$/i;

type Kind = "row" | "header" | "title";

/** The labels of full rows, and of headers over labelled rows. A line with one is no title. */
function knownLabels(lines: readonly Line[], spaced: boolean): Set<string> {
  const known = new Set<string>();
  lines.forEach((line, at) => {
    const next = lines.at(at + 1);
    if (isFull(line) && line.label !== undefined) known.add(line.label);
    const heads = line.words > 0 && !line.comment && (line.start > 0 || Boolean(next?.weights));
    if (!heads || (spaced && next?.label === undefined)) return;
    const corner = Number(line.start === 0 && !spaced);
    for (const cell of line.cells.slice(corner)) known.add(`${cell}`);
  });
  return known;
}

/** Goes down the lines, and judges each by what it holds and by its two neighbours. */
class Cutter {
  readonly sections: Section[] = [{ above: [], rows: [] }];
  private readonly known: Set<string>;
  private readonly labelled: boolean;
  /** Of the current section's rows. */
  private labels = new Set<string | undefined>();
  private lastHeader?: Line;
  private previous?: Kind;

  constructor(
    private readonly lines: Line[],
    private readonly spaced: boolean,
    private readonly narrow: boolean,
  ) {
    this.known = knownLabels(lines, spaced);
    this.labelled = lines.some((line) => isFull(line) && line.label !== undefined);
    lines.forEach((line, at) => this.add(line, this.kindOf(at)));
  }

  private get current(): Section {
    return this.sections.at(-1)!;
  }

  private add(line: Line, kind: Kind): void {
    const again =
      line.gap &&
      (line.label === undefined ? this.restartsBare(line) : this.labels.has(line.label));
    if (this.current.rows.length > 0 && (kind !== "row" || again)) {
      this.sections.push({ above: [], rows: [] });
      this.labels = new Set();
    }
    const section = this.current;
    if (kind === "row") {
      section.rows.push(line);
      this.labels.add(line.label ?? `${line.cells[line.start]}`);
    } else section.above.push(line);
    if (kind === "header") {
      section.header = line;
      this.lastHeader = line;
    }
    this.previous = kind;
  }

  /** Under a header that leaves room for numbers as labels, only a repeated one starts again. */
  private restartsBare(line: Line): boolean {
    const { header, rows } = this.current;
    const numbered = header && rows.length > 0 && header.start > rows[0].start;
    return !numbered || this.labels.has(`${line.cells[line.start]}`);
  }

  private repeatsHeader(line: Line): boolean {
    return (
      this.lastHeader !== undefined && `${afterLabel(this.lastHeader)}` === `${afterLabel(line)}`
    );
  }

  /** Numbers that stand over the weights and not over the rows' labels. */
  private isCornerlessHeader(at: number): boolean {
    const [line, next] = [this.lines[at], this.lines[at + 1]];
    const indented = line.start > next.start;
    if (!line.gap && this.previous === "row") return indented && this.repeatsHeader(line);
    const shorter = this.spaced && line.cells.length === next.cells.length - 1;
    if (!shorter && !indented) return false;
    if (next.label !== undefined) return true;

    const labels = [...new Set(afterLabel(line))];
    const below = this.lines.slice(at + 1, at + 3).map(({ cells, start }) => cells[start]);
    if (shorter) return isCount(labels) && isCount(below);
    const rising = labels.every((it, i) => i === 0 || Number(it) > Number(labels[i - 1]));
    return isSeries(labels) || (rising && isCount(below)) || this.repeatsHeader(line);
  }

  /** A header whose labels are numbers, which look like weights. */
  private isNumberHeader(at: number): boolean {
    const [line, next] = [this.lines[at], this.lines[at + 1]];
    if (!next || line.weights === 0) return false;
    const { label, cells, weights, gap } = line;
    if (label === undefined) return this.isCornerlessHeader(at);
    if (!gap && this.previous === "row") return this.repeatsHeader(line) && namesStage(label);
    if (!gap && this.previous === "header" && filledIn(this.lastHeader!) >= filledIn(line))
      return false;
    // A title for the rows, such as "Machine", may stand before the first one's number.
    const over = !gap && this.previous === "header" ? this.lastHeader : undefined;
    if (over && over.start > line.start + 1 && over.cells.length === cells.length) return false;
    // "Now, 1" over wider rows is a title with its probability.
    if (cells.length < next.cells.length && weights === 1) return false;
    const whole = afterLabel(line).every((it) => it === label || /^\d+$/.test(`${it}`));
    if (namesStage(label) || (whole && namesAxis(label))) return true;
    if (weights < 2) return false;
    if (next.label === undefined)
      return next.start === line.start && isNumber(next.cells[next.start]);
    return this.repeatsHeader(line) && !this.labels.has(label);
  }

  private kindOf(at: number): Kind {
    const line = this.lines[at];
    if (line.comment) return "title";
    if (this.isNumberHeader(at)) return "header";
    if (isFull(line)) return "row";
    if (line.words === 0) return this.kindOfThin(at);
    // A row with a slip in it is kept, to be refused with its place.
    const before = this.lines[at - 1];
    const alike =
      !line.gap &&
      line.weights > 0 &&
      this.previous !== "title" &&
      before.cells.length === line.cells.length;
    return alike && !namesStage(line.label ?? "") && filledIn(before) <= filledIn(line)
      ? "row"
      : "header";
  }

  /** A label with at most one weight: a title, or a row in which little is available. */
  private kindOfThin(at: number): Kind {
    const [line, next] = [this.lines[at], this.lines[at + 1]];
    const { label, weights } = line;
    if (label === undefined) return "row";
    if (this.narrow) {
      if (weights > 0) return "row";
      return next && line.start > next.start ? "header" : "title";
    }
    const inRun = !line.gap && this.previous === "row";
    const underHeader =
      this.previous === "header" && !line.gap && this.lastHeader!.cells.length > line.start + 1;
    const continues = next && !next.gap && next.words === 0 && !next.comment;
    const headed =
      next &&
      !next.gap &&
      (next.words >= next.weights || next.start > line.start) &&
      filledIn(next) > 1;
    const text = line.cells.join(" ").trim();
    if (this.known.has(label) && (inRun || underHeader || !headed)) return "row";
    if (headed || (weights === 0 && namesStage(text))) return "title";
    if (underHeader) return weights > 0 || !namesAxis(label) ? "row" : "title";
    if (!inRun || (!this.labelled && !this.current.header)) return "title";
    if (continues && this.labels.has(next.label)) return "title";
    return weights > 0 || continues || this.endsRows(at) ? "row" : "title";
  }

  /** Whether a label alone, straight after rows, is like theirs and so a row with nothing in it. */
  private endsRows(at: number): boolean {
    const { label = "", start } = this.lines[at];
    const { rows } = this.current;
    const most = (size: (text: string) => number) =>
      rows.reduce((found, row) => Math.max(found, size(row.label ?? "")), 0);
    const words = (text: string) => text.split(" ", 20).length;
    const alike = words(label) <= most(words) && label.length <= 2 * most((it) => it.length) + 4;
    const last = this.lines.at(at + 1)?.gap ?? true;
    return last && alike && start === rows.at(-1)!.start && !REMARK.test(label);
  }
}

/** A row that is commented out, or a remark among labelled rows. Other comments are titles. */
function isIdleComment(lines: readonly Line[], at: number): boolean {
  const [line, next] = [lines[at], lines.at(at + 1)];
  if (line.weights > 1) return true;
  const amid = !line.gap && isFull(lines[at - 1]) && next?.label !== undefined && isFull(next);
  return amid && !namesStage(line.cells.join(" "));
}

/** In a `narrow` file no row has two weights. With `plain` labels, none is a word of ours. */
export function cutSections(
  sheet: Sheet,
  { narrow, plain }: { narrow: boolean; plain: boolean },
): Sections {
  const probabilities: Line[] = [];
  const lines: Line[] = [];
  let gap = false;
  sheet.lines.forEach((line, at) => {
    const listing = !plain && line.weights > 0 && isProbabilityLabel(line.label ?? "");
    const idle = line.comment && isIdleComment(sheet.lines, at);
    if (listing) probabilities.push(line);
    gap ||= line.gap;
    if (listing || idle) return;
    lines.push(gap === line.gap ? line : { ...line, gap });
    gap = false;
  });
  return { sections: new Cutter(lines, isSpaced(sheet.table), narrow).sections, probabilities };
}
