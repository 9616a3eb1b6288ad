import { html } from "lit";
import { formatFull, formatNumber } from "../format.ts";

/** A number by the page's rule. If that rounds it, pointing at it shows the full value. */
export function numberText(value: number | null) {
  const [text, full] = [formatNumber(value), formatFull(value)];
  return text === full ? text : html`<span title=${full}>${text}</span>`;
}
