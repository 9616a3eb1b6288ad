import { css } from "lit";

/** A view's .heading, its key number in a .headline with a .verdict, and the value's split. */
export const resultStyles = css`
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.8em;
  }
  .headline {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.6em;
  }
  .headline > :is(label, .value-label) {
    flex-basis: 100%;
    font-size: 0.87em;
  }
  output {
    font-size: 2.3em;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
    line-height: 1.1;
    letter-spacing: -0.02em;
  }
  .verdict {
    display: inline-flex;
    align-items: center;
    gap: 0.3em;
    margin-left: auto;
    color: var(--ts-muted);
    font-size: 0.9em;
  }
  .verdict.proven {
    color: var(--ts-good);
    font-weight: 600;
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
`;
