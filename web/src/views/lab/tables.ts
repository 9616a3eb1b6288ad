/** The summary's tables, with the paper's figures beside ours where it has any. */
import { html, nothing } from "lit";
import {
  gapFigure,
  hasPublished,
  meanRatio,
  publishedShare,
  ratioText,
  rowName,
  share,
  solved,
  tablesOf,
  UNPROVEN_MARK,
  type CellSummary,
  type Figure,
  type Published,
  type Statistics,
  type Study,
} from "#wasm/experiment";
import { formatNumber } from "../../format.ts";
import { casesOf, inCell, methodTitle, worstOf, type OpenCase } from "./cases.ts";

interface Column {
  heading: string;
  ours(measured: Statistics, instances: number): Figure;
  theirs?(published: Published): Figure | undefined;
  /** When the exact search has nothing to say here: it is the yardstick. */
  blankForExact?: "always" | "if proven";
}

const publishedRatio = (at: number) => (it: Published) =>
  it.ratio && ([ratioText(it.ratio[at])] as const);

const MIN: Column = {
  heading: "Min ratio",
  ours: ({ ratio }) => [ratioText(ratio.min)],
  theirs: publishedRatio(0),
  blankForExact: "if proven",
};

const COLUMNS: Column[] = [
  {
    heading: "Mean ratio",
    ours: ({ ratio }) => meanRatio(ratio),
    theirs: publishedRatio(1),
    blankForExact: "if proven",
  },
  MIN,
  {
    heading: "Max ratio",
    ours: ({ ratio }) => [ratioText(ratio.max)],
    theirs: publishedRatio(2),
    blankForExact: "if proven",
  },
  {
    heading: "Solved optimally",
    ours: ({ optimal }, instances) => [
      `${formatNumber(optimal.count)}/${formatNumber(instances)}`,
      solved(optimal, instances)[1],
    ],
    theirs: ({ optimal }) => (optimal === undefined ? undefined : [`${optimal}/100`]),
    blankForExact: "if proven",
  },
  {
    heading: "First stage, %",
    ours: ({ firstShare }) => share(firstShare),
    theirs: ({ firstShare }) => firstShare && publishedShare(firstShare),
  },
  {
    heading: "Deviation",
    ours: ({ deviation }) => share(deviation),
    theirs: ({ deviation }) => deviation && publishedShare(deviation),
    blankForExact: "always",
  },
];

const GAP: Column = { heading: "Gap, %", ours: ({ gap }) => (gap ? gapFigure(gap) : ["–"]) };

const TIME: Column = {
  heading: "Time, ms",
  ours: ({ seconds }) => [formatNumber(1000 * seconds.mean, 3)],
};

const shown = (figure?: Figure) =>
  figure ? html`<span class="main">${figure[0]}</span> <small>${figure[1]}</small>` : nothing;

function ourFigure(column: Column, cell: CellSummary, at: number, open: OpenCase) {
  const method = cell.methods[at];
  const blank = method.algorithm === "exact" && column.blankForExact;
  if (blank === "always" || (blank && cell.unproven === 0)) return nothing;
  if (!method.measured) return shown(["–"]);
  const figure = column.ours(method.measured, cell.trials.length);
  if (column !== MIN) return shown(figure);
  const about = inCell(methodTitle(method), cell);
  return html`<button
    class="link"
    title="Open this instance"
    aria-label="${figure[0]}: open the worst instance for ${about}"
    @click=${() => open(worstOf(casesOf(cell, at))!)}
  >
    ${figure[0]}
  </button>`;
}

function table(study: Study, title: string, cells: CellSummary[], open: OpenCase) {
  const columns = [...COLUMNS, ...(study.relax ? [GAP] : []), ...(study.times ? [TIME] : [])];
  const compared = hasPublished(cells);
  const paired = (column: Column) => compared && !!column.theirs;
  const tiers = compared ? 2 : 1;

  const line = (cell: CellSummary, at: number) => {
    const { published } = cell.methods[at];
    return html`<tr>
      ${
        at === 0
          ? html`<th scope="rowgroup" rowspan=${cell.methods.length}>
              ${rowName(study, cell)} ${cell.unproven > 0 ? UNPROVEN_MARK : nothing}
            </th>`
          : nothing
      }
      <th scope="row">${methodTitle(cell.methods[at])}</th>
      ${columns.map((column) => [
        html`<td class="ours">${ourFigure(column, cell, at, open)}</td>`,
        paired(column)
          ? html`<td class="theirs">${shown(published && column.theirs?.(published))}</td>`
          : nothing,
      ])}
    </tr>`;
  };

  return html`<h3>${title}</h3>
    <div class="scroll" tabindex="0" role="group" aria-label=${title}>
      <table aria-label=${title}>
        <thead>
          <tr>
            <th scope="col" rowspan=${tiers}>Row</th>
            <th scope="col" rowspan=${tiers}>Algorithm</th>
            ${columns.map((column) =>
              paired(column)
                ? html`<th scope="col" colspan="2" class="ours pair">${column.heading}</th>`
                : html`<th scope="col" rowspan=${tiers} class="ours">${column.heading}</th>`,
            )}
          </tr>
          ${
            compared
              ? html`<tr>
                  ${columns.filter(paired).map(
                    () =>
                      html`<th scope="col" class="ours">Here</th>
                        <th scope="col" class="theirs">Paper</th>`,
                  )}
                </tr>`
              : nothing
          }
        </thead>
        ${cells.map(
          (cell) =>
            html`<tbody>
              ${cell.methods.map((_, at) => line(cell, at))}
            </tbody>`,
        )}
      </table>
    </div>`;
}

export const tables = (study: Study, cells: readonly CellSummary[], open: OpenCase) =>
  tablesOf(cells).map((it) => table(study, it.title, it.cells, open));
