/** The few numbers that a reader wants first. */
import { html, nothing } from "lit";
import { ratioText, type CellSummary } from "#wasm/experiment";
import { formatCount, formatNumber } from "../../format.ts";
import { casesOf, inCell, least, methodTitle, worstOf, type OpenCase } from "./cases.ts";

const finding = (label: string, value: string, detail: unknown) =>
  html`<div class="panel" role="group" aria-label=${label}>
    <div class="muted small">${label}</div>
    <strong>${value}</strong>
    <div class="muted small">${detail}</div>
  </div>`;

export function findings(cells: readonly CellSummary[], open: OpenCase) {
  const lines = cells.flatMap((cell) =>
    cell.methods.flatMap(({ measured, published }, at) => {
      if (!measured) return [];
      const { min, mean } = measured.ratio;
      return [{ cell, at, min, above: published?.ratio && mean - published.ratio[1] }];
    }),
  );
  const worst = least(lines, ({ min }) => min);
  if (!worst) return nothing;
  const compared = lines.filter(({ above }) => above !== undefined);
  const farthest = least(compared, ({ above }) => -Math.abs(above!));
  const place = ({ cell, at }: typeof worst) => inCell(methodTitle(cell.methods[at]), cell);

  const instances = cells.reduce((sum, { trials }) => sum + trials.length, 0);
  const unproven = cells.reduce((sum, cell) => sum + cell.unproven, 0);
  const openWorst = () => open(worstOf(casesOf(worst.cell, worst.at))!);
  return html`<div class="findings">
    ${finding(
      "Optima proven",
      formatNumber(instances - unproven),
      `of ${formatCount(instances, "instance")}`,
    )}
    ${finding(
      "Worst ratio",
      ratioText(worst.min),
      html`${place(worst)}
        <button class="link" aria-label="Open the worst instance" @click=${openWorst}>
          Open
        </button>`,
    )}
    ${
      farthest
        ? finding(
            "Largest difference from the paper's mean ratios",
            `${farthest.above! < 0 ? "−" : "+"}${Math.abs(farthest.above!).toFixed(3)}`,
            place(farthest),
          )
        : nothing
    }
  </div>`;
}
