import { css } from "lit";

/** A row's height in the grid, in pixels. */
export const ROW = 28;

export const tagStyles = css`
  .tag {
    flex: none;
    max-width: 100%;
    padding: 0 0.4em;
    overflow: hidden;
    border-radius: 4px;
    background: var(--tone);
    color: var(--ts-surface);
    font-size: 11px;
    font-weight: 600;
    line-height: 16px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;

export const sheetStyles = css`
  :host {
    display: block;
    isolation: isolate;
    overflow: hidden;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
  }
  :host(:focus-within) {
    outline: 2px solid var(--ts-accent);
    outline-offset: 1px;
  }
  .box {
    overflow: auto;
    outline: none;
    background: var(--ts-panel);
    font-size: 13px;
    font-variant-numeric: tabular-nums;
    cursor: cell;
    user-select: none;
    -webkit-user-select: none;
    overflow-anchor: none;
  }
  .view {
    position: sticky;
    top: 0;
    left: 0;
    overflow: clip;
  }
  [role="row"] {
    display: flex;
    height: ${ROW}px;
  }
  [role="row"] > * {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0 3px;
    width: var(--column);
    padding: 0 6px;
    border: solid var(--ts-line);
    border-width: 0 1px 1px 0;
    white-space: nowrap;
  }
  [role="row"] > [role$="header"] {
    flex-direction: column;
    justify-content: center;
    padding: 0 2px;
    color: var(--ts-muted);
    font-size: 12px;
    cursor: pointer;
  }
  [role="row"] > .number {
    width: var(--gutter);
  }
  [role="row"] > .within {
    background: var(--ts-tint);
    color: var(--ts-accent);
    font-weight: 700;
  }
  .text {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [role="gridcell"] .tag {
    position: absolute;
    top: -7px;
    left: 0;
    z-index: 3;
    font-size: 10px;
    line-height: 13px;
  }
  .numeric {
    text-align: right;
  }
  .end .text {
    min-width: 100%;
    background: inherit;
  }
  :is(.spills, .end) .text {
    z-index: 1;
    flex: none;
    max-width: calc(3 * var(--column) - 12px);
    pointer-events: none;
  }
  [role="gridcell"] {
    background: color-mix(in srgb, var(--tone) 13%, var(--ts-surface));
  }
  .outside,
  .ignored,
  .read {
    background: var(--ts-surface);
  }
  .outside,
  .ignored {
    color: var(--ts-muted);
  }
  .ignored .text {
    text-decoration: line-through;
  }
  .heading,
  .from,
  .to {
    font-weight: 650;
  }
  .stage,
  .probability,
  .fixed {
    font-style: italic;
  }
  /* A matrix's rim, and over it the selection's. Now is solid and a scenario dashed, as edges are. */
  [role="gridcell"]::before,
  [aria-selected="true"]::after {
    content: "";
    position: absolute;
    inset: 0 -1px -1px 0;
    z-index: 2;
    border: 0 solid var(--tone);
    pointer-events: none;
  }
  :is(.scenario, .ignored)[role]::before {
    border-style: dashed;
  }
  [aria-selected="true"]::after {
    border-color: var(--ts-ink);
    background: color-mix(in srgb, var(--ts-accent) 9%, transparent);
  }
  [role].rim-top::before,
  [role].chosen-top::after {
    border-top-width: 2px;
  }
  [role].rim-bottom::before,
  [role].chosen-bottom::after {
    border-bottom-width: 2px;
  }
  [role].rim-left::before,
  [role].chosen-left::after {
    border-left-width: 2px;
  }
  [role].rim-right::before,
  [role].chosen-right::after {
    border-right-width: 2px;
  }
  .end {
    touch-action: none;
  }
  @media (pointer: coarse) {
    .end::after {
      background: radial-gradient(circle, var(--ts-ink) 4px, transparent 5px) right bottom / 12px
        12px no-repeat;
    }
  }
`;

export const previewStyles = css`
  .segmented {
    align-self: start;
    max-height: 7em;
    overflow: auto;
  }
  .selection {
    display: grid;
    grid-template-columns: minmax(0, 0.7fr) auto repeat(3, minmax(0, 1fr));
    align-items: end;
    gap: 0.5em 0.7em;
  }
  .selection .field > span::first-letter {
    text-transform: uppercase;
  }
  .selection button {
    padding-inline: 0.55em;
    white-space: nowrap;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em 1.1em;
  }
  .fields {
    align-content: start;
    gap: 0.5em;
  }
  .fields > .field {
    flex-grow: 1;
  }
  @media (width >= 940px) {
    .columns {
      grid-template-columns: minmax(0, 1fr) 13.5em;
    }
    .fields {
      order: 1;
    }
  }
  @media (pointer: coarse) {
    .field > input {
      min-height: 2.6em;
    }
  }
  input::placeholder {
    color: var(--ts-muted);
  }
  .edges :is(th, td) {
    max-width: 18em;
    padding-block: 0.15em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  ul,
  ul.notice {
    margin: 0;
    padding-left: 1.8em;
  }
  .verdict {
    position: sticky;
    bottom: 0;
    z-index: 2;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0.5em;
    margin-bottom: -1.3em;
    padding-block: 0.7em;
    border-top: 1px solid var(--ts-line);
    background: var(--ts-surface);
  }
  .verdict p {
    flex: 1 1 18em;
  }
  .verdict [role="status"] {
    font-weight: 600;
  }
  .verdict .notice {
    font-size: 0.87em;
  }
  :is(input, select, button, twostage-sheet, twostage-copy-field, .edges) {
    scroll-margin-bottom: 7em;
  }
  @media (width < 640px) {
    .selection {
      display: flex;
      flex-wrap: wrap;
    }
    .selection > * {
      flex: 1 1 auto;
    }
    .selection > :nth-child(-n + 2) {
      flex-basis: 45%;
    }
  }
`;
