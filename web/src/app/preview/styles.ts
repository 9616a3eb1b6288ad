import { css } from "lit";

export const previewStyles = css`
  .questions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 15em), 1fr));
    gap: 0.6em;
  }
  .parts {
    max-height: 45dvh;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
  }
  th,
  td {
    max-width: 14em;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  th select {
    display: block;
    width: auto;
    margin-bottom: 0.3em;
  }
  .title {
    color: var(--ts-ink);
    font-weight: 600;
  }
  .first,
  .scenario {
    background: var(--ts-tint);
  }
  td.ignored,
  .ignored td,
  .ignored .title {
    color: var(--ts-muted);
    text-decoration: line-through;
  }
  .matrices {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em;
    padding: 0.6em;
  }
  .matrix {
    padding: 0.5em;
    border-radius: var(--ts-radius);
  }
  .matrix select {
    width: auto;
  }
  .matrix td:not(:first-child) {
    text-align: right;
  }
  ul {
    margin: 0;
    padding-left: 1.2em;
  }
`;
