import { html, LitElement, nothing, type PropertyValues } from "lit";
import { describeStudy, hasPublished, legend } from "../../../../wasm/src/experiment/figures.ts";
import { SOURCE_NOTE, unprovenNote } from "../../../../wasm/src/experiment/figures.ts";
import { writeLatex, writeMarkdown } from "../../../../wasm/src/experiment/report.ts";
import { writeResults } from "../../../../wasm/src/experiment/rows.ts";
import type { Study } from "../../../../wasm/src/experiment/study.ts";
import type { CellSummary } from "../../../../wasm/src/experiment/summary.ts";
import { define } from "../../define.ts";
import { download } from "../../export/download.ts";
import { formatCount } from "../../format.ts";
import { icon, iconButton } from "../../styles/icons.ts";
import { shared } from "../../styles/index.ts";
import type { OpenCase } from "./cases.ts";
import { distributions } from "./distributions.ts";
import { findings } from "./findings.ts";
import { checkbox } from "./form.ts";
import { resultsStyles } from "./styles.ts";
import { tables } from "./tables.ts";
import { trends } from "./trends.ts";

const DISPLAYS = ["Tables", "Distributions", "Means", "Times"] as const;
type Display = (typeof DISPLAYS)[number];

/** Tables and distributions show about this many lines at once, each a method of a row. */
const PAGE_LINES = 120;

/** The one that answers what the study seems to ask. */
function firstDisplay({ alphas, sizes, times }: Study, cells: readonly CellSummary[]): Display {
  if (alphas.length > 1) return "Means";
  if (times && sizes.length > 1) return "Times";
  return hasPublished(cells) ? "Tables" : "Distributions";
}

/** `<twostage-lab-results .study .cells>`: a summary, whole or partial, shown in one of four ways. */
export class LabResults extends LitElement {
  static override properties = {
    study: { attribute: false },
    cells: { attribute: false },
    display: { state: true },
    page: { state: true },
    zoomed: { state: true },
  };
  static override styles = [shared, resultsStyles];
  declare study: Study;
  declare cells: readonly CellSummary[];
  declare openCase: OpenCase;
  declare private display?: Display;
  declare private page: number;
  declare private zoomed?: boolean;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("study")) return;
    const before = changed.get("study");
    const asksTheSame = before && firstDisplay(before, []) === firstDisplay(this.study, []);
    if (!asksTheSame) this.display = undefined;
    this.page = 0;
  }

  override render() {
    const { study, cells } = this;
    const begun = cells.some(({ trials }) => trials.length > 0);
    const display = begun ? (this.display ?? firstDisplay(study, cells)) : "Tables";
    return html`${findings(cells, this.openCase)} ${begun ? this.#bar(display) : nothing}
      <p class="muted">${describeStudy(study)}</p>
      ${unprovenNote(cells) ? html`<p class="notice warning">${unprovenNote(cells)}</p>` : nothing}
      ${
        display === "Means" || display === "Times"
          ? trends(study, cells, display === "Means" ? "ratio" : "seconds", this.openCase)
          : this.#paged(display)
      }`;
  }

  #bar(display: Display) {
    const { study, cells } = this;
    const rows = () =>
      writeResults(
        { study, release: TWOSTAGE_VERSION },
        cells.flatMap(({ trials }) => trials),
      );
    const save = (text: string, extension: string, type: string, write: () => string) =>
      html`<button class="quiet" @click=${() => download(`experiment.${extension}`, write(), type)}>
        ${icon("export")} ${text}
      </button>`;
    return html`<div class="row apart">
      <div class="row">
        <div class="segmented" role="group" aria-label="Show">
          ${DISPLAYS.map(
            (it) =>
              html`<button aria-pressed=${it === display} @click=${() => (this.display = it)}>
                ${it}
              </button>`,
          )}
        </div>
        <span class="small" ?hidden=${display !== "Distributions"}>
          ${checkbox("Zoom in on the results", !!this.zoomed, () => (this.zoomed = !this.zoomed))}
        </span>
      </div>
      <div class="row small saves">
        ${save("Rows as CSV", "csv", "text/csv", rows)}
        ${save("Markdown", "md", "text/markdown", () => writeMarkdown({ study, cells }))}
        ${save("LaTeX", "tex", "application/x-tex", () => writeLatex({ study, cells }))}
      </div>
    </div>`;
  }

  #paged(display: "Tables" | "Distributions") {
    const { study, cells, page } = this;
    const perPage = Math.ceil(PAGE_LINES / cells[0].methods.length);
    const from = page * perPage;
    const part = cells.slice(from, from + perPage);
    const to = from + part.length;
    const pager = html`<div class="row small">
      ${iconButton("previous", "Previous rows", () => this.page--, page === 0)}
      <span role="status">${from + 1} to ${to} of ${formatCount(cells.length, "row")}</span>
      ${iconButton("next", "Next rows", () => this.page++, to === cells.length)}
    </div>`;
    return html`${cells.length > perPage ? pager : nothing}
    ${
      display === "Distributions"
        ? distributions(study, part, !this.zoomed, this.openCase)
        : html`${tables(study, part, this.openCase)}
            <p class="muted small">
              ${legend(study)} Click a minimum to open its instance.
              ${hasPublished(part) ? SOURCE_NOTE : nothing}
            </p>`
    }`;
  }
}

define("twostage-lab-results", LabResults);
