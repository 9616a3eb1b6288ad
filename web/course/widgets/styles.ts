import { css } from "lit";

export const widgetStyles = css`
  :host {
    display: block;
    container-type: inline-size;
    font-variant-numeric: tabular-nums;
  }
  .widget,
  .loading {
    display: flex;
    flex-direction: column;
    gap: 0.8em;
    padding: 1em;
    border: 1px solid var(--ts-line);
    border-radius: 12px;
    background: var(--ts-panel);
  }
  .loading {
    justify-content: center;
    height: 24em;
    text-align: center;
  }
  .verdict {
    font-size: 1.05em;
  }
  .verdict strong {
    color: var(--ts-ink);
  }
  .verdict .won {
    color: var(--ts-good);
    font-weight: 650;
  }
  .verdict .lost {
    color: var(--ts-bad);
    font-weight: 650;
  }

  .panels {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 0.6em;
  }
  .panels.stacked {
    grid-auto-flow: row;
  }
  figure {
    display: flex;
    flex-direction: column;
    padding: 0.45em 0.6em;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
  }
  figure.best {
    border-color: var(--ts-good);
    box-shadow: 0 0 0 1px var(--ts-good);
  }
  figcaption {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 0.8em;
  }
  twostage-graph {
    flex: none;
    height: var(--picture-height, 13.5em);
    min-height: 0;
  }
  .stacked {
    --picture-height: 5em;
  }
  .star {
    --picture-height: 19em;
  }
  .tall {
    --picture-height: min(29em, 100cqw);
  }

  .slider {
    display: grid;
    grid-template-columns: minmax(0, auto) minmax(6em, 1fr) 3.6em;
    align-items: center;
    gap: 0 0.8em;
  }
  .slider b {
    text-align: right;
  }
  .sliders {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.3em 2em;
  }
  .sliders .slider {
    grid-template-columns: 10.5em minmax(4em, 1fr) 1.5em;
  }

  .bars {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 0.35em 0.8em;
  }
  .bar {
    display: flex;
    align-items: center;
    height: 1.6em;
    padding-right: 3.4em;
  }
  .bar > span {
    flex: none;
    height: 100%;
    overflow: hidden;
    color: var(--ts-surface);
    font-size: 0.87em;
    line-height: 1.85;
    text-align: center;
    white-space: nowrap;
    transition: width 0.15s;
  }
  .bar > b {
    flex: none;
    padding-left: 0.4em;
  }

  .plane {
    padding: 1.9em 1em 3.1em 2.8em;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
  }
  svg {
    display: block;
    width: 100%;
    height: var(--picture-height, 16em);
    overflow: visible;
  }
  text {
    fill: var(--ts-muted);
    font-size: 0.87em;
    text-anchor: middle;
  }
  text.note {
    stroke: var(--ts-surface);
    stroke-width: 4;
    font-weight: 600;
    paint-order: stroke;
  }
  .outcomes {
    --picture-height: 10em;
  }
  text.under {
    font-size: 0.75em;
  }
  .key i {
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    margin-inline: 0.6em 0.3em;
  }

  @container (width < 600px) {
    .widget {
      padding: 0.6em;
    }
    .verdict {
      /* The panels stand in a column that is taller than the view. */
      position: sticky;
      bottom: 0;
      z-index: 1;
      min-height: 2.9em;
      padding-block: 0.4em;
      border-top: 1px solid var(--ts-line);
      background: var(--ts-panel);
    }
    .panels {
      --picture-height: 9.5em;
      grid-auto-flow: row;
    }
    .panels.stacked {
      --picture-height: 4.5em;
    }
    .panels.star {
      --picture-height: 16em;
    }
    .panels.tall {
      --picture-height: 95cqw;
    }
    .panels.paired {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .sliders,
    .bars {
      grid-template-columns: 1fr;
      row-gap: 0.1em;
    }
    :not(.sliders) > .slider > span {
      grid-column: 1 / -1;
    }
    :not(.sliders) > .slider {
      grid-template-columns: 1fr 3.6em;
    }
  }
`;
