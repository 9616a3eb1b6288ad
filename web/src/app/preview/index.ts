/** Shows how a file was understood, and lets a person change that before it opens. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Area, Inspection, ParseOptions, Reading } from "#wasm/model";
import { define } from "../../define.ts";
import { StoreElement } from "../../state/element.ts";
import { describeError, Latest } from "../../state/latest.ts";
import { askForPreview, inspect, type Pending } from "../../state/reading.ts";
import { shared } from "../../styles/index.ts";
import { problemSelect, selectField } from "../../ui/choices.ts";
import type { PanelContext } from "../../ui/panel.ts";
import { segmented } from "../../ui/segmented.ts";
import { cellAt } from "./areas.ts";
import { afresh } from "./changes.ts";
import { firstEdges, flagsField } from "./outcome.ts";
import { probabilityFields, readProbabilities, scenariosOf } from "./probabilities.ts";
import { openRead, readingOf } from "./reading.ts";
import { isUndecided } from "./roles.ts";
import { attributeList, selectionBar, type Controls } from "./selection.ts";
import type { WindowAt } from "./sheet.ts";
import { previewStyles, tagStyles } from "./styles.ts";

const LAYOUTS = [
  ["edges", "A row for each edge"],
  ["matrix", "Matrices"],
] as const;

const MARKS = [
  ["", "Not chosen"],
  [".", "Point: 1,234.5"],
  [",", "Comma: 1.234,5"],
] as const;

const NO_READING: Reading = { ranges: [], headings: [], parts: [] };

const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

let previews = 0;

/** It fires `done` once the instance is opening. */
export class Preview extends StoreElement {
  static override properties = {
    pending: {},
    found: { state: true },
    busy: { state: true },
    selected: { state: true },
  };
  static override styles = [shared, tagStyles, previewStyles];
  declare pending: Pending;
  declare private found?: Inspection;
  declare private busy?: boolean;
  declare private selected?: Area;
  /** The options of each step so far. The last are in force. */
  #steps: ParseOptions[] = [];
  /** The probabilities as they are typed, and the scenarios that they are typed for. */
  #typed: string[] = [];
  #scenarios: string[] = [];
  /** Why the typed probabilities are no numbers. */
  #mistyped?: string;
  #focused = false;
  readonly #runs = new Latest();
  /** What the solver knows this file by. */
  readonly #key = `preview ${++previews}`;

