import { css } from "lit";

/**
 * A view's frame. Either .workspace > (.stage + .side): the graph with a panel beside it, which
 * goes below when the view is narrow. Or .page: one column that scrolls.
 * A view is a size container, so `@container (width < 600px)` in its styles asks about itself.
 *
 * From 600 to 760 px, the width of a course page, the two stay side by side but tighter, so that a
 * view fits a laptop's screen.
 */
export const workspace = css`
  :host {
    container-type: inline-size;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .workspace {
    display: grid;
    flex: 1 1 auto;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) var(--side-width, min(26.5em, 42%));
    min-height: 0;
  }
  .stage,
  .side,
  .page {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 1.1em;
    min-width: 0;
    min-height: 0;
    padding: 1.1em 1.3em;
    overflow: auto;
  }
  .stage {
    gap: 0.6em;
  }
  .side {
    gap: 0.8em;
    border-left: 1px solid var(--ts-line);
    background: var(--ts-panel);
  }
  .page {
    flex: 1 1 auto;
  }
  :is(.side, .page) > * {
    flex: none;
  }
  @container (600px <= width < 760px) {
    .workspace {
      grid-template-columns: minmax(0, 1fr) var(--side-width, 41%);
    }
    .stage,
    .side,
    .page {
      gap: 0.7em;
      padding: 0.75em 0.85em;
    }
    .stage {
      --graph-height: 23em;
      gap: 0.45em;
    }
  }
  @container (width < 600px) {
    .workspace {
      position: relative;
      display: block;
      overflow: auto;
    }
    .stage,
    .side,
    .page {
      padding: 0.9em;
    }
    .stage {
      --graph-height: min(26em, 88cqw);
    }
    .side {
      border-top: 1px solid var(--ts-line);
      border-left: none;
    }
  }
`;
