import { dot, line, ruleY } from "@observablehq/plot";
import { css, html, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { define } from "../define.ts";
import { formatNumber, formatPercent } from "../format.ts";
import { StoreElement } from "../state/element.ts";
import { describeError, Latest } from "../state/latest.ts";
import type { DrawChart } from "../ui/chart.ts";
import "../ui/chart.ts";
import { companionStyles } from "./companion-styles.ts";
import { sliderValues, type Example } from "./example.ts";

interface Measure {
  size: number;
  apx: number;
  optimum: number;
  ratio: number;
  guarantee: number;
}

/** `<twostage-ratio .store .example>`: Apx against the optimum, solved at each size of a family. */
class Ratio extends StoreElement {
  static override properties = {
    example: { attribute: false },
    measures: { state: true },
    fault: { state: true },
  };
  static override styles = [
    companionStyles,
    css`
      twostage-chart {
        min-height: 150px;
      }
      th,
      td {
        padding: 0.1em 0;
        border: none;
      }
      .key {
        display: inline-block;
        width: 1.4em;
        color: var(--ts-accent);
      }
      .key.bound {
        color: var(--ts-idle);
      }
    `,
  ];
  declare example: Example;
  declare private measures?: Measure[];
  declare private fault?: string;
  readonly #runs = new Latest();

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("example")) return;
    this.measures = this.fault = undefined;
    const { slider, tight } = this.example;
    const { quickSolver } = this.store;
    this.#runs
      .run(async (turn) => {
        const measures: Measure[] = [];
        for (const size of sliderValues(slider!)) {
          const instance = await quickSolver.call("generate", [tight!(size)]);
          const { value, guarantee } = await quickSolver.call("solve", [
            instance,
            { algorithm: "apx" },
          ]);
          const optimum = (await quickSolver.call("solve", [instance])).value;
          if (!turn.current) return;
          measures.push({
            size,
            apx: value,
            optimum,
            ratio: value / optimum,
            guarantee: guarantee!,
          });
        }
        this.measures = measures;
      })
      .catch((error: unknown) => (this.fault = describeError(error).message));
  }

  override render() {
    if (this.fault) return html`<p class="small muted">${this.fault}</p>`;
    const { label, start } = this.example.slider!;
    const { measures = [] } = this;
    const current = measures.find(({ size }) => size === (this.state.example?.parameter ?? start));
    const row = (key: unknown, name: string, value?: string) =>
      html`<tr>
        <th scope="row">${key}${name}</th>
        <td class="number">${value ?? "…"}</td>
      </tr>`;
    const key = (mark: string, tone = "") =>
      html`<span class="key ${tone}" aria-hidden="true">${mark}</span>`;
    return html`<h3>Apx against the optimum</h3>
      <twostage-chart
        label="The ratio of Apx to the optimum, and its guarantee, at each size"
        .draw=${guard([current], () => current && chart(measures, current, label))}
      ></twostage-chart>
      <table aria-label="Apx against the optimum" aria-busy=${current ? nothing : "true"}>
        ${row(key(""), "Apx", current && formatNumber(current.apx))}
        ${row(key(""), "Optimum", current && formatNumber(current.optimum))}
        ${row(key("●"), "Share", current && formatPercent(current.ratio, 2))}
        ${row(key("▬", "bound"), "Guarantee", current && formatPercent(current.guarantee, 2))}
      </table>`;
  }
}

function chart(measures: Measure[], current: Measure, label: string): DrawChart {
  const point = { x: "size", y: "ratio" };
  return () => ({
    height: 150,
    marginTop: 8,
    marginRight: 8,
    marginBottom: 36,
    marginLeft: 38,
    x: { label, labelArrow: "none", labelAnchor: "center", ticks: 5, tickFormat: "d", inset: 8 },
    y: { label: null, domain: [0.5, 0.7], ticks: [0.5, 0.6, 0.7], tickFormat: ".0%" },
    marks: [
      ruleY([0.5], { stroke: "var(--ts-line)" }),
      line(measures, { x: "size", y: "guarantee", stroke: "var(--ts-idle)", strokeWidth: 4 }),
      dot(measures, { ...point, r: 2.5, fill: "var(--ts-accent)" }),
      dot([current], { ...point, r: 6.5, stroke: "var(--ts-accent)", strokeWidth: 2 }),
    ],
  });
}

define("twostage-ratio", Ratio);
