import { css } from "lit";

export const appStyles = css`
  :host {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .shell {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
    border-radius: var(--twostage-radius, 0);
    outline: none;
    background: var(--ts-surface);
    /* It shrinks in a course page, and grows on a projector. */
    font-size: var(--twostage-font-size, var(--text-size));
    --text-size: 15px;
  }
  @container (600px <= width < 760px) {
    .shell {
      --text-size: 14px;
    }
  }
  @container (width >= 1000px) {
    .shell {
      --text-size: clamp(16px, 1.08cqw, 22px);
    }
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.1em;
    padding: 0 0.8em 0 1.3em;
    border-bottom: 1px solid var(--ts-line);
  }
  [role="tablist"] {
    display: flex;
    margin-left: -0.7em;
  }
  [role="tab"] {
    min-height: 3.1em;
    padding-inline: 0.7em;
    border: none;
    border-radius: 0;
    outline-offset: -4px;
    background: none;
    color: var(--ts-muted);
  }
  [role="tab"]:hover {
    color: var(--ts-ink);
  }
  [role="tab"][aria-selected="true"] {
    color: var(--ts-accent);
    box-shadow: inset 0 -2px var(--ts-accent);
  }
  .actions {
    display: flex;
    align-items: center;
    margin-left: auto;
    padding-block: 0.25em;
    font-size: 0.93em;
  }
  .actions .quiet {
    padding-inline: 0.6em;
  }
  .actions .quiet .icon {
    color: var(--ts-muted);
  }
  .view {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  /* The welcome fills the first screen, and the solved example lies below it. */
  .welcoming {
    overflow-y: auto;
  }
  .welcoming > * {
    flex: none;
  }
  twostage-welcome {
    min-height: calc(100dvh - 5em);
  }
  .welcoming > .view {
    height: 100%;
  }
  .notices .notice {
    display: flex;
    align-items: start;
    gap: 0.5em;
    margin: 0.5em 0.9em;
    padding-block: 0.2em;
    padding-right: 0.2em;
  }
  .notice > button {
    flex: none;
  }
  .notice .text {
    flex: 1;
    min-width: 0;
    padding-block: 0.4em;
  }
  .notice ul {
    max-height: 7.5em;
    margin: 0.1em 0 0;
    padding-left: 1.3em;
    overflow: auto;
  }
  .busy {
    position: absolute;
    top: 4em;
    left: 50%;
    z-index: 3;
    box-shadow: var(--ts-shadow);
    translate: -50%;
    animation: appear 0s 0.25s backwards !important;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
  .drop {
    position: absolute;
    inset: 0.6em;
    z-index: 4;
    display: grid;
    place-items: center;
    border: 2px dashed var(--ts-accent);
    border-radius: 14px;
    background: color-mix(in srgb, var(--ts-tint) 90%, transparent);
    color: var(--ts-accent);
    font-size: 1.3em;
    pointer-events: none;
  }
  .leave {
    position: absolute;
    top: 0.4em;
    right: 0.4em;
    z-index: 3;
  }
  @media (hover: hover) {
    .shell:not(:hover) .leave:not(:focus-within) {
      opacity: 0;
    }
  }
  @container (width < 1400px) {
    .actions .quiet {
      padding-inline: 0.5em;
    }
    .actions .quiet.paste span {
      display: none;
    }
  }
  @container (width < 1260px) {
    .actions .quiet:not(.open, .examples, .learn) span {
      display: none;
    }
  }
  @container (width < 980px) {
    .brand,
    .actions .quiet.learn span {
      display: none;
    }
    .bar {
      gap: 0;
    }
  }
  @container (width < 1100px) {
    [role="tab"] {
      padding-inline: 0.5em;
    }
    .actions .quiet {
      padding-inline: 0.45em;
    }
  }
  @container (600px <= width < 760px) {
    .bar {
      padding-inline: 0.9em 0.3em;
    }
    [role="tablist"] {
      margin-left: -0.4em;
    }
    [role="tab"] {
      min-height: 2.9em;
      padding-inline: 0.38em;
    }
    .actions .quiet {
      padding-inline: 0.35em;
    }
    .actions button.icon {
      width: 1.9em;
    }
    .actions .quiet.open span {
      display: none;
    }
  }
  @container (width < 600px) {
    .bar {
      padding-inline: 0.4em;
    }
    [role="tablist"] {
      flex: 1 1 100%;
      order: 1;
      min-width: 0;
      margin: 0;
      overflow-x: auto;
      font-size: 0.93em;
    }
    [role="tab"] {
      flex: 1 0 auto;
      min-height: 2.7em;
      padding-inline: 0.3em;
    }
    .actions {
      flex: 1 1 100%;
      justify-content: space-between;
      min-width: 0;
    }
  }
  @container (width < 480px) {
    .actions .quiet.open span {
      display: none;
    }
    .actions .quiet {
      padding-inline: 0.3em;
    }
  }
  @container (width < 370px) {
    .actions .quiet.examples span {
      display: none;
    }
  }
  @media print {
    .bar,
    .leave {
      display: none;
    }
  }
`;
