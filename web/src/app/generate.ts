import { css, html, nothing } from "lit";
import {
  FAMILY_DEFAULTS,
  isRandom,
  usualProblem,
  usualSense,
  type GenerateOptions,
} from "#wasm/model";
import { define } from "../define.ts";
import { StoreElement } from "../state/element.ts";
import { describeError, Latest } from "../state/latest.ts";
import { shared } from "../styles/index.ts";
import { icon } from "../styles/icons.ts";
import { checkbox, problemNote, problemSelect, type ProblemChoice } from "../ui/choices.ts";
import { submitButton } from "../ui/submit.ts";
import { FAMILIES, familySelect, type Family, type Numbers } from "../ui/families.ts";
import type { PanelContext } from "../ui/panel.ts";

interface Form extends Numbers, ProblemChoice {
  family: Family;
  correlated: boolean;
  integer: boolean;
  uneven: boolean;
}

const LABELS: Record<keyof Numbers, string> = {
  size: "Vertices",
  rows: "Rows",
  columns: "Columns",
  density: "Density",
  degree: "Neighbours",
  unavailable: "Unavailable share",
  scenarios: "Scenarios",
  seed: "Seed",
};

const FIRST_FORM: Form = {
  family: "assignment",
  problem: "matching",
  sense: "max",
  correlated: false,
  integer: true,
  uneven: false,
  ...FAMILIES.assignment.numbers,
};

/** Each playground's last choices, so that the dialog opens as it was left. */
const forms = new WeakMap<object, Form>();

/** The form of the Generate dialog. It fires `done` once the instance is open. */
export class Generator extends StoreElement {
  static override properties = { error: { state: true } };
  static override styles = [
    shared,
    css`
      form.stack {
        gap: 0.9em;
      }
      .fields {
        grid-template-columns: repeat(auto-fit, minmax(6.5em, 1fr));
      }
      .row {
        column-gap: 1.2em;
      }
    `,
  ];
  declare private error?: string;
  readonly #runs = new Latest();

  get #form(): Form {
    return forms.get(this.store) ?? FIRST_FORM;
  }

  #change(change: Partial<Form>): void {
    forms.set(this.store, { ...this.#form, ...change });
    this.error = undefined;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runs.cancel(0);
  }

  override render() {
    const form = this.#form;
    const { about, numbers } = FAMILIES[form.family];
    const check = (key: "correlated" | "integer" | "uneven", text: string) =>
      checkbox(text, form[key], () => this.#change({ [key]: !form[key] }));
    return html`<form class="stack">
      ${familySelect(form.family, (family) => {
        const { numbers, sense = usualSense(family) } = FAMILIES[family];
        const uneven = FAMILY_DEFAULTS[family].probabilities === "uneven";
        this.#change({ ...numbers, family, problem: usualProblem(family), sense, uneven });
      })}
      <p class="muted">${about}</p>
      <div class="fields">
        ${(Object.keys(numbers) as (keyof Numbers)[]).map((key) => this.#number(key))}
      </div>
      ${
        isRandom(form.family)
          ? html`<div class="stack noted">
                ${problemSelect(form, (choice) => this.#change(choice))} ${problemNote(form)}
              </div>
              <div class="row">
                ${check("integer", "Whole weights")} ${check("correlated", "Correlated scenarios")}
                ${check("uneven", "Uneven probabilities")}
              </div>`
          : nothing
      }
      ${this.error ? html`<p class="notice error" role="alert">${this.error}</p>` : nothing}
      ${submitButton(html`${icon("dice")} Generate`, () => this.#generate())}
    </form>`;
  }

  #number(key: keyof Numbers) {
    const value = this.#form[key];
    const { sizeName = LABELS.size } = FAMILIES[this.#form.family];
    return html`<label class="field">
      <span>${key === "size" ? sizeName : LABELS[key]}</span>
      <input
        type="number"
        required
        min="0"
        step=${key === "density" || key === "unavailable" ? "any" : 1}
        .value=${Number.isNaN(value) ? "" : String(value)}
        @change=${({ target }: { target: HTMLInputElement }) =>
          this.#change({ [key]: target.valueAsNumber })}
      />
    </label>`;
  }

  #options(): GenerateOptions {
    const form = this.#form;
    const { numbers } = FAMILIES[form.family];
    const given = (Object.keys(numbers) as (keyof Numbers)[]).map(
      (key) => [key, form[key]] as const,
    );
    const options = { family: form.family, ...Object.fromEntries(given) };
    if (!isRandom(form.family)) return options;
    const weights = form.integer ? "integer" : "real";
    const probabilities = form.uneven ? "uneven" : "equal";
    const { problem, sense, correlated } = form;
    return { ...options, problem, sense, correlated, weights, probabilities };
  }

  #generate(): void {
    this.#runs
      .run(async (turn) => {
        const { signal } = turn;
        const instance = await this.store.quickSolver.call("generate", [this.#options()], {
          signal,
        });
        if (!turn.current) return;
        this.store.open(instance);
        this.dispatchEvent(new Event("done"));
      })
      .catch((error: unknown) => (this.error = describeError(error).message));
  }
}

define("twostage-generator", Generator);

export const generatePanel = ({ store, close }: PanelContext) =>
  html`<twostage-generator .store=${store} @done=${close}></twostage-generator>`;
