/** Shows how a file was understood, and lets a person change that before it opens. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Reading, ParseOptions, Inspection, Role } from "#wasm/model";
import { define } from "../../define.ts";
import { formatCount } from "../../format.ts";
import { topologyOf } from "../../scene/topology.ts";
import { StoreElement } from "../../state/element.ts";
import { describeError, Latest } from "../../state/latest.ts";
import { openFrom } from "../../state/opening.ts";
import { shared } from "../../styles/index.ts";
import { problemSelect, selectField } from "../../ui/choices.ts";
import type { PanelContext } from "../../ui/panel.ts";
import { submitButton } from "../../ui/submit.ts";
import { partsView } from "./parts.ts";
import { inspect, parsedOf, type Pending } from "./reading.ts";
import { optionsFor, withRole } from "./roles.ts";
import { previewStyles } from "./styles.ts";

const LAYOUTS = [
  ["edges", "A row for each edge"],
  ["matrix", "A matrix"],
] as const;

const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** It fires `done` once the instance is opening. */
export class Preview extends StoreElement {
  static override properties = { pending: {}, reading: { state: true }, busy: { state: true } };
  static override styles = [shared, previewStyles];
  declare pending: Pending;
  declare private reading?: Inspection;
  declare private busy?: boolean;
  #options: ParseOptions = {};
  #focused = false;
  readonly #runs = new Latest();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#read(this.pending.options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runs.cancel(0);
  }

  override render() {
    const { reading } = this;
    if (!reading) return html`<p class="muted" role="status">Reading ${this.pending.name}…</p>`;
    const { reading: outline, parsed } = reading;
    const { problem = "matching", sense } = { ...parsed?.instance, ...this.#options };
    const layout = this.#options.layout ?? outline?.layout;
    const suggested =
      this.pending.suggested &&
      this.#options.problem === this.pending.options.problem &&
      sense === "min";
    return html`<form class="stack" aria-busy=${Boolean(this.busy)}>
      <p>
        ${
          suggested
            ? "These weights look like costs, so the cheapest plan will be found."
            : `Is this how ${this.pending.name} should be read?`
        }
        Change whatever is wrong.
      </p>
      <div class="questions">
        ${layout ? selectField("Layout", LAYOUTS, layout, (it) => this.#chooseLayout(it)) : nothing}
        ${problemSelect({ problem, sense }, (choice) => this.#read({ ...this.#options, ...choice }))}
      </div>
      ${outline ? partsView(outline, (at, role) => this.#chooseRole(outline, at, role)) : nothing}
      ${this.#outcome(reading)}
    </form>`;
  }

  #outcome({ parsed, refusal }: Inspection) {
    if (!parsed) return html`<p class="notice error" role="alert">${capital(refusal!.message)}</p>`;
    const { instance, warnings } = parsed;
    const sizes = [
      formatCount(topologyOf(instance).ids.length, "vertex", "vertices"),
      formatCount(instance.edges.length, "edge"),
      formatCount(instance.scenarios.length, "scenario"),
    ];
    return html`${
        warnings.length > 0
          ? html`<ul class="small muted" aria-label="Assumptions">
              ${warnings.map((warning) => html`<li>${capital(warning)}</li>`)}
            </ul>`
          : nothing
      }
      <div class="row apart">
        <p role="status">${sizes.join(" · ")}</p>
        ${submitButton("Open it this way", () => this.#open())}
      </div>`;
  }

  protected override updated(): void {
    if (this.#focused || !this.reading) return;
    this.#focused = true;
    const find = (selector: string) => this.renderRoot.querySelector<HTMLElement>(selector);
    (find("button.primary") ?? find("select"))?.focus();
  }

  /** Columns and matrices have other names, so the roles start afresh. */
  #chooseLayout(layout: ParseOptions["layout"]): void {
    const { problem, sense } = this.#options;
    this.#read({ layout, ...(problem && { problem, sense }) });
  }

  #chooseRole(before: Reading, index: number, role: Role): void {
    const outline = withRole(before, index, role);
    const chosen = optionsFor(outline);
    if (typeof chosen !== "string") {
      this.reading = { ...this.reading!, reading: outline };
      return this.#read({ ...this.#options, layout: outline.layout, ...chosen }, outline);
    }
    this.#runs.cancel();
    this.busy = false;
    this.reading = {
      reading: outline,
      sheets: [],
      doubts: [],
      refusal: { code: "invalid-option", message: chosen },
    };
  }

  /** `chosen` has the roles that the person gave, which stay if the file is then refused. */
  #read(options: ParseOptions, chosen?: Reading): void {
    this.#options = options;
    this.busy = true;
    void this.#runs.run(async (turn) => {
      const failed = (error: unknown): Inspection => ({
        sheets: [],
        doubts: [],
        refusal: describeError(error),
      });
      const reading = await inspect(
        this.store.quickSolver,
        this.pending,
        options,
        turn.signal,
      ).catch(failed);
      if (!turn.current) return;
      this.reading = reading.parsed || !chosen ? reading : { ...reading, reading: chosen };
      this.busy = false;
    });
  }

  /** The person has seen the assumptions, so they are not shown again. */
  #open(): void {
    const { pending, store } = this;
    const options = this.#options;
    const ready = this.busy ? undefined : this.reading;
    void openFrom(store, pending.name, async (solver, signal) => {
      if (ready?.parsed) return { ...ready.parsed, warnings: [] };
      return parsedOf(await inspect(solver, pending, options, signal));
    });
    this.dispatchEvent(new Event("done"));
  }
}

define("twostage-preview", Preview);

export const previewPanel = (pending: Pending, { store, close }: PanelContext) =>
  keyed(
    pending,
    html`<twostage-preview .store=${store} .pending=${pending} @done=${close}></twostage-preview>`,
  );
