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

/** In percent: the mean, its margin, and the greatest. */
export function gapFigure({ mean, max, margin }: Estimate): Figure {
  const rest = `${plusMinus(margin, 100, 2)} (max ${(100 * max).toFixed(2)})`;
  return [(100 * mean).toFixed(2), margin === null ? "" : rest];
}

export const publishedShare = ([min, mean, max]: Triple): Figure => [`${mean}`, `(${min}–${max})`];

export function solved({ count, low, high }: Statistics["optimal"], total: number): Figure {
  return [`${count}/${total}`, `(${Math.floor(100 * low)}–${Math.ceil(100 * high)}%)`];
}

export const milliseconds = ({ mean }: Estimate) => String(Number((1000 * mean).toPrecision(3)));

const fileCount = ({ repetitions }: Study) =>
  `${count(repetitions)} ${repetitions === 1 ? "file" : "files"}`;

/** Names a cell within its kind's table. The size is left out if it never varies. */
export const rowName = (study: Study, { size, scenarios }: Cell) =>
  study.files
    ? fileCount(study)
    : cellName({ size: study.sizes.length > 1 || !scenarios ? size : undefined, scenarios });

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
  const drawn = problem && [
    `${sense === "min" ? "Minimum" : "Maximum"} ${PROBLEMS[problem].noun}`,
    `${family} family`,
    sizes.length === 1 && `size ${sizes[0]}`,
    density !== undefined && `density ${density}`,
    weights && `${weights} weights`,
    unavailable && `a share of ${unavailable} unavailable`,
    `${count(repetitions)} ${repetitions === 1 ? "instance" : "instances"} a row`,
    `seed ${seed}`,
  ];
  const facts = [
    ...(drawn ?? [`The instances of ${fileCount(study)}`]),
    study.timeLimit !== undefined && `at most ${study.timeLimit} s a search`,
  ];
  return `${facts.filter(Boolean).join(", ")}.`;
}

const GAP_NOTE =
  " The gap is how far the linear relaxation's bound lies from a plan's value, in percent of that " +
  "value. That of exact is the integrality gap.";

/** What a reader needs in order to read the tables. */
export function legend(study: Study): string {
  const ratios = { max: "value over optimum", min: "the optimum over a plan's cost" };
  const ratio = study.sense ? ratios[study.sense] : `${ratios.max} or, for costs, ${ratios.min}`;
  return (
    `A ratio is ${ratio}. The first stage is counted in percent of a full solution's edges, and ` +
    "deviation is its distance in points from the optimum's. ± is the mean's 95% interval, " +
    "followed by the range. After the number solved optimally stands its 95% interval." +
    (study.relax ? GAP_NOTE : "")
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

/** The trials on which the user's algorithm returned no plan, with the first one's explanation. */
export function planlessNote(
  study: Study,
  cells: readonly Pick<CellSummary, "trials">[],
): string | undefined {
  const trials = cells.flatMap((cell) => cell.trials).filter((it) => it.outcomes.at(-1)?.note);
  if (!study.code || trials.length === 0) return undefined;
  const [{ index, file, outcomes }] = trials;
  return (
    `${study.code.name} gave no plan on ${count(trials.length)} ` +
    `${trials.length === 1 ? "instance" : "instances"}, and scores 0 there. ` +
    `On ${file ?? `instance ${index + 1}`}: ${outcomes.at(-1)!.note}`
  );
}

export function unrelaxedNote(study: Study, cells: readonly CellSummary[]): string | undefined {
  const total = cells.flatMap((cell) => cell.trials).filter((it) => it.relaxation === undefined);
  if (!study.relax || total.length === 0) return undefined;
  return `The gaps leave out ${count(total.length)} of the instances, too large for the relaxation.`;
}
