import { html } from "lit";
import { formatNumber } from "../../format.ts";
import { shownResult } from "../../state/derive.ts";
import type { State } from "../../state/state.ts";

/** The plan's value in its `<output>`, after its label. Use it once in a view. */
export function expectedValue(state: State) {
  const { status, progress } = state.solution;
  const solving = status === "solving";
  const value = (solving ? progress.at(-1)?.value : undefined) ?? shownResult(state)?.value;
  return html`<label for="value" class="muted">Expected value</label>
    <output id="value" aria-busy=${solving}
      >${value === undefined ? (solving ? "…" : "–") : formatNumber(value, 9)}</output
    >`;
}
