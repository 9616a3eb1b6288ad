import { css, html, nothing } from "lit";
import { until } from "lit/directives/until.js";
import type { Format } from "#wasm/model";
import type { PanelContext } from "../ui/panel.ts";
import { define } from "../define.ts";
import { figureSvg } from "../draw/svg.ts";
import { figureTikz, texAdvice } from "../draw/tikz.ts";
import { algorithmPhrase, formatCount } from "../format.ts";
import { buildFigure, omittedIn, type Shown } from "../scene/figure.ts";
import { LIGHT, type Palette } from "../scene/palette.ts";
import { sidesOf } from "../scene/sides.ts";
import { StoreElement } from "../state/element.ts";
import { describeError } from "../state/latest.ts";
import { hasPins, pinOptions } from "../state/pins.ts";
import { riskOf } from "../state/risk.ts";
import { shared } from "../styles/index.ts";
import type { Chart } from "../ui/chart.ts";
import { checkbox } from "../ui/choices.ts";
import { chartsIn, chartSvg } from "./chart.ts";
import { plainPalette } from "./colours.ts";
import { download, fileStem } from "./download.ts";
import { planCsv, planJson } from "./plan.ts";
import { figureCanvas, pngOf, svgCanvas } from "./png.ts";

type Offer = [label: string, file: string, make: () => string | Promise<string | Blob>];

const INSTANCE_FORMATS: Record<Format, string> = {
  json: "JSON",
  csv: "CSV",
  matrix: "Matrices",
  lgf: "LGF",
  graphml: "GraphML",
  lp: "LP",
  mps: "MPS",
  "mps-min": "MPS for CBC",
};

const FILE_ENDS: Record<string, string> = { matrix: "-matrices.csv", "mps-min": "-min.mps" };

/** About the room that the dialog has. A canvas painted larger and shrunk looks jagged. */
const PREVIEW = { width: 470, height: 255 };

const preview = (what: string, canvas: HTMLCanvasElement) =>
  html`<div class="preview" role="img" aria-label="The ${what} as it is saved">${canvas}</div>`;

/** A page that forbids it shows none, and still saves the SVG. */
const chartPreview = (chart: Chart, palette: Palette) =>
  until(
    svgCanvas(chartSvg(chart, palette)).then(
      (canvas) => preview("chart", canvas),
      () => nothing,
    ),
  );

