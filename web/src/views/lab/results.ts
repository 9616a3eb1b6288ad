import { html, LitElement, nothing } from "lit";
import {
  describeStudy,
  hasPublished,
  legend,
  planlessNote,
  SOURCE_NOTE,
  unprovenNote,
  unrelaxedNote,
  type CellSummary,
  type Study,
} from "#wasm/experiment";
import { isRandom } from "#wasm/model";
import { PROBLEMS } from "#wasm/model";
import { define } from "../../define.ts";
import type { Store } from "../../state/store.ts";
import { shared } from "../../styles/index.ts";
import { checkbox } from "../../ui/choices.ts";
import { casesOf, type OpenCase } from "./cases.ts";
import { distributions } from "./distributions.ts";
import { findings } from "./findings.ts";
import { pagerAt } from "./pager.ts";
import { saveButtons } from "./saving.ts";
import { resultsStyles } from "./styles.ts";
import { tables } from "./tables.ts";
import { trends } from "./trends.ts";

const DISPLAYS = {
  tables: "Tables",
  distributions: "Distributions",
  means: "Means",
  times: "Times",
};
type Display = keyof typeof DISPLAYS;

/** Tables and distributions show about this many lines at once, each a method of a row. */
const PAGE_LINES = 120;

/** Files have no size or number of scenarios in common, against which to plot. */
const displaysOf = ({ files, alphas }: Study) =>
  (Object.keys(DISPLAYS) as Display[]).filter(
    (it) => !files || (it === "means" ? alphas.length > 1 : it !== "times"),
  );

/** The one that answers what the study seems to ask. */
function firstDisplay(
  { alphas, sizes, times, relax }: Study,
  cells: readonly CellSummary[],
): Display {
  if (alphas.length > 1) return "means";
  if (times && sizes.length > 1) return "times";
  return relax || hasPublished(cells) ? "tables" : "distributions";
}

const DIFFERENCES =
  "Two of its figures differ from ours by more than chance would explain: its Heuristic does " +
  "worse on uncorrelated instances, and its Deviation for Apx is higher.";

const TERMS =
  "Each row has r scenarios. “Correlated” means that an edge weighs much the same in all of them.";

/** `<twostage-lab-results .study .cells>`: a summary, whole or partial, shown in one of four ways. */
export class LabResults extends LitElement {
  static override properties = { study: {}, cells: {}, display: {}, page: {}, toggled: {} };
  static override styles = [shared, resultsStyles];
  declare store: Store;
  declare study: Study;
  declare cells: readonly CellSummary[];
  declare release: string;
  declare openCase: OpenCase;
  /** These are the state's. They are given one by one, so that no other change redraws the plots. */
  declare display: Display | null;
  declare page?: number;
  declare toggled: readonly string[];

  override render() {
    const { study, cells } = this;
    const begun = cells.some(({ trials }) => trials.length > 0);
    const chosen = displaysOf(study).find((it) => it === this.display);
    const display = begun ? (chosen ?? firstDisplay(study, cells)) : "tables";
    const unproven = unprovenNote(cells);
    const unrelaxed = unrelaxedNote(study, cells);
    const invalid = planlessNote(study, cells);
    const planless =
      !invalid &&
      (study.unavailable || !study.problem || PROBLEMS[study.problem].covers) &&
      cells.some(({ methods }) => methods.some(({ measured }) => measured?.ratio.min === 0));
    return html`${findings(cells, this.openCase)} ${begun ? this.#bar(display) : nothing}
      <p class="muted">
        ${describeStudy(study)} ${study.family && isRandom(study.family) ? TERMS : nothing}
      </p>
      ${unproven ? html`<p class="notice warning">${unproven}</p>` : nothing}
      ${unrelaxed ? html`<p class="notice">${unrelaxed}</p>` : nothing}
      ${invalid ? this.#invalid(invalid) : nothing}
      ${planless ? html`<p class="notice">An algorithm that finds no plan scores 0.</p>` : nothing}
      ${this.#content(display)}`;
  }

  /** The reader's algorithm, which comes last, gave something that is no plan. */
  #invalid(note: string) {
    const cases = () => this.cells.flatMap((cell) => casesOf(cell, cell.methods.length - 1));
    const open = () => this.openCase(cases().find(({ outcome }) => outcome.note)!);
    return html`<div class="notice warning row apart">
      <p>${note}</p>
      <button @click=${open}>Open this instance</button>
    </div>`;
  }

  /** On random instances the means are so far above it that it would flatten their lines. */
  #withGuarantee(display: Display): boolean {
    const usual = display !== "means" || (!!this.study.family && !isRandom(this.study.family));
    return usual !== this.toggled.includes(`guarantee-${display}`);
  }

  #bar(display: Display) {
    const drawn = this.#withGuarantee(display);
    const toggle = () => this.store.toggle(`guarantee-${display}`);
    const show = (results: Display) => {
      this.store.update({ results });
      this.store.turn("results", 0);
    };
    return html`<div class="row apart">
      <div class="row">
        <div class="segmented" role="group" aria-label="Show">
          ${displaysOf(this.study).map(
            (it) =>
              html`<button aria-pressed=${it === display} @click=${() => show(it)}>
                ${DISPLAYS[it]}
              </button>`,
          )}
        </div>
        <span class="small" ?hidden=${display === "tables" || display === "times"}>
          ${checkbox("Show the guarantee", drawn, toggle)}
        </span>
      </div>
      ${saveButtons(this.study, this.cells, this.release)}
    </div>`;
  }

  #content(display: Display) {
    const { study, cells, openCase: open } = this;
    const withGuarantee = this.#withGuarantee(display);
    const page = pagerAt(this.page ?? 0, (turned) => this.store.turn("results", turned));
    if (display === "means" || display === "times") {
      const measure = display === "means" ? "ratio" : "seconds";
      return trends(study, cells, { measure, withGuarantee, open, page });
    }
    const [part, pager] = page(cells, Math.ceil(PAGE_LINES / cells[0].methods.length), "row");
    if (display === "distributions") {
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
