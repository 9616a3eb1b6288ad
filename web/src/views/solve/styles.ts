import { css } from "lit";

export const solveStyles = css`
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.8em;
  }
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
  .offer p {
    flex-basis: 100%;
  }
  .offer input {
    width: 4.8em;
  }
  .headline {
    display: grid;
    grid-template: "label label" "value verdict" / auto 1fr;
    align-items: center;
    gap: 0 0.8em;
  }
  .headline label {
    grid-area: label;
    font-size: 0.87em;
  }
  output {
    grid-area: value;
    font-size: 2.3em;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
    line-height: 1.1;
    letter-spacing: -0.02em;
  }
  .verdict {
    display: inline-flex;
    align-items: center;
    justify-self: end;
    gap: 0.3em;
    color: var(--ts-muted);
    font-size: 0.9em;
  }
  .verdict.proven {
    color: var(--ts-good);
    font-weight: 600;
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
  .bar {
    display: flex;
    gap: 2px;
    height: 0.6em;
    overflow: hidden;
    border-radius: 0.3em;
  }
  .split :is(th, td) {
    padding: 0.12em 0;
    border: none;
  }
  .split td:last-child {
    width: 25%;
    padding-left: 0.6em;
    font-weight: 600;
  }
  .swatch {
    margin-right: 0.3em;
  }
  .folded {
    max-height: 14em;
    padding-right: 0.4em;
    font-size: 1.1em;
  }
  .figures {
    font-variant-numeric: tabular-nums;
  }
  .chart {
    width: 100%;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
    font-size: 11px;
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
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.5em 0.7em;
  }
  .choices > .whole {
    grid-column: 1 / -1;
  }
  .choices > .whole:not(:has(*)) {
    display: none;
  }
  .choices input[type="range"] {
    height: 2.25em;
  }
  @container (width < 760px) {
    .pictures {
      flex-direction: column;
    }
    .pictures > twostage-plan {
      flex: none;
    }
    .intro {
      font-size: 0.93em;
    }
  }
`;
