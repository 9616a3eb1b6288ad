import { html } from "lit";
import { formatNumber } from "../format.ts";
import { shownResult } from "../state/derive.ts";
import type { State } from "../state/state.ts";

/** The plan's value in its `<output>`, after its label. Use it once in a view. */
export function expectedValue(state: State) {
  const { status, progress } = state.solution;
  const solving = status === "solving";
  const value = (solving ? progress.at(-1)?.value : undefined) ?? shownResult(state)?.value;
  return html`<label for="value" class="muted">Expected value</label>
    <output id="value" aria-busy=${solving}
      >${value === undefined ? (solving ? "…" : "–") : digits(value)}</output
    >`;
}

/** All nine digits, with the decimals that matter least set small. */
function digits(value: number) {
  const text = formatNumber(value, 9);
  const [, head, tail] = /^(-?[1-9]\d*\.\d\d)(\d{2,})$/.exec(text) ?? [];
  return tail ? html`${head}<small>${tail}</small>` : text;
}
