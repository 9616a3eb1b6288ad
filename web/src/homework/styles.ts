import { css } from "lit";

export const sheetStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    overflow: auto;
    background: var(--ts-surface);
  }
  .sheet {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
  .strip {
    padding: 0.5em 1.1em;
    border-bottom: 1px solid var(--ts-line);
  }
  .strip:last-child {
    border-top: 1px solid var(--ts-line);
    border-bottom: none;
  }
  .strip > p {
    flex: 1 1 14em;
  }
  .next:last-child:not(:only-child) {
    margin-left: auto;
  }
  .door {
    width: min(30em, 100%);
    margin: auto;
    padding: 2.5em 1.1em;
  }
  .door button {
    align-self: start;
  }
  .wording {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  details .wording {
    max-width: 60em;
    margin-top: 0.3em;
  }
  /* Under a fixed height, a long wording scrolls the sheet and leaves the question its room. */
  details ~ twostage-question {
    min-height: 26em;
  }
  .segmented button {
    min-width: 2.6em;
    padding-inline: 0.5em;
  }
  .right {
    color: var(--ts-good);
  }
  .wrong {
    color: var(--ts-bad);
  }
  .given {
    text-decoration: underline 3px var(--ts-accent);
    text-underline-offset: 0.25em;
  }
  [tabindex="-1"] {
    outline: none;
  }
`;
