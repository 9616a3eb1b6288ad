import { css } from "lit";

/** Text, .row and .stack, .panel, .notice (.error, .warning, .good), and tables (.number cells). */
export const content = css`
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  h2,
  h3,
  p,
  figure {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 1.3em;
    font-weight: 650;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }
  h3,
  caption,
  summary {
    font-size: 1em;
    font-weight: 600;
    text-align: left;
  }
  summary {
    cursor: pointer;
  }
  a {
    color: var(--ts-accent);
  }
  .muted {
    color: var(--ts-muted);
  }
  .small {
    font-size: 0.87em;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }
  .row.apart {
    justify-content: space-between;
  }
  .stack {
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    min-width: 0;
  }
  .notice .check input[name="price"] {
    width: 6.5em;
  }
  .panel,
  .notice {
    padding: 0.6em 0.85em;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
  }
  .notice {
    --tone: var(--ts-accent);
    border-color: color-mix(in srgb, var(--tone) 40%, var(--ts-surface));
    background: color-mix(in srgb, var(--tone) 9%, var(--ts-surface));
    overflow-wrap: anywhere;
  }
  .notice.error {
    --tone: var(--ts-bad);
  }
  .notice.warning {
    --tone: var(--ts-highlight);
  }
  .notice.good {
    --tone: var(--ts-good);
  }
  .scroll {
    position: relative;
    overflow: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
  }
  caption {
    padding-bottom: 0.25em;
    font-size: 1.11em;
  }
  th,
  td {
    padding: 0.32em 0.45em;
    border-bottom: 1px solid var(--ts-line);
    font-weight: inherit;
    text-align: left;
  }
  thead th {
    color: var(--ts-muted);
    font-size: 0.95em;
    vertical-align: bottom;
  }
  tr.current {
    background: var(--ts-tint);
    font-weight: 600;
  }
  .number {
    text-align: right;
  }
  td.number {
    white-space: nowrap;
  }
  /* Left out in a course page, where a view must fit one screen. */
  @container (600px <= width < 760px) {
    .roomy {
      display: none !important;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    *::before,
    *::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;
