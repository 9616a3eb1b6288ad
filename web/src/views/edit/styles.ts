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
  /* One height whatever is selected, so that the picture holds still. */
  .inspector {
    position: relative;
    display: flex;
    flex: none;
    flex-wrap: wrap;
    place-content: center flex-start;
    align-items: center;
    gap: 0.15em 0.5em;
    height: 6.3em;
    padding: 0 0.7em;
    border-radius: var(--ts-radius);
    background: var(--ts-panel);
  }
  .inspector .title {
    flex: 1 1 0;
  }
  .inspector .title input {
    width: 100%;
    outline-offset: -2px;
  }
  .inspector > button,
  .inspector input:not([type="checkbox"]) {
    min-height: 2em;
    padding-block: 0;
  }
  .inspector > button {
    font-size: 0.9em;
  }
  .inspector > .remark {
    position: absolute;
    inset: auto 0 calc(100% + 0.3em);
  }
  .inspector .weights {
    display: flex;
    flex-basis: 100%;
    gap: 0.35em;
    min-width: 0;
    font-size: 0.9em;
  }
  .inspector .options {
    flex-wrap: wrap;
    align-items: center;
    gap: 0.1em 0.8em;
    margin-top: 0.15em;
  }
  .inspector .options input:not([type="checkbox"]) {
    min-height: 1.9em;
  }
  :is(.places, .penalty) input {
    width: 3em;
    padding-inline: 0.35em;
    text-align: right;
  }
  .penalty input {
    width: 4.6em;
  }
  .sides td input {
    width: 5em;
  }
  .inspector .field {
    flex: 0 1 8em;
    gap: 0;
  }
  .closable {
    display: flex;
    min-width: 0;
  }
  .closable input {
    width: 100%;
    min-width: 0;
    padding-inline: 0.25em;
    border-radius: var(--ts-radius) 0 0 var(--ts-radius);
  }
  .closable button {
    flex: none;
    width: 24px;
    min-height: 2em;
    margin-left: -1px;
    padding: 0;
    border-radius: 0 var(--ts-radius) var(--ts-radius) 0;
    color: var(--ts-muted);
  }
  .absences {
    display: flex;
    flex: 1 1 12em;
    align-items: center;
    gap: 0.3em;
    min-width: 0;
    white-space: nowrap;
  }
  .absences button {
    min-width: 0;
    min-height: 1.9em;
    padding: 0 0.45em;
  }
  :is(.closable, .absences) button[aria-pressed="true"] {
    border-color: var(--ts-bad);
    background: color-mix(in srgb, var(--ts-bad) 10%, var(--ts-surface));
    color: var(--ts-bad);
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
  @container (600px <= width < 760px) {
    .workspace {
      --side-width: 48%;
    }
  }
  @container (width < 760px) {
    .inspector {
      height: 6.9em;
    }
    .stage .head button,
    .stage .segmented > button {
      padding-inline: 0.5em;
    }
  }
`;

const side = css`
  .result:has(form) {
    flex-direction: column;
    align-items: stretch;
  }
  /* What is missing stands beside the value, so that the table stays under the pointer. */
  .result {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.8em;
    min-height: 5.4em;
  }
  .result .headline {
    flex: 1 1 min-content;
  }
  .result .value-label,
  .result .verdict.proven {
    white-space: nowrap;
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
  .segmented.tabs {
    display: none;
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
    font-size: 0.93em;
  }
  .cells th {
    padding: 0.25em 0.3em;
  }
  .list,
  .list :is(thead, tbody) {
    display: block;
  }
  .list tr {
    display: flex;
  }
  .list tr > * {
    flex: 1 0 0;
    min-width: 0;
    margin-bottom: -1px;
  }
  .list tbody td + td {
    border-left: none;
  }
  .list th {
    font-size: inherit;
  }
  .list tr:not(.whole) > :last-child {
    position: relative;
    flex: 0 0 2.2em;
  }
  /* Long names have a line of their own above the weights, or one each. */
  .list:not(.plain) tr {
    flex-wrap: wrap;
  }
  .list:not(.plain) tbody tr {
    margin-top: 0.35em;
  }
  .tall tbody td:nth-child(2),
  .list:not(.plain) tbody td:nth-child(3) {
    border-left: 1px solid var(--ts-line);
  }
  .list:not(.plain) thead th:nth-child(-n + 2) {
    height: 0;
    padding: 0;
    overflow: hidden;
    border: none;
  }
  .matrix {
    table-layout: fixed;
  }
  .cells.matrix :is(th, thead td) {
    padding: 0.1em 0.35em 0.1em 0;
    border: none;
    background: none;
  }
  .matrix th button {
    display: block;
    width: 100%;
    min-height: 24px;
    padding: 0;
    border: none;
    background: none;
    line-height: 1.1;
    text-align: right;
    overflow-wrap: anywhere;
  }
  .cells.matrix thead th {
    padding-bottom: 0.2em;
    vertical-align: bottom;
  }
  .stages {
    flex-wrap: nowrap;
    align-self: start;
    width: fit-content;
    max-width: 100%;
  }
  .stages > button {
    min-width: 0;
    padding-inline: 0.55em;
  }
  .growth {
    gap: 0.2em 0.5em;
  }
  .pager {
    display: inline-flex;
    align-items: center;
    white-space: nowrap;
  }
  .cells td {
    padding: 0;
    border: 1px solid var(--ts-line);
    background: var(--ts-surface);
  }
  .cells .current td,
  .cells td.current {
    background: color-mix(in srgb, var(--ts-highlight) 20%, var(--ts-surface));
  }
  .cells tr.current {
    background: none;
    font-weight: inherit;
  }
  .list tbody td:last-child {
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
  /* In a course page the side shows one part at a time, so that the picture stays in sight. */
  @container (600px <= width < 760px) {
    .segmented.tabs {
      display: flex;
    }
    .tabs > button {
      flex: 1;
    }
    .part.closed {
      display: none;
    }
    .result {
      min-height: 4.2em;
    }
    .cells input,
    .cells button.icon {
      min-height: 1.9em;
      padding-block: 0;
    }
  }
`;

export const editStyles = [stage, side];