  get #options(): ParseOptions {
    return this.#steps.at(-1)!;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#change(this.pending.options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runs.cancel(0);
  }

  override render() {
    const { found, selected } = this;
    if (!found || !selected)
      return html`<p class="muted" role="status">Reading ${this.pending.name}…</p>`;
    const { parsed, sheets, doubts, reading = NO_READING } = found;
    const controls: Controls = {
      ...{ reading, sheets, selected, options: this.#options, windowAt: this.#windowAt },
      undecided: isUndecided(found),
      select: (area) => (this.selected = area),
      change: (options) => this.#change(options),
    };
    const assumed = parsed?.warnings.filter((it) => !doubts.includes(it)) ?? [];
    const list = (label: string, classes: string, texts: string[]) =>
      texts.length > 0
        ? html`<ul class=${classes} aria-label=${label}>
            ${texts.map((text) => html`<li>${capital(text)}</li>`)}
          </ul>`
        : nothing;
    return html`<div class="stack" aria-busy=${Boolean(this.busy)}>
      <p class="muted">${this.#invitation(found)}</p>
      <div class="columns">
        ${this.#settings(found)}
        <div class="stack">
          ${list("Doubts", "notice warning small", doubts)}
          ${sheets.length > 0 ? this.#sheet(controls) : attributeList(controls)}
          ${parsed ? firstEdges(parsed.instance) : nothing}
          ${list("Assumptions", "small muted", assumed)}
        </div>
      </div>
      ${this.pending.insert || !parsed ? nothing : flagsField(this.#options)}
      ${this.#verdict(found)}
    </div>`;
  }

  #invitation({ sheets }: Inspection): string {
    const { suggested, name } = this.pending;
    const opening =
      suggested && this.#options.sense === "min"
        ? "These weights look like costs, so the cheapest plan will be found."
        : `Is this how ${name} should be read?`;
    return `${opening} ${sheets.length > 0 ? "Select cells to give them another role." : "Change whatever is wrong."}`;
  }

  #sheet(controls: Controls) {
    const { sheets, reading, selected, select, undecided, options } = controls;
    const parts = reading.parts.filter(
      ({ role, name }) => !undecided || role !== "ignored" || options.ignore?.includes(name),
    );
    const tabs = sheets.map((name, sheet) => [sheet, name] as const);
    return html`${
        sheets.length > 1
          ? segmented("Sheet", tabs, selected.sheet, (sheet) => select(cellAt(sheet, 0, 0)))
          : nothing
      }
      <twostage-sheet
        .windowAt=${this.#windowAt}
        .reading=${{ ...reading, parts }}
        .selected=${selected}
        @select=${({ detail }: CustomEvent<Area>) => select(detail)}
      ></twostage-sheet>
      ${selectionBar(controls)}`;
  }

  #settings(found: Inspection) {
    const options = this.#options;
    const { parsed, reading, sheets } = found;
    const problem = options.problem ?? parsed?.instance.problem ?? "matching";
    const sense = options.sense ?? parsed?.instance.sense;
    const layout = options.layout ?? reading?.layout;
    const mark = options.decimal ?? found.decimal ?? "";
    const chooseLayout = (it: ParseOptions["layout"]) => {
      const range =
        it === "matrix" || [options.range].flat().length === 1 ? options.range : undefined;
      this.#change(afresh(options, { range, layout: it }));
    };
    return html`<div class="fields fitted">
      ${layout ? selectField("Layout", LAYOUTS, layout, chooseLayout) : nothing}
      ${
        sheets.length > 0 || reading
          ? selectField("Decimal mark", MARKS.slice(mark ? 1 : 0), mark, (it) =>
              this.#change({ ...options, decimal: it || undefined }),
            )
          : nothing
      }
      ${
        this.pending.insert
          ? nothing
          : problemSelect({ problem, sense }, (choice) => this.#change({ ...options, ...choice }))
      }
      ${probabilityFields(found, this.#scenarios, this.#typed, (typed) => this.#type(typed))}
    </div>`;
  }

  #verdict({ summary, refusal }: Inspection) {
    const fault = this.#mistyped ?? refusal?.message;
    return html`<div class="verdict">
      ${fault ? html`<p class="notice error" role="alert">${capital(fault)}</p>` : nothing}
      <p role="status" ?hidden=${!!fault}>${fault ? "" : summary}</p>
      <button class="quiet" ?disabled=${this.#steps.length < 2} @click=${this.#stepBack}>
        Take back
      </button>
      <button class="primary" ?disabled=${!!fault} @click=${this.#open}>
        ${this.pending.insert ? "Paste it this way" : "Open it this way"}
      </button>
    </div>`;
  }

  protected override updated(): void {
    if (this.#focused || !this.found) return;
    this.#focused = true;
    const find = (selector: string) => this.renderRoot.querySelector<HTMLElement>(selector);
    (find("button.primary:enabled") ?? find("input, select"))?.focus({ preventScroll: true });
  }

  readonly #windowAt: WindowAt = async (area) => {
    const { quickSolver: solver } = this.store;
    return (
      (await solver.call("internal.window", [this.#key, area])) ??
      (await solver.call("internal.window", [this.#key, area, this.pending.data]))!
    );
  };

  #change(options: ParseOptions): void {
    this.#steps.push(options);
    this.#mistyped = undefined;
    this.#typed = options.probabilities ? this.#typed : [];
    this.#read();
  }

  #stepBack(): void {
    this.#steps.pop();
    this.#typed = [];
    this.#change(this.#steps.pop()!);
  }

  #type(typed: string[]): void {
    this.#typed = typed;
    this.#mistyped = undefined;
    try {
      const probabilities = readProbabilities(typed, this.#scenarios);
      // All that is typed is one step.
      const before = this.#options.probabilities ? this.#steps.pop() : this.#options;
      this.#steps.push({ ...before, probabilities });
      this.#read();
    } catch (error) {
      this.#mistyped = describeError(error).message;
    }
    this.requestUpdate();
  }

  #read(): void {
    const options = this.#options;
    this.busy = true;
    void this.#runs.run(async (turn) => {
      const found = await inspect(this.store.quickSolver, this.pending, options, turn.signal).catch(
        (error: unknown): Inspection => ({
          sheets: this.found?.sheets ?? [],
          doubts: [],
          refusal: describeError(error),
        }),
      );
      if (!turn.current) return;
      // The fields stay as they are while someone types in them.
      if (!this.#typed.some(Boolean)) this.#scenarios = scenariosOf(found);
      const { sheet = 0, top = 0, left = 0 } = found.reading?.ranges[0] ?? {};
      this.selected ??= cellAt(sheet, top, left);
      this.found = found;
      this.busy = false;
    });
  }

  #open(): void {
    const { pending, store } = this;
    const options = this.#options;
    const ready = this.busy ? undefined : this.found;
    const read = async (signal?: AbortSignal) =>
      ready ?? (await inspect(store.quickSolver, pending, options, signal));
    if (pending.insert) {
      read().then(
        (found) => pending.insert!(found, options),
        (error: unknown) => store.notify({ kind: "error", text: describeError(error).message }),
      );
    } else {
      const { host } = this.getRootNode() as ShadowRoot;
      const seen = async (signal: AbortSignal) => {
        const found = await read(signal);
        // The person has seen the assumptions, so they are not shown again.
        const parsed = ready?.parsed ? { ...ready.parsed, warnings: [] } : found.parsed;
        return { brought: pending, found: { ...found, parsed }, options };
      };
      const reread = pending.data === readingOf(store)?.data;
      void openRead(store, pending.name, seen, (again) => askForPreview(host, again), { reread });
    }
    this.dispatchEvent(new Event("done"));
  }
}

define("twostage-preview", Preview);

export const previewPanel = (pending: Pending, { store, close }: PanelContext) =>
  keyed(
    pending,
    html`<twostage-preview .store=${store} .pending=${pending} @done=${close}></twostage-preview>`,
  );
