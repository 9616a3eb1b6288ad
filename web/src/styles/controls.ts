import { css } from "lit";

/**
 * Buttons (.primary, .quiet, .icon, aria-pressed), .segmented groups, and fields in a label.field.
 * Sizes are in ems, so that they follow the shell's font size and never the host page's.
 */
export const controls = css`
  :focus-visible {
    outline: 2px solid var(--ts-accent);
    outline-offset: 1px;
  }
  button,
  select,
  input,
  textarea {
    font: inherit;
    color: inherit;
    accent-color: var(--ts-accent);
  }
  button,
  select,
  textarea,
  input:where(:not([type="range"], [type="checkbox"], [type="radio"])) {
    min-height: 2.25em;
    max-width: 100%;
    padding: 0.3em 0.6em;
    border: 1px solid color-mix(in srgb, var(--ts-muted) 40%, var(--ts-surface));
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
  }
  select {
    --arrow: transparent 45%, var(--ts-muted) 55%;
    padding-right: 1.7em;
    background-image: linear-gradient(45deg, var(--arrow)), linear-gradient(-45deg, var(--arrow));
    background-position:
      right 15px center,
      right 10px center;
    background-repeat: no-repeat;
    background-size: 5px 5px;
    text-overflow: ellipsis;
    appearance: none;
  }
  option,
  optgroup {
    background: var(--ts-surface);
    color: var(--ts-ink);
  }
  input[type="range"] {
    min-width: 0;
    min-height: 1.6em;
    margin: 0;
  }
  [aria-invalid="true"] {
    border-color: var(--ts-bad);
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    padding-inline: 0.8em;
    font-weight: 500;
    line-height: 1.2;
    cursor: pointer;
  }
  button:where(.quiet, .icon) {
    border-color: transparent;
    background: none;
  }
  button.icon {
    width: 2.25em;
    padding: 0;
    color: var(--ts-muted);
  }
  button.link {
    min-height: 24px;
    padding: 0;
    border: none;
    background: none;
    color: var(--ts-accent);
    text-decoration: underline;
  }
  button:where(:hover:enabled) {
    background: var(--ts-tint);
  }
  button[aria-pressed="true"] {
    border-color: var(--ts-accent);
    background: var(--ts-tint);
    color: var(--ts-accent);
  }
  button.primary {
    border-color: var(--ts-accent);
    background: var(--ts-accent);
    color: var(--ts-surface);
  }
  button.primary:hover:enabled {
    filter: brightness(1.12);
  }
  :is(button, select, input):disabled {
    opacity: 0.45;
    cursor: default;
  }
  svg.icon {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .segmented {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 2px;
    padding: 2px;
    border: 1px solid var(--ts-line);
    border-radius: calc(var(--ts-radius) + 2px);
    background: var(--ts-panel);
    font-size: 0.9em;
  }
  .segmented > :is(button, select) {
    min-height: 2em;
    padding-block: 0;
    border-color: transparent;
    background-color: transparent;
    color: var(--ts-muted);
  }
  .segmented > :is([aria-pressed="true"], .current) {
    border-color: var(--ts-line);
    background-color: var(--ts-surface);
    color: var(--ts-ink);
    box-shadow: 0 1px 2px rgb(16 24 40 / 0.1);
  }
  .field {
    display: grid;
    align-content: start;
    gap: 0.2em;
    min-width: 0;
  }
  .field > :is(span, label):first-child {
    color: var(--ts-muted);
    font-size: 0.87em;
  }
  .field > :is(input, select) {
    width: 100%;
    min-width: 0;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9em, 1fr));
    gap: 0.7em;
  }
  /* Each list is as wide as its longest text. */
  .fields.fitted {
    display: flex;
    flex-wrap: wrap;
  }
  .fitted > .field {
    flex: 0 1 9em;
  }
  .fitted > .field:has(select) {
    flex-basis: auto;
  }
  .stack.noted {
    gap: 0.25em;
  }
  .check {
    display: inline-flex;
    align-items: center;
    gap: 0.35em;
    min-height: 1.7em;
  }
  @media (pointer: coarse) {
    button,
    select,
    .segmented > :is(button, select) {
      min-height: 2.6em;
    }
  }
`;
