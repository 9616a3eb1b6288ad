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
  .actions .quiet:not([role]) {
    padding-inline: 0.6em;
  }
  .actions .quiet .icon {
    color: var(--ts-muted);
  }
  .menu {
    position: relative;
  }
  [aria-haspopup]::after {
    content: "";
    margin-top: 0.3em;
    border: 0.28em solid transparent;
    border-top-color: var(--ts-muted);
  }
  [role="menu"] {
    position: absolute;
    top: calc(100% + 0.2em);
    right: 0;
    z-index: 5;
    display: none;
    min-width: max-content;
    padding: 0.3em;
    border: 1px solid var(--ts-line);
    border-radius: 12px;
    background: var(--ts-surface);
    box-shadow: var(--ts-shadow);
  }
  [aria-expanded="true"] + [role="menu"] {
    display: grid;
  }
  [role="menuitem"] {
    justify-content: start;
    gap: 0.8em;
    padding: 0.5em 0.8em;
    text-align: left;
  }
  [role="menuitem"] .small {
    display: block;
    margin-top: 0.15em;
    font-weight: 400;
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
  @container (width < 600px) {
    .notices .notice {
      flex-wrap: wrap;
      row-gap: 0;
    }
    /* An action stands under the text, which needs the width. */
    .notice:has(> button:not(.icon)) .text {
      flex-basis: 75%;
    }
    .notice > button:not(.icon) {
      order: 1;
      margin-bottom: 0.4em;
    }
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
  @container (width < 980px) {
    .brand,
    .learn span {
      display: none;
    }
    .bar {
      gap: 0;
    }
  }
  @container (width < 760px) {
    .bar {
      padding-inline: 0.4em;
    }
    [role="tablist"] {
      margin: 0;
    }
    [role="tab"] {
      min-height: 2.9em;
      padding-inline: 0.45em;
    }
    .actions .quiet:not([role]) {
      padding-inline: 0.35em;
    }
    .actions button.icon {
      width: 1.9em;
    }
  }
  @container (width < 600px) {
    [role="tablist"] {
      flex: 1 1 100%;
      order: 1;
      min-width: 0;
      overflow-x: auto;
    }
    [role="tab"] {
      flex: 1 0 auto;
      min-height: 2.6em;
    }
    .actions {
      position: relative;
      flex: 1 1 100%;
      flex-wrap: wrap;
      justify-content: space-between;
    }
    .menu {
      position: static;
    }
    [role="menu"] {
      left: 0;
      min-width: 0;
    }
  }
  @container (width < 480px) or (600px <= width < 690px) {
    .quiet:not(.learn, [role]) > .icon {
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
