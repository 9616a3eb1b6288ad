/** Cuts a sheet from top to bottom: rows of weights, each run with the titles and header above it. */
import { isNumber } from "../numbers.ts";
import { isCount, isProbabilityLabel, isSeries, namesAxis, namesStage } from "./labels.ts";
import { isSpaced, type Line, type Sheet } from "./lines.ts";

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

class Cutter {
  readonly sections: Section[] = [{ above: [], rows: [] }];
  private readonly lines: Line[];
  /** The labels of full rows and of headers. */
  private readonly known = new Set<string>();
  private readonly labelled: boolean;
  private readonly narrow: boolean;
  private labels = new Set<string | undefined>();
  private lastHeader?: Line;
  private previous?: "row" | "header" | "title";

  constructor(
    private readonly sheet: Sheet,
    lines: Line[],
    narrow: boolean,
  ) {
    this.lines = lines;
    this.narrow = narrow;
    lines.forEach((line, at) => {
      if (isFull(line) && line.label !== undefined) this.known.add(line.label);
      if (line.words === 0 || line.comment || !(lines[at + 1]?.weights > 0 || line.start > 0))
        return;
      if (isSpaced(sheet.table) && lines[at + 1]?.label === undefined) return;
      const corner = Number(line.start === 0 && !isSpaced(sheet.table));
      for (const cell of line.cells.slice(corner)) this.known.add(`${cell}`);
    });
    this.labelled = lines.some((line) => isFull(line) && line.label !== undefined);
    lines.forEach((line, at) => this.add(line, this.kindOf(at)));
  }

  private get current(): Section {
    return this.sections.at(-1)!;
  }

  private add(line: Line, kind: "row" | "header" | "title"): void {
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

  /** A header whose labels are numbers, which look like weights. */
  private isNumberHeader(at: number): boolean {
    const [line, next] = [this.lines[at], this.lines[at + 1]];
    if (!next || line.weights === 0 || line.comment) return false;
    const { label } = line;
    const labels = afterLabel(line);
    const repeats = () => this.lastHeader && afterLabel(this.lastHeader).join() === labels.join();
    const inRun = !line.gap && this.previous === "row";
    if (label === undefined) {
      const indented = line.start > next.start;
      if (inRun) return indented && Boolean(repeats());
      const shorter = isSpaced(this.sheet.table) && line.cells.length === next.cells.length - 1;
      const rising = labels.every((it, i) => i === 0 || Number(it) > Number(labels[i - 1]));
      const numbered = this.lines.slice(at + 1, at + 4).map(({ cells, start }) => cells[start]);
      const overLabels = next.label !== undefined;
      if (shorter) return overLabels || (isCount(labels) && isCount(numbered.slice(0, 2)));
      return (
        indented &&
        (overLabels || isSeries(labels) || (rising && isCount(numbered)) || Boolean(repeats()))
      );
    }
    if (inRun) return namesStage(label) && Boolean(repeats());
    if (
      this.previous === "header" &&
      !line.gap &&
      this.lastHeader!.cells.length >= line.cells.length
    ) {
      return false;
    }
    // "Now, 1" beside wider rows is a title with its probability.
    if (line.cells.length < next.cells.length && line.weights === 1) return false;
    if (namesStage(label) || (namesAxis(label) && labels.every((it) => /^\d+$/.test(`${it}`))))
      return true;
    if (line.weights < 2) return false;
    if (next.label === undefined)
      return next.start === line.start && isNumber(next.cells[next.start]);
    return Boolean(repeats()) && !this.labels.has(label);
  }

  private kindOf(at: number): "row" | "header" | "title" {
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
  private kindOfThin(at: number): "row" | "header" | "title" {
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
    return weights > 0 || continues ? "row" : "title";
  }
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
    const next = sheet.lines[at + 1];
    const listing = !plain && line.weights > 0 && isProbabilityLabel(line.label ?? "");
    // Among labelled rows, or as a row itself, a comment parts nothing.
    const idle =
      line.comment &&
      (line.weights > 1 ||
        (!line.gap &&
          next?.label !== undefined &&
          isFull(next) &&
          isFull(sheet.lines[at - 1]) &&
          !namesStage(line.cells.join(" "))));
    if (listing) probabilities.push(line);
    gap ||= line.gap;
    if (listing || idle) return;
    lines.push(gap === line.gap ? line : { ...line, gap });
    gap = false;
  });
  return { sections: new Cutter(sheet, lines, narrow).sections, probabilities };
}
