import { plot, type PlotOptions } from "@observablehq/plot";
import { css, html, LitElement, type PropertyValues } from "lit";
import { define } from "../define.ts";

const USUAL_FONT_SIZE = 15;

export type DrawChart = (width: number) => PlotOptions;

/**
 * `<twostage-chart .draw label>`: an Observable Plot as wide as its container, drawn again when
 * `draw` or the width changes. Colours may be `var(--ts-…)`, so a new theme needs no drawing.
 *
 * To assistive technology it is one image named by `label`: give its numbers in a table too.
 * With `pickable`, a click fires `chart-pick`, whose `detail` is the datum at a tip or pointer.
 * Plot's own legends, titles and captions bring style elements, so write those in HTML.
 */
export class Chart extends LitElement {
  static override properties = { draw: { attribute: false }, label: {}, width: { state: true } };
  static override styles = css`
    :host {
      display: block;
      min-width: 0;
    }
    svg {
      --plot-background: var(--ts-surface);
      display: block;
      max-width: 100%;
      height: auto;
      overflow: visible;
      font: inherit;
      font-size: 13px;
      font-variant-numeric: tabular-nums;
    }
    text,
    tspan {
      white-space: pre;
    }
    [aria-label*="-axis"] {
      color: var(--ts-muted);
    }
    .pointing {
      cursor: pointer;
    }
  `;
  declare draw?: DrawChart;
  declare label: string;
  declare private width?: number;
  #picture?: ReturnType<typeof plot>;

  // Drawing changes the height, which must not happen while sizes are being reported.
  readonly #resizes = new ResizeObserver(([entry]) => {
    const width = Math.floor(entry!.contentRect.width);
    if (width > 0) requestAnimationFrame(() => (this.width = width));
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("draw") && !changed.has("width")) return;
    const { draw, width } = this;
    this.#picture = undefined;
    if (!draw || !width) return;
    // Where the page's text has grown, as on a projector, the chart is drawn small and enlarged.
    const zoom = Math.max(1, parseFloat(getComputedStyle(this).fontSize) / USUAL_FONT_SIZE || 1);
    const inner = Math.floor(width / zoom);
    const options = { width: inner, ...draw(inner) };
    this.#picture = this.#plot(options);
    this.#picture.style.width = `${options.width * zoom}px`;
  }

  override render() {
    return html`<div role="img" aria-label=${this.label}>${this.#picture}</div>`;
  }

  #plot(options: PlotOptions) {
    const picture = plot(options);
    // A strict content security policy would refuse the style element once it is in the page.
    picture.querySelector("style")?.remove();
    picture.setAttribute("aria-hidden", "true");
    if (!this.hasAttribute("pickable")) return picture;
    // Plot would pin its tip on a press, and drop the datum on the next.
    const keepPointing = (event: Event) => event.stopImmediatePropagation();
    picture.addEventListener("pointerdown", keepPointing, { capture: true });
    picture.addEventListener("input", () => picture.classList.toggle("pointing", !!picture.value));
    picture.addEventListener("click", () => {
      if (picture.value == null) return;
      this.dispatchEvent(new CustomEvent<unknown>("chart-pick", { detail: picture.value }));
    });
    return picture;
  }
}

define("twostage-chart", Chart);
