import { css } from "lit";

export const analysisStyles = css`
  :host {
    --side-width: min(max(34em, 38%), 50%);
  }
  .side {
    gap: 0.8em;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 1.1em;
  }
  .worth label {
    margin-right: 0.3em;
    font-weight: 600;
  }
  .worth output {
    font-size: 2em;
  }
  .worth output.long {
    display: block;
    font-size: 1.35em;
    line-height: 1.3;
  }
  .topics {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
  }
  .topics > button {
    flex: 1 1 30%;
    min-height: 2em;
    padding: 0.1em 0.4em;
    white-space: nowrap;
  }
  .topics > [aria-pressed="true"] {
    border-color: var(--ts-accent);
    background: var(--ts-accent);
    color: var(--ts-surface);
  }
  .foreseen {
    display: grid;
    flex: 1 1 auto;
    grid-template-columns: repeat(auto-fit, minmax(max(10em, 40%), 1fr));
    gap: 0.5em;
  }
  .foreseen figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
    padding: 0.3em 0.5em;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
  }
  .foreseen figcaption {
    display: flex;
    justify-content: space-between;
    gap: 0.5em;
    overflow-wrap: anywhere;
  }
  .foreseen twostage-graph {
    height: 13em;
    min-height: 9em;
  }
  .foreseen figcaption .muted {
    flex: none;
  }
  @container (600px <= width < 760px) {
    .workspace {
      --side-width: 49%;
    }
    .side,
    .side .stack {
      gap: 0.45em;
    }
    .foreseen.few {
      grid-template-columns: 1fr;
    }
    .foreseen.few twostage-graph {
      height: 9.5em;
    }
    .worth output {
      font-size: 1.5em;
    }
  }
  @container (width >= 1000px) {
    .topics > button {
      flex-basis: auto;
    }
  }
  .pair input[type="range"] {
    height: 2.25em;
  }
  .field strong {
    color: var(--ts-ink);
  }
  .key {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 1.1em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .unfinished {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.7em;
    padding-block: 0.35em;
  }
  .unfinished button {
    flex: none;
  }
  td:not(.number) {
    overflow-wrap: anywhere;
  }
  .span {
    white-space: nowrap;
  }
  .caption {
    justify-content: center;
    gap: 0 1.3em;
    font-size: 0.9em;
  }
  .caption output {
    font-size: 1em;
  }
  /* Most answers come at once, and must not make the view flicker. */
  .late {
    animation: appear 0s 0.4s backwards !important;
  }
  .stage > .late {
    position: absolute;
    right: 1.3em;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
`;
