/** The summary as Markdown, which also reads well on a terminal, and as LaTeX. */
import { count } from "../formats/limits.ts";
import { latexText } from "../latex.ts";
import { describeStudy, hasPublished, joined, legend, meanRatio, milliseconds } from "./figures.ts";
import { publishedShare, ratioText, rowName, share, solved, tablesOf } from "./figures.ts";
import { gapFigure, planlessNote, SOURCE_NOTE, UNPROVEN_MARK } from "./figures.ts";
import { unprovenNote, unrelaxedNote } from "./figures.ts";
import type { Published } from "./published.ts";
import { instanceCount, methodName, type Study } from "./study.ts";
import type { CellSummary, MethodSummary } from "./summary.ts";

export interface Report {
  study: Study;
  cells: readonly CellSummary[];
  title?: string;
}

/** About as many as fit on a page. */
const MOST_LATEX_LINES = 50;

const headings = ({ relax, times }: Study) => [
  ...["Row", "Algorithm", "First stage, %", "Deviation", "Min", "Mean ratio", "Max", "Optimal"],
  ...(relax ? ["Gap, %"] : []),
  ...(times ? ["Time, ms"] : []),
];

function publishedLine({ firstShare, deviation, ratio, optimal }: Published): string[] {
  const shares = [firstShare, deviation].map((it) => (it ? joined(publishedShare(it)) : ""));
  const ratios = ratio?.map((it) => ratioText(it)) ?? ["", "", ""];
  return ["", "in the paper", ...shares, ...ratios, optimal === undefined ? "" : `${optimal}/100`];
}

function measuredLine(study: Study, method: MethodSummary, total: number): string[] {
  const { firstShare, deviation, ratio, optimal, gap, seconds } = method.measured!;
  const exact = method.algorithm === "exact";
  return [
    "",
    methodName(method),
    joined(share(firstShare)),
    exact ? "" : joined(share(deviation)),
    ratioText(ratio.min),
    joined(meanRatio(ratio)),
    ratioText(ratio.max),
    exact ? solved(optimal, total)[0] : joined(solved(optimal, total)),
    ...(study.relax ? [gap ? joined(gapFigure(gap)) : ""] : []),
    milliseconds(seconds),
  ];
}

/** For each cell that has results, its lines: one a method, and under it the paper's. */
function blocksOf(study: Study, cells: readonly CellSummary[]): string[][][] {
  const begun = cells.filter(({ trials }) => trials.length > 0);
  return begun.map((cell) => {
    const lines = cell.methods.flatMap((method) => [
      measuredLine(study, method, cell.trials.length),
      ...(method.published ? [publishedLine(method.published)] : []),
    ]);
    lines[0][0] = rowName(study, cell) + (cell.unproven > 0 ? ` ${UNPROVEN_MARK}` : "");
    return lines.map((line) => headings(study).map((_, column) => line[column] ?? ""));
  });
}

function introduction({ study, cells }: Report): string {
  const done = cells.reduce((sum, { trials }) => sum + trials.length, 0);
  const all = instanceCount(study);
  const part = done < all ? ` Partial: ${count(done)} of ${count(all)} instances.` : "";
  return describeStudy(study) + part;
}

/** `escape` is for the one that quotes the user's names. */
function notes({ study, cells }: Report, escape = (text: string) => text): string[] {
  const planless = planlessNote(study, cells);
  const all = [
    legend(study),
    unprovenNote(cells),
    planless && escape(planless),
    unrelaxedNote(study, cells),
    hasPublished(cells) && SOURCE_NOTE,
  ];
  return all.filter((note) => typeof note === "string");
}

const markdownText = (text: string) =>
  text.replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, " ").replace(/[\\`*_{}[\]<>#|~&$!@^:]/g, "\\$&");

function markdownTable(lines: string[][]): string {
  const widths = lines[0].map((_, at) => lines.reduce((n, it) => Math.max(n, it[at].length), 3));
  const rule = widths.map((width) => "-".repeat(width));
  const row = (cells: string[]) =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`;
  return [lines[0], rule, ...lines.slice(1)].map(row).join("\n");
}

export function writeMarkdown(report: Report): string {
  const { study, cells, title } = report;
  const tables = tablesOf(cells).flatMap((table) => {
    const lines = blocksOf(study, table.cells)
      .flat()
      .map(([row, name, ...figures]) => [row, markdownText(name), ...figures]);
    if (lines.length === 0) return [];
    return [`## ${table.title}`, markdownTable([headings(study), ...lines])];
  });
  const heading = title?.trim() ? [`# ${markdownText(title.trim())}`] : [];
  return `${[...heading, introduction(report), ...tables, ...notes(report, markdownText)].join("\n\n")}\n`;
}

/** Our own symbols too, so that the tables need no package. */
const latex = (text: string) =>
  latexText(text).replaceAll("±", "$\\pm$").replaceAll("–", "--").replaceAll("†", "\\dag{}");

/** A float cannot break across pages, so a long table becomes several. */
function pagesOf(blocks: string[][][]): string[][] {
  const pages: string[][] = [];
  for (const block of blocks) {
    const lines = block.map((cells) => `${cells.map(latex).join(" & ")} \\\\`);
    for (let at = 0; at < lines.length; at += MOST_LATEX_LINES) {
      const part = ["\\hline", ...lines.slice(at, at + MOST_LATEX_LINES)];
      const last = pages.at(-1);
      if (last && last.length + part.length <= 1.1 * MOST_LATEX_LINES + 1) last.push(...part);
      else pages.push(part);
    }
  }
  return pages;
}

/** Floats to \input into a document. */
export function writeLatex(report: Report): string {
  const { study, cells, title } = report;
  const head = headings(study);
  const lead = title?.trim() ? `${latexText(title.trim())}: ` : "";
  const floats = tablesOf(cells).flatMap((table) =>
    pagesOf(blocksOf(study, table.cells)).map((lines, page) => {
      const caption = `${table.title}${page > 0 ? ", continued" : ""}. ${introduction(report)}`;
      return String.raw`\begin{table}[htbp]
\caption{${lead}${latex(caption)}}
\smallskip\scriptsize\setlength{\tabcolsep}{3pt}
\makebox[\linewidth]{%
\begin{tabular}{${"l".repeat(head.length)}}
\hline
${head.map(latex).join(" & ")} \\
${lines.join("\n")}
\hline
\end{tabular}}

\smallskip
${notes(report).map(latex).join("\n")}
\end{table}
`;
    }),
  );
  return floats.join("\n");
}
