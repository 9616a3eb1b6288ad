/** The cells of the dynamic programs' tables. */
import { html } from "lit";
import { formatNumber } from "../../format.ts";
import type { Go } from "./script.ts";

export interface Cell {
  /** When it is filled. */
  moment: number;
  /** null is −∞. */
  value: number | null;
  /** The cells from which its value comes. */
  sources: Cell[];
}

export const cellText = (value: number | null): string =>
  value === null ? "−∞" : formatNumber(value);

/** Draws cells as they stand at a moment: filled, in use, next to be filled, or empty. */
export function cellPainter(current: Cell | undefined, at: number, go: Go) {
  const sources = current && current.moment <= at ? current.sources : [];
  return (cell: Cell | undefined) => {
    const text = cell && cell.moment <= at ? cellText(cell.value) : "";
    const role = cell && cell === current ? "now" : sources.includes(cell!) ? "used" : "";
    return html`<td
      class="number cell ${role}"
      aria-current=${role === "now" ? "step" : "false"}
      @click=${() => cell && go(cell.moment)}
    >
      ${cell?.moment === at + 1 ? html`<span class=${role ? "" : "muted"}>?</span>` : text}
    </td>`;
  };
}

/** A table that may outgrow its place. */
export const scrolling = (label: string, content: unknown) =>
  html`<div class="scroll sheet" tabindex="0" role="group" aria-label=${label}>${content}</div>`;
