import { css } from "lit";

export const modelStyles = css`
  :host {
    container-type: inline-size;
    display: grid;
    gap: 0.6em;
  }
  h3:not(:first-child) {
    margin-top: 0.5em;
  }
  .tree {
    --tone: var(--ts-first);
    --branch: 2px solid var(--ts-idle);
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 3.2fr);
    align-items: center;
    gap: 1.2em;
  }
  .decision {
    position: relative;
    padding: 0.35em 0.6em;
    border: 2px solid var(--tone);
    border-radius: var(--ts-radius);
    overflow-wrap: anywhere;
  }
  .tree > .decision::after {
    content: "";
    position: absolute;
    top: calc(50% - 1px);
    left: 100%;
    width: calc(1.2em + 4px);
    border-top: var(--branch);
  }
  .tree ul {
    display: grid;
    grid-auto-rows: 1fr;
    margin: 0;
    padding: 0;
  }
  .tree li {
    --tone: var(--ts-idle);
    position: relative;
    display: grid;
    grid-template-columns: 9em minmax(0, 1fr) minmax(5.5em, auto);
    align-items: center;
    padding-block: 0.25em;
  }
  .tree li::before {
    content: "";
    position: absolute;
    inset: 0 auto 0 0;
    border-left: var(--branch);
  }
  .tree li:first-child::before {
    top: 50%;
  }
  .tree li:last-child::before {
    bottom: 50%;
  }
  .chance {
    padding-inline: 0.5em;
    border-bottom: 2px solid var(--tone);
    translate: 0 calc(1px - 50%);
    overflow-wrap: anywhere;
  }
  .outcome {
    padding-left: 0.7em;
  }
  dl {
    display: grid;
    grid-template-columns: 7.5em minmax(0, 1fr);
    align-items: baseline;
    gap: 0.25em 0.7em;
    margin: 0;
  }
  dt {
    color: var(--ts-muted);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }
  dd {
    margin: 0;
  }
  .formula,
  i,
  sub {
    font-family: "Cambria Math", "STIX Two Text", "Times New Roman", serif;
  }
  .formula,
  p > i {
    font-size: 1.13em;
  }
  sub {
    font-size: max(0.75em, 13px);
    line-height: 0;
  }
  .term {
    white-space: nowrap;
  }
  mark {
    padding: 0.05em 0.15em 0.2em;
    border-radius: 4px;
    background: color-mix(in srgb, var(--ts-highlight) 30%, transparent);
    color: inherit;
    font-weight: 700;
  }
  .edges {
    margin: 0;
    padding: 0;
    columns: 12em;
    list-style-position: inside;
    overflow-wrap: anywhere;
  }
  @container (width < 520px) {
    .tree {
      display: block;
    }
    .tree > .decision::after {
      display: none;
    }
    .tree ul {
      margin-left: 0.7em;
    }
    .tree li {
      grid-template-columns: 7.5em minmax(0, 1fr) min-content;
    }
    .tree li:first-child::before {
      top: 0;
    }
    dl {
      grid-template-columns: 5.2em minmax(0, 1fr);
    }
  }
`;
