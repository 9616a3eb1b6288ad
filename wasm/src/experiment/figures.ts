/** The words and figures of a summary, the same on the page and in every export. */
import { PROBLEMS } from "../problems.ts";
import { count } from "../formats/limits.ts";
import { TABLE_NAMES, type Triple } from "./published.ts";
import { cellName, type Cell, type Kind, type Study } from "./study.ts";
import type { CellSummary, Estimate, Statistics } from "./summary.ts";

const plusMinus = (margin: number | null, scale: number, digits: number) =>
  margin === null ? "" : `± ${(margin * scale).toFixed(digits)}`;

/** A figure, and what qualifies it. */
export type Figure = readonly [main: string, aside?: string];

export const joined = (figure: Figure) => figure.filter(Boolean).join(" ");

/** Only an optimal plan's ratio reads 1. */
export function ratioText(ratio: number, digits = 3): string {
  return ratio === 1 ? "1" : Math.min(ratio, 1 - 10 ** -digits).toFixed(digits);
}

export const meanRatio = ({ mean, margin }: Estimate): Figure =>
  mean === 1 ? ["1"] : [ratioText(mean, 4), plusMinus(margin, 1, 4)];

/** In percent: the mean, its margin, and the range. */
export function share({ min, mean, max, margin }: Estimate): Figure {
  const [low, middle, high] = [min, mean, max].map((it) => (100 * it).toFixed(0));
  return [middle, margin === null ? "" : `${plusMinus(margin, 100, 1)} (${low}–${high})`];
}

export const publishedShare = ([min, mean, max]: Triple): Figure => [`${mean}`, `(${min}–${max})`];

export function solved({ count, low, high }: Statistics["optimal"], total: number): Figure {
  return [`${count}/${total}`, `(${Math.floor(100 * low)}–${Math.ceil(100 * high)}%)`];
}

export const milliseconds = ({ mean }: Estimate) => String(Number((1000 * mean).toPrecision(3)));

/** Names a cell within its kind's table. The size is left out if it never varies. */
export const rowName = (study: Study, { size, scenarios }: Cell) =>
  cellName({ size: study.sizes.length > 1 || !scenarios ? size : undefined, scenarios });

export const hasPublished = (cells: readonly CellSummary[]) =>
  cells.some(({ methods }) => methods[0].published);

/** One table for each kind of weights, as in the paper. */
export function tablesOf(cells: readonly CellSummary[]) {
  return [...new Set(cells.map(({ kind }) => kind))].map((kind) => {
    const own = cells.filter((cell) => cell.kind === kind);
    return { title: tableTitle(kind, hasPublished(own)), cells: own };
  });
}

export const kindTitle = (kind?: Kind) =>
  kind ? `${kind[0].toUpperCase()}${kind.slice(1)} instances` : "Results";

const tableTitle = (kind: Kind | undefined, compared: boolean) =>
  kindTitle(kind) + (kind && compared ? `, beside the paper's ${TABLE_NAMES[kind]}` : "");

/** Such as "Maximum matching, assignment family, size 10, 100 instances a row, seed 1." */
export function describeStudy(study: Study): string {
  const { family, problem, sense, sizes, density, weights, unavailable, repetitions, seed } = study;
  const facts = [
    `${sense === "min" ? "Minimum" : "Maximum"} ${PROBLEMS[problem].noun}`,
    `${family} family`,
    sizes.length === 1 && `size ${sizes[0]}`,
    density !== undefined && `density ${density}`,
    weights && `${weights} weights`,
    unavailable && `a share of ${unavailable} unavailable`,
    `${count(repetitions)} ${repetitions === 1 ? "instance" : "instances"} a row`,
    `seed ${seed}`,
    study.timeLimit !== undefined && `at most ${study.timeLimit} s a search`,
  ];
  return `${facts.filter(Boolean).join(", ")}.`;
}

/** What a reader needs in order to read the tables. */
export function legend(study: Study): string {
  const ratio = study.sense === "min" ? "the optimum over a plan's cost" : "value over optimum";
  return (
    `A ratio is ${ratio}. The first stage is counted in percent of a full solution's edges, and ` +
    "deviation is its distance in points from the optimum's. ± is the mean's 95% interval, " +
    "followed by the range. After the number solved optimally stands its 95% interval."
  );
}

export const SOURCE_NOTE =
  "The paper is Escoffier, Gourvès, Monnot and Spanjaard, EJOR 205(1), 2010. " +
  "It drew 100 other instances a row from the same distributions, so its means have margins too.";

export const UNPROVEN_MARK = "†";

export function unprovenNote(cells: readonly CellSummary[]): string | undefined {
  const total = cells.reduce((sum, { unproven }) => sum + unproven, 0);
  if (total === 0) return undefined;
  return (
    `${UNPROVEN_MARK} The optimum of ${count(total)} ${total === 1 ? "instance" : "instances"} ` +
    "is unproven. There the ratios are against the bound, so the true ones are no lower."
  );
}
