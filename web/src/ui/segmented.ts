import { html } from "lit";

/** A row of buttons, one for each value, of which the current one is pressed. */
export function segmented<T>(
  label: string,
  options: readonly (readonly [value: T, text: unknown])[],
  current: T,
  choose: (value: T) => void,
  classes = "segmented",
) {
  return html`<div class=${classes} role="group" aria-label=${label}>
    ${options.map(
      ([value, text]) =>
        html`<button aria-pressed=${value === current} @click=${() => choose(value)}>
          ${text}
        </button>`,
    )}
  </div>`;
}
