import { html, nothing } from "lit";
import { hasPins, NO_PINS } from "../state/pins.ts";
import type { Store } from "../state/store.ts";

export const unpinButton = (store: Store) =>
  html`<button
    class="link"
    ?hidden=${!store.state.controls.has("problem")}
    @click=${() => store.pin(NO_PINS)}
  >
    ${store.state.booked ? "Drop the saved plan" : "Remove the pins"}
  </button>`;

/** For a view other than Solve: what it makes of the pins, as in "Play ignores". */
export function pinsNote(store: Store, what: string) {
  const { state } = store;
  if (!hasPins(state)) return nothing;
  return html`<p class="notice small">
    ${what} ${state.booked ? "the saved plan" : "the pins set"} in Solve. ${unpinButton(store)}
  </p>`;
}
