/** What the lab's plots share: their colours, their frame and their key. */
import { html, nothing, svg } from "lit";
import { isOurs } from "#wasm/experiment";
import type { Algorithm } from "#wasm/model";
import { cssPaint, penOf } from "../../scene/palette.ts";
import "../../ui/chart.ts";
import type { DrawChart } from "../../ui/chart.ts";
import type { Case, OpenCase } from "./cases.ts";

export interface Look {
  colour: string;
  dash: string;
}

/** The scenarios' colours and dashes, which stay apart for colour-blind readers. */
export function lookOf(series: number): Look {
  const { paint, dash } = penOf(series, 0.6);
  return { colour: cssPaint(paint), dash: dash.join(" ") };
}

const ALGORITHM_LOOKS: Record<Algorithm, Look> = {
  exact: { colour: cssPaint("ink"), dash: "" },
  myopic: lookOf(0),
  apx: lookOf(1),
  refined: lookOf(2),
  heuristic: { ...lookOf(4), dash: "" },
  "chain-dp": lookOf(5),
  "tree-dp": lookOf(6),
};

export const algorithmLook = (algorithm: string): Look =>
  isOurs(algorithm) ? ALGORITHM_LOOKS[algorithm] : lookOf(3);

export const keyEntry = (text: string, mark: unknown) =>
  html`<span class="check"><svg viewBox="0 0 28 14" aria-hidden="true">${mark}</svg>${text}</span>`;

export const lineEntry = (text: string, { colour, dash }: Look) =>
  keyEntry(
    text,
    svg`<path d="M1 7h26" stroke=${colour} stroke-dasharray=${dash || "none"} stroke-width="2" stroke-linecap="round" />`,
  );

/** A datum that a click opens. */
export interface Pickable {
  opens: Case;
  tip: string;
}

export const figure = (title: string, about: string, draw: DrawChart, open: OpenCase, note = "") =>
  html`<figure class="stack">
    <h3>${title}</h3>
    ${note ? html`<p>${note}</p>` : nothing}
    <twostage-chart
      pickable
      label="${title}: ${about}"
      .draw=${draw}
      @chart-pick=${({ detail }: CustomEvent<Pickable>) => open(detail.opens)}
    ></twostage-chart>
  </figure>`;
