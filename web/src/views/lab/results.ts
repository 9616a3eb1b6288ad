import { html, LitElement, nothing, type PropertyValues } from "lit";
import {
  describeStudy,
  hasPublished,
  legend,
  SOURCE_NOTE,
  unprovenNote,
  type CellSummary,
  type Study,
} from "#wasm/experiment";
import { isRandom } from "#wasm/model";
import { PROBLEMS } from "#wasm/model";
import { define } from "../../define.ts";
import { shared } from "../../styles/index.ts";
import { checkbox } from "../../ui/choices.ts";
import type { OpenCase } from "./cases.ts";
import { distributions } from "./distributions.ts";
import { findings } from "./findings.ts";
import { pagerAt } from "./pager.ts";
import { saveButtons } from "./saving.ts";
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

const DIFFERENCES =
  "Two of its figures differ from ours by more than chance would explain: its Heuristic does " +
  "worse on uncorrelated instances, and its Deviation for Apx is higher.";

const TERMS =
  "Each row has r scenarios. “Correlated” means that an edge weighs much the same in all of them.";

/** `<twostage-lab-results .study .cells>`: a summary, whole or partial, shown in one of four ways. */
export class LabResults extends LitElement {
  static override properties = {
    study: { attribute: false },
    cells: { attribute: false },
    display: { state: true },
    page: { state: true },
    guarantees: { state: true },
  };
  static override styles = [shared, resultsStyles];
  declare study: Study;
  declare cells: readonly CellSummary[];
  declare openCase: OpenCase;
  /** The reader's choices, where any have been made. */
  declare private display?: Display;
  declare private guarantees?: Partial<Record<Display, boolean>>;
  declare private page: number;

  protected override willUpdate(changed: PropertyValues): void {
    const before = changed.get("study") as Study | undefined;
    if (before && firstDisplay(before, []) !== firstDisplay(this.study, [])) {
      this.display = undefined;
    }
    if (changed.has("study") || changed.has("display")) this.page = 0;
  }

  override render() {
    const { study, cells } = this;
    const begun = cells.some(({ trials }) => trials.length > 0);
    const display = begun ? (this.display ?? firstDisplay(study, cells)) : "Tables";
    const unproven = unprovenNote(cells);
    const planless =
      (study.unavailable || PROBLEMS[study.problem].covers) &&
      cells.some(({ methods }) => methods.some(({ measured }) => measured?.ratio.min === 0));
    return html`${findings(cells, this.openCase)} ${begun ? this.#bar(display) : nothing}
      <p class="muted">${describeStudy(study)} ${isRandom(study.family) ? TERMS : nothing}</p>
      ${unproven ? html`<p class="notice warning">${unproven}</p>` : nothing}
      ${planless ? html`<p class="notice">An algorithm that finds no plan scores 0.</p>` : nothing}
      ${this.#content(display)}`;
  }

  /** On random instances the means are so far above it that it would flatten their lines. */
  #withGuarantee(display: Display): boolean {
    return this.guarantees?.[display] ?? (display !== "Means" || !isRandom(this.study.family));
  }

  #bar(display: Display) {
    const drawn = this.#withGuarantee(display);
    const toggle = () => (this.guarantees = { ...this.guarantees, [display]: !drawn });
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
        <span class="small" ?hidden=${display === "Tables" || display === "Times"}>
          ${checkbox("Show the guarantee", drawn, toggle)}
        </span>
      </div>
      ${saveButtons(this.study, this.cells)}
    </div>`;
  }

  #content(display: Display) {
    const { study, cells, openCase: open } = this;
    const withGuarantee = this.#withGuarantee(display);
    const page = pagerAt(this.page, (turned) => (this.page = turned));
    if (display === "Means" || display === "Times") {
      const measure = display === "Means" ? "ratio" : "seconds";
      return trends(study, cells, { measure, withGuarantee, open, page });
    }
    const [part, pager] = page(cells, Math.ceil(PAGE_LINES / cells[0].methods.length), "row");
    if (display === "Distributions") {
      return html`${pager} ${distributions(study, part, withGuarantee, open)}`;
    }
    return html`${pager} ${tables(study, part, open)}
      <p class="muted small">
        ${legend(study)} Click a “Min ratio” to open the instance behind it.
      </p>
      ${hasPublished(part) ? html`<p class="muted small">${SOURCE_NOTE} ${DIFFERENCES}</p>` : nothing}`;
  }
}

define("twostage-lab-results", LabResults);
