import { css } from "lit";

export const graphStyles = css`
  :host {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    /* No taller than a graph of its shape can use. */
    height: min(var(--graph-height, 26em), max(11em, var(--aspect, 9) * 88cqw + 5em));
    min-width: 0;
    min-height: 9em;
  }
  .picture > :is(svg, canvas) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .picture {
    position: relative;
    flex: 1;
    overflow: hidden;
    border-radius: var(--ts-radius);
    outline-offset: -2px;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
    /* A finger scrolls the page, until the picture is zoomed or is being edited. */
    touch-action: pan-y;
  }
  .picture.holds {
    touch-action: none;
  }
  .picture.points {
    cursor: pointer;
  }
  .picture > canvas {
    color: var(--ts-first);
    transform-origin: 0 0;
    transition: color 1ms !important;
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 0.7em;
    font-size: 0.87em;
    white-space: nowrap;
  }
  .bar.over {
    position: absolute;
    inset: auto 0 0;
    pointer-events: none;
  }
  .bar .segmented {
    flex-wrap: nowrap;
    font-size: 1em;
  }
  .bar .segmented > button {
    min-height: 1.85em;
    padding-inline: 0.6em;
  }
  .zoom {
    display: flex;
    margin-left: auto;
    border-radius: var(--ts-radius);
    background: color-mix(in srgb, var(--ts-surface) 85%, transparent);
    pointer-events: auto;
  }
  .thinned,
  .keys {
    padding: 0 0.4em;
    border-radius: 4px;
    background: var(--ts-surface);
    color: var(--ts-muted);
  }
  .thinned {
    font-size: 0.95em;
    line-height: 1.1;
    white-space: normal;
  }
  .keys {
    position: absolute;
    bottom: 0.3em;
    left: 0.3em;
    z-index: 1;
    display: none;
    max-width: calc(100% - 8em);
    font-size: 0.8em;
    pointer-events: none;
  }
  .picture:focus-visible .keys {
    display: block;
  }
  .tooltip {
    position: absolute;
    z-index: 2;
    width: max-content;
    max-width: min(22em, 100%);
    box-shadow: var(--ts-shadow);
    font-size: 0.87em;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .held {
    pointer-events: auto;
  }
  .held .row {
    margin-top: 0.4em;
  }
  .held button {
    flex: 1 1 auto;
  }
  .fact {
    display: grid;
    grid-template-columns: 2.5em 1fr auto 1.15em;
    align-items: center;
    gap: 0.5em;
    font-variant-numeric: tabular-nums;
  }
  .fact.chosen {
    font-weight: 700;
  }
  .fact .icon {
    display: block;
  }
`;
