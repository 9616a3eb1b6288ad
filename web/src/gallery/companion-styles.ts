import { css } from "lit";
import { shared } from "../styles/index.ts";

/** A small framed figure that stands beside the plan, or above it where the view is narrow. */
export const companionStyles = [
  shared,
  css`
    :host {
      display: flex;
      flex: 0 0 auto;
      flex-direction: column;
      align-self: start;
      gap: 0.4em;
      width: min(17em, 36%);
      max-height: 100%;
      padding: 0.6em 0.85em;
      border: 1px solid var(--ts-line);
      border-radius: var(--ts-radius);
    }
    @container (width < 760px) {
      :host {
        width: 100%;
      }
    }
    @container (600px <= width < 760px) {
      :host {
        display: grid;
        grid-template: auto 1fr / 1fr 1fr;
        gap: 0.2em 0.8em;
        padding-block: 0.3em;
      }
      svg,
      twostage-chart {
        grid-area: 1 / 1 / 3;
      }
    }
  `,
];
