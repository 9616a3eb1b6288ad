import { css } from "lit";

export const welcomeStyles = css`
  :host {
    display: grid;
    place-items: center;
    border-bottom: 1px solid var(--ts-line);
    background: linear-gradient(var(--ts-tint), var(--ts-surface));
  }
  section {
    display: grid;
    gap: 1em;
    max-width: 50em;
    padding: 1.5em 1.1em;
  }
  h2 {
    font-size: clamp(1.7em, 3.6cqw, 2.3em);
    letter-spacing: -0.02em;
  }
  .lead {
    font-size: 1.15em;
  }
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 19em), 1fr));
    gap: 0.8em;
  }
  .options button {
    flex-direction: column;
    align-items: stretch;
    justify-content: start;
    gap: 0.6em;
    padding: 1em 1.1em;
    border-width: 2px;
    border-radius: 14px;
    color: var(--ts-ink);
    font-weight: 400;
    text-align: left;
  }
  .options strong,
  b {
    font-size: 1.25em;
    font-weight: 650;
  }
  .outcome {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.8em;
    padding: 0.2em 0 0.2em 0.6em;
    border-left: 5px solid var(--ts-first);
  }
  .outcome > :last-child {
    white-space: nowrap;
  }
  .sun {
    border-color: var(--ts-scenario-1);
  }
  .rain {
    border-color: var(--ts-scenario-2);
  }
  .answer {
    min-height: 2.9em;
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
