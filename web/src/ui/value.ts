import { css, html, LitElement, nothing } from "lit";
import { define } from "../define.ts";
import { formatFull, formatNumber } from "../format.ts";
import { shownResult } from "../state/derive.ts";
import { riskOf } from "../state/risk.ts";
import type { State } from "../state/state.ts";
import { numberText } from "./number.ts";

/** `<twostage-full-value .value>`: beside a rounded number, a button that shows all its digits. */
class FullValue extends LitElement {
  static override properties = { value: { attribute: false }, open: { state: true } };
  static override styles = css`
    button {
      min-height: 24px;
      padding: 0;
      border: none;
      background: none;
      color: var(--ts-muted);
      font: inherit;
      font-size: 0.87em;
      text-decoration: underline dotted;
      cursor: pointer;
    }
  `;
  declare value: number;
  declare private open?: boolean;

  override render() {
    return html`<button aria-expanded=${!!this.open} @click=${() => (this.open = !this.open)}>
      ${this.open ? formatFull(this.value) : "all digits"}
    </button>`;
  }
}

define("twostage-full-value", FullValue);

/** A view's key number in its `<output>`, after its label. Use it once in a view. */
export function headlineValue(label: string, value: number | null, busy: boolean, note = "") {
  const rounded = formatNumber(value) !== formatFull(value);
  return html`<span class="value-label muted">
      <label for="value">${label}</label>${note ? html` <span>(${note})</span>` : nothing}
    </span>
    <output id="value" aria-busy=${busy}
      >${value === null && busy ? "…" : numberText(value)}</output
    >
    ${rounded ? html`<twostage-full-value .value=${value}></twostage-full-value>` : nothing}`;
}

/** The note for `headlineValue` where a smaller number is the better one. */
export const senseNote = ({ instance }: State): string =>
  instance.sense === "min" ? "lower is better" : "";

/** The expected value of the plan on view. */
export function expectedValue(state: State) {
  const { status, progress } = state.solution;
  const solving = status === "solving";
  // The search reports its objective, which under risk is not the expected value.
  const reported = solving && !riskOf(state) ? progress.at(-1)?.value : undefined;
  const value = (Number.isFinite(reported) ? reported : shownResult(state)?.value) ?? null;
  return headlineValue("Expected value", value, solving, senseNote(state));
}
