/** The controls and small figures that the lessons' pictures are made of. */
import { html } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { formatNumber } from "../../src/format.ts";
import { cssPaint, type Paint } from "../../src/scene/palette.ts";

/** To two decimals at most: a lesson is about the idea, and the playground has the digits. */
export const rounded = (value: number, decimals = 2): string =>
  formatNumber(Number(value.toFixed(decimals)));

export interface Slider {
  label: string;
  value: number;
  range: [least: number, most: number, step: number];
  /** How the value reads, if not as a plain number. */
  text?: string;
  set(value: number): void;
}

export function slider({ label, value, range: [least, most, step], text, set }: Slider) {
  const reading = text ?? rounded(value);
  // The value is an attribute, so an answer that lags behind a drag never pulls the thumb back.
  return html`<label class="slider">
    <span>${label}</span>
    <input
      type="range"
      aria-label=${label}
      aria-valuetext=${reading}
      min=${least}
      max=${most}
      step=${step}
      value=${value}
      @input=${({ target }: { target: HTMLInputElement }) => set(target.valueAsNumber)}
    />
    <b>${reading}</b>
  </label>`;
}

/** A row of buttons of which one is pressed. */
export function choice(
  label: string,
  options: number[],
  chosen: number | undefined,
  set: (to: number) => void,
) {
  return html`<div class="row" role="group" aria-label=${label}>
    <span>${label}</span>
    <span class="segmented">
      ${options.map(
        (option) =>
          html`<button aria-pressed=${option === chosen} @click=${() => set(option)}>
            ${option}
          </button>`,
      )}
    </span>
  </div>`;
}

export interface Bar {
  label: string;
  total: number;
  /** What it is made of, from the left. */
  parts: [size: number, paint: Paint, text?: string][];
}

/** Bars on one scale, from 0 to `most`. */
export function bars(rows: Bar[], most: number) {
  const part = ([size, paint, text]: Bar["parts"][number]) => {
    const style = { width: `${(100 * size) / most}%`, background: cssPaint(paint) };
    return html`<span style=${styleMap(style)}>${size > most / 7 ? text : ""}</span>`;
  };
  return html`<div class="bars">
    ${rows.map(
      ({ label, total, parts }) =>
        html`<span>${label}</span>
          <div class="bar">${parts.map(part)}<b>${rounded(total)}</b></div>`,
    )}
  </div>`;
}

/** The sentence that says what the picture shows. Screen readers hear it after each change. */
export const verdict = (content: unknown) => html`<p class="verdict" role="status">${content}</p>`;