class ExportPanel extends StoreElement {
  static override properties = {
    shown: { attribute: false },
    view: { attribute: false },
    chart: { state: true },
    onWhite: { state: true },
    outcome: { state: true },
  };
  static override styles = [
    shared,
    css`
      .preview {
        display: flex;
        align-items: center;
        justify-content: center;
      }
      canvas {
        border: 1px solid var(--ts-line);
        border-radius: var(--ts-radius);
        max-width: 100%;
        max-height: min(17em, 34dvh);
      }
      .group {
        display: grid;
        gap: 0.3em;
        padding-top: 0.3em;
      }
      h3 span {
        font-weight: 400;
      }
      select {
        width: 100%;
      }
      button {
        min-width: 4.3em;
      }
      [role="status"] {
        min-height: 1.45em;
      }
    `,
  ];
  declare shown: PanelContext["shown"];
  declare view: PanelContext["view"];
  /** Which of the view's charts is to be saved. */
  declare private chart?: number;
  declare private onWhite?: boolean;
  declare private outcome?: { text: string; failed?: boolean };
  /** A view also changes when its own worker answers, of which the store knows nothing. */
  readonly #follower = { hostUpdated: () => this.requestUpdate() };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.view.removeController(this.#follower);
  }

  override render() {
    this.view.addController(this.#follower);
    const own = plainPalette(this);
    const palette = this.onWhite ? LIGHT : own;
    // The Lab's instances are its own, and the open one has nothing to do with them.
    const shown = this.state.view === "lab" ? null : this.shown();
    return html`<div class="stack">
      ${shown ? this.#picture(shown, palette) : nothing} ${this.#charts(palette, !shown)}
      <div ?hidden=${own.surface === LIGHT.surface}>
        ${checkbox("On white, for print", !!this.onWhite, () => (this.onWhite = !this.onWhite))}
      </div>
      ${
        shown
          ? [this.#plan(shown), this.#instance()]
          : html`<p class="muted">
              The Lab saves its rows and tables with the buttons by its results. A chart on view
              there can be saved here.
            </p>`
      }
      ${
        this.outcome?.failed
          ? html`<p class="notice error" role="alert">${this.outcome.text}</p>`
          : nothing
      }
      <p class="muted small" role="status">${this.outcome?.failed ? "" : this.outcome?.text}</p>
    </div>`;
  }

  #picture(shown: Shown, palette: Palette) {
    const figure = buildFigure(shown);
    const scale = Math.min(PREVIEW.width / figure.width, PREVIEW.height / figure.height);
    const omitted = omittedIn(figure);
    const stem = fileStem(this.state.instance.name);
    return [
      preview("picture", figureCanvas(figure, palette, scale * devicePixelRatio)),
      this.#group(
        "Picture",
        omitted ? `without ${formatCount(omitted, "unchosen edge")}` : "whole, whatever the zoom",
        [
          ["SVG", `${stem}.svg`, () => figureSvg(figure, palette)],
          ["PNG", `${stem}.png`, () => pngOf(figureCanvas(figure, palette))],
          ["TikZ", `${stem}.tex`, () => figureTikz(figure, palette)],
        ],
      ),
    ];
  }

  #plan({ plan, drawing }: Shown) {
    const { algorithm, alpha, solution, take, avoid, booked } = this.state;
    const { instance } = plan ? drawing : this.state;
    const result = plan?.result ?? solution.result;
    const name = plan?.name ?? `the edges that ${algorithmPhrase(algorithm)} chose`;
    const asked = plan
      ? { algorithm: null, plan: name }
      : {
          algorithm,
          ...(algorithm === "heuristic" && { alpha }),
          ...(hasPins(this.state) && (booked ? { take } : { take, avoid })),
        };
    const stem = fileStem(instance.name);
    const offers: Offer[] = [
      ["JSON", `${stem}-plan.json`, () => planJson(instance, result!, asked)],
      ["CSV", `${stem}-plan.csv`, () => planCsv(instance, result!)],
    ];
    return this.#group("Plan", result ? name : "none is finished", offers, !result);
  }

  #instance() {
    const { instance } = this.state;
    const options = { risk: riskOf(this.state), ...pinOptions(this.state) };
    const write = (format: Format) =>
      this.store.quickSolver.call("serialize", [instance, format, options]);
    return this.#group(
      "Instance",
      `to open again, or as LP or MPS${hasPins(this.state) ? ", with the pins," : ""} for another solver`,
      Object.entries(INSTANCE_FORMATS)
        .filter(([format]) => format !== "matrix" || sidesOf(instance))
        .map(([format, label]) => [
          label,
          fileStem(instance.name) + (FILE_ENDS[format] ?? `.${format}`),
          () => write(format as Format),
        ]),
    );
  }

  #charts(palette: Palette, previewed: boolean) {
    const charts = chartsIn(this.view);
    const chart = charts[this.chart ?? 0] ?? charts[0];
    if (!chart) return nothing;
    const choose = ({ target }: { target: HTMLSelectElement }) =>
      (this.chart = target.selectedIndex);
    const choice = html`<select aria-label="Chart to save" @change=${choose}>
      ${charts.map(({ label }) => html`<option>${label}</option>`)}
    </select>`;
    const stem = fileStem(chart.label.split(":")[0]);
    const offers: Offer[] = [
      ["SVG", `${stem}.svg`, () => chartSvg(chart, palette)],
      ["PNG", `${stem}.png`, async () => pngOf(await svgCanvas(chartSvg(chart, palette)))],
    ];
    return [
      previewed ? chartPreview(chart, palette) : nothing,
      this.#group("Chart", "with its key", offers),
      charts.length > 1 ? choice : nothing,
    ];
  }

  #group(title: string, note: string, offers: Offer[], disabled = false) {
    return html`<div class="group">
      <h3>${title} <span class="muted small">${note}</span></h3>
      <div class="row">
        ${offers.map(
          (offer) =>
            html`<button
              aria-label="${title} as ${offer[0]}"
              ?disabled=${disabled}
              @click=${() => this.#save(offer)}
            >
              ${offer[0]}
            </button>`,
        )}
      </div>
    </div>`;
  }

  async #save([, name, make]: Offer): Promise<void> {
    try {
      const content = await make();
      download(name, content);
      const advice = name.endsWith(".tex") && texAdvice(content as string);
      this.outcome = { text: `Sent ${name} to your downloads.${advice ? ` ${advice}` : ""}` };
    } catch (error) {
      this.outcome = {
        text: `Could not write ${name}. ${describeError(error).message}`,
        failed: true,
      };
    }
  }
}

define("twostage-export", ExportPanel);

/** The content of the Download dialog. */
export const exportPanel = ({ store, shown, view }: PanelContext) =>
  html`<twostage-export .store=${store} .shown=${shown} .view=${view}></twostage-export>`;
