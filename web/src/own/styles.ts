import { css, unsafeCSS } from "lit";
import layout from "prism-code-editor/layout.css";

export const editorStyles = css`
  ${unsafeCSS(layout)}
  :host {
    display: flex;
    /* Where it is narrow the reference stands above, so that the code stays next to Run. */
    flex-wrap: wrap-reverse;
    gap: 0.8em 1.4em;
  }
  :host > :first-child {
    flex: 5 1 32em;
  }
  .reference {
    flex: 2 1 24em;
  }
  .row {
    align-items: end;
  }
  dl,
  dd {
    margin: 0 0 0.25em;
  }
  code,
  .code {
    font-family: ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace;
  }
  .code {
    display: grid;
    flex: 1 0 28em;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    contain: size;
    overflow: hidden;
    border: 1px solid color-mix(in srgb, var(--ts-muted) 40%, var(--ts-surface));
    border-radius: var(--ts-radius);
    font-size: 0.87em;
    --pce-bg: var(--ts-panel);
    --pce-cursor: var(--ts-ink);
    --pce-line-number: var(--ts-muted);
    --pce-selection: color-mix(in srgb, var(--ts-accent) 28%, transparent);
  }
  .code:focus-within {
    outline: 2px solid var(--ts-accent);
  }
  .code .pce-textarea:focus-visible {
    outline: none;
  }
  .faulty {
    background: color-mix(in srgb, var(--ts-bad) 14%, transparent);
    box-shadow: inset 3px 0 var(--ts-bad);
  }
  .token.comment {
    color: var(--ts-muted);
  }
  .token.keyword {
    color: var(--ts-accent);
  }
  .token:is(.string, .regex) {
    color: var(--ts-good);
  }
  .token:is(.number, .boolean) {
    color: var(--ts-later);
  }
  .token.function {
    color: var(--ts-scenario-3);
  }
`;
