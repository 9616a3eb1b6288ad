import { css } from "lit";

export const solveStyles = css`
  .intro {
    max-width: 62em;
  }
  .intro:not(p, :has(*)) {
    display: none;
  }
  .pictures {
    display: flex;
    flex: 1 1 auto;
    gap: 1em;
    min-height: 13em;
  }
  .pictures > twostage-plan {
    flex: 2 1 0;
  }
  .offer {
    column-gap: 1em;
  }
  .offer :is(p, details[open]) {
    flex-basis: 100%;
  }
  .offer input {
    width: 4.8em;
  }
  /* Most solves end at once, and must not make the panel flicker. */
  .late {
    animation: wait 0s 0.3s backwards !important;
  }
  @keyframes wait {
    from {
      height: 0;
      margin-block: -0.3em;
      overflow: hidden;
      visibility: hidden;
    }
  }
  .figures {
    font-variant-numeric: tabular-nums;
  }
  .chart {
    width: 100%;
    max-width: 520px;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
    font-size: 12.5px;
    text-anchor: end;
  }
  .chart polygon {
    fill: var(--ts-tint);
  }
  .chart polyline {
    fill: none;
    stroke: var(--ts-accent);
    stroke-width: 2;
  }
  .chart .bound {
    stroke: var(--ts-muted);
    stroke-dasharray: 4 3;
    stroke-width: 1.5;
  }
  .answer {
    display: grid;
    gap: 0.25em;
    border-left: 4px solid var(--ts-first);
  }
  .answer ul {
    margin: 0;
    padding: 0;
  }
  .answer li {
    display: flex;
    justify-content: space-between;
    gap: 1em;
    overflow-wrap: anywhere;
  }
  .answer li > .muted {
    flex: none;
  }
  .answer b {
    font-weight: 600;
  }
  .pins {
    border-left-color: var(--ts-good);
  }
  .pins li {
    align-items: center;
  }
  .pins li button {
    flex: none;
    width: 24px;
    min-height: 24px;
    padding: 0;
  }
  .added {
    border-left-color: var(--ts-later);
  }
  summary {
    font-size: 0.93em;
  }
  .choices {
    padding-top: 0.7em;
    border-top: 1px solid var(--ts-line);
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.5em 0.7em;
  }
  .choices > .whole {
    grid-column: 1 / -1;
  }
  .choices > div:not(:has(*)) {
    display: none;
  }
  .inline > .field {
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 0.7em;
  }
  .heading > .link {
    margin-left: auto;
  }
  .cautious strong {
    font-size: 1.4em;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }
  .choices input[type="range"] {
    height: 2.25em;
  }
  @container (600px <= width < 760px) {
    .pictures {
      flex-direction: column;
      gap: 0.4em;
    }
    .pictures > twostage-plan {
      flex: 1 1 auto;
    }
    .pictures > * + twostage-plan {
      --graph-height: 15em;
    }
    .side .stack {
      gap: 0.4em;
    }
    .choices {
      row-gap: 0.35em;
    }
    .segmented > button {
      padding-inline: 0.45em;
    }
  }
  /* In one column the result stands above the picture. */
  @container (width < 600px) {
    .workspace {
      display: flex;
      flex-direction: column;
      gap: 0.7em;
      padding: 0.9em;
    }
    .stage,
    .side {
      display: contents;
    }
    .stage > * {
      flex: none;
    }
    .stage > :not(.switches, .pictures),
    .result {
      order: -1;
    }
    .pictures {
      flex-direction: column;
    }
    .pictures > twostage-plan {
      flex: none;
    }
    .intro {
      font-size: 0.93em;
    }
    .segmented > button {
      padding-inline: 0.55em;
    }
  }
`;
