import { css } from "lit";

export const labStyles = css`
  .launch {
    align-items: end;
  }
  .launch .field {
    flex: 0 1 14em;
  }
  .launch .primary {
    min-width: 6.5em;
  }
  .progress {
    display: grid;
    flex: 1 1 14em;
    gap: 0.2em;
    max-width: 26em;
    margin-left: 0.6em;
    font-variant-numeric: tabular-nums;
  }
  .progress p {
    min-height: 1.45em;
  }
  progress {
    width: 100%;
    height: 0.8em;
    accent-color: var(--ts-accent);
  }
  .top {
    gap: 0.5em 2em;
  }
  .top > div {
    flex: 1 1 28em;
  }
  .console pre {
    max-height: 12em;
    margin: 0.2em 0 0;
    overflow: auto;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .finder {
    margin-block: 0.4em 0.8em;
  }
  .finder .fields {
    align-items: end;
  }
  .finder .primary {
    min-width: 6.5em;
  }
  .found {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20em, 100%), 1fr));
    gap: 0.8em 2em;
    align-items: start;
    max-width: 62em;
  }
  .found strong {
    font-size: 1.6em;
    font-variant-numeric: tabular-nums;
  }
  .remarks {
    max-height: 10em;
    margin: 0.2em 0 0;
    padding-left: 1.4em;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .kept {
    margin: 0;
    padding: 0;
  }
  .kept li {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
  }
  .kept li > :first-child {
    display: block;
    text-align: left;
    white-space: normal;
  }
  .kept .notice {
    grid-column: 1 / -1;
  }
  .settings {
    background: var(--ts-panel);
  }
  .groups {
    gap: 0.6em 3em;
  }
  .groups .row {
    gap: 0 1.1em;
  }
  code {
    color: var(--ts-ink);
    user-select: all;
  }
  code span {
    display: inline-block;
  }
`;

export const resultsStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 0.8em;
  }
  .findings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17em, 100%), 1fr));
    gap: 0.6em;
  }
  .findings strong {
    font-size: 1.6em;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
  }
  button.link {
    min-height: 0;
    padding: 0;
    border: none;
    border-radius: 2px;
    background: none;
    color: var(--ts-accent);
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }
  .saves {
    gap: 0;
  }
  :is(th, td) {
    padding-block: 0.16em;
    white-space: nowrap;
  }
  tbody tr:not(:last-child) > :not([rowspan]),
  .pair {
    border-bottom: none;
  }
  thead tr:first-child th {
    color: var(--ts-ink);
    font-weight: 600;
  }
  th[scope="rowgroup"] {
    font-weight: 600;
    vertical-align: top;
  }
  .ours {
    padding-left: 0.8em;
    border-left: 1px solid var(--ts-line);
  }
  .theirs {
    background: var(--ts-panel);
    color: var(--ts-muted);
  }
  small {
    color: var(--ts-muted);
    font-size: 0.87em;
  }
  .figures {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(26em, 100%), 1fr));
    gap: 1.2em 2.5em;
  }
  figure {
    max-width: 60em;
  }
  .key {
    gap: 0 1.2em;
  }
  .key svg {
    width: 2em;
    height: 1em;
  }
`;
