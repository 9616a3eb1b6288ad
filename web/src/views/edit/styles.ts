import { css } from "lit";

const stage = css`
  .workspace {
    --side-width: min(33em, 44%);
  }
  .head {
    flex-wrap: nowrap;
    justify-content: space-between;
  }
  .head > span:has(button) {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.2em;
  }
  h2,
  .title,
  .stage-title {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .board {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 9em;
  }
  .band {
    position: absolute;
    width: 100%;
    height: 100%;
    stroke: var(--ts-accent);
    stroke-dasharray: 2 6;
    stroke-linecap: round;
    stroke-width: 2.5;
    pointer-events: none;
  }
  /* It has room for two lines, and grows over the picture rather than resize it. */
  .legend {
    display: flex;
    flex: none;
    flex-direction: column;
    justify-content: flex-end;
    height: 2.8em;
    pointer-events: none;
  }
  /* One height whatever is selected, so that the picture holds still. */
  .inspector {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.3em 0.8em;
    height: 4.5em;
    padding: 0 0.85em;
    border-radius: var(--ts-radius);
    background: var(--ts-panel);
  }
  .inspector .title {
    flex: 1 1 5em;
  }
  .inspector button {
    flex: none;
    font-size: 0.9em;
  }
  .inspector > .remark {
    position: absolute;
    inset: auto 0 calc(100% + 0.3em);
  }
  .inspector .weights {
    display: flex;
    align-items: end;
    gap: 0.35em;
    min-width: 0;
    font-size: 0.9em;
  }
  .inspector .field {
    flex: 0 1 5em;
    width: 5em;
    gap: 0;
  }
  .inspector .field.wide {
    flex-basis: 12em;
    width: 12em;
  }
  .inspector .weights button {
    font-size: 1em;
  }
  kbd {
    padding: 0 0.3em;
    border: 1px solid var(--ts-line);
    border-radius: 4px;
    font: inherit;
  }
  @media (pointer: coarse) {
    .keys {
      display: none;
    }
  }
  @container (width < 1050px) {
    .legend {
      height: 4.2em;
    }
  }
  @container (width < 760px) {
    .legend {
      height: auto;
      min-height: 5.6em;
      justify-content: center;
    }
    .inspector {
      flex-wrap: wrap;
      align-content: center;
      height: 7.2em;
    }
    .inspector .weights {
      flex-basis: 100%;
      order: 1;
    }
  }
`;

const side = css`
  /* What is missing stands beside the value, so that the table stays under the pointer. */
  .result {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.8em;
    min-height: 5.4em;
  }
  .result .headline {
    flex: none;
  }
  .result .notice {
    margin-block: 0.2em;
    padding: 0.25em 0.6em;
    line-height: 1.3;
  }
  @container (width >= 760px) {
    .side {
      gap: 0.9em;
      padding-top: 0;
      scroll-padding-top: 6em;
    }
    .result {
      position: sticky;
      top: 0;
      z-index: 1;
      margin: 0 -4px -0.9em;
      padding-inline: 4px;
      background: var(--ts-panel);
    }
  }
  .side .stack {
    gap: 0.35em;
  }
  .side .head {
    flex-wrap: wrap;
    gap: 0 0.5em;
  }
  .stage-title {
    display: block;
  }
  .stage-title i {
    display: inline-block;
    width: 0.55em;
    height: 0.55em;
    margin-right: 0.3em;
    border-radius: 50%;
    background: currentColor;
  }
  input.number {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .scenario {
    display: grid;
    grid-template-columns: 34px minmax(4em, 2fr) minmax(4em, 3fr) 3.9em auto auto;
    align-items: center;
    gap: 0.4em;
    padding-block: 0.1em;
    font-size: 0.9em;
  }
  input[type="search"] {
    width: 9.5em;
  }
  .cells {
    table-layout: fixed;
    min-width: 18em;
  }
  .cells[data-stages="4"] {
    min-width: 25em;
  }
  .cells:is([data-stages="5"], [data-stages="6"]) {
    min-width: 33em;
  }
  .cells th {
    padding-inline: 0.3em;
  }
  .cells .end {
    width: 24%;
  }
  .cells:is([data-stages="4"], [data-stages="5"], [data-stages="6"]) .end {
    width: 15%;
  }
  .cells .last {
    position: relative;
    width: 2.5em;
  }
  .cells td {
    padding: 0;
    border: 1px solid var(--ts-line);
    background: var(--ts-surface);
  }
  .cells .current td {
    background: color-mix(in srgb, var(--ts-highlight) 20%, var(--ts-surface));
  }
  .cells .current {
    background: none;
    font-weight: inherit;
  }
  .cells tbody td:last-child {
    border: none;
    background: none;
  }
  .cells input {
    width: 100%;
    padding-inline: 0.3em;
    border: none;
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    text-overflow: ellipsis;
  }
  .cells input[aria-invalid="true"] {
    outline: 2px solid var(--ts-bad);
  }
  .side .remark {
    margin-block: 0.25em;
  }
  .new-edge {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
    gap: 0.4em;
  }
  /* The last value stands in while the next is computed. It fades if that takes a noticeable time. */
  output[aria-busy="true"] {
    color: var(--ts-muted);
    transition: color 0s 0.3s;
  }
`;

export const editStyles = [stage, side];
