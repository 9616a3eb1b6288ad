import { css } from "lit";

export const stepsStyles = css`
  .workspace {
    --side-width: min(28em, 43%);
    --now: color-mix(in srgb, var(--ts-highlight) 42%, var(--ts-surface));
    --used: color-mix(in srgb, var(--ts-good) 20%, var(--ts-surface));
    outline: none;
  }
  .workspace:has(.search-tree.wide) {
    --side-width: min(38em, 46%);
  }
  .stage > :not(.pictures) {
    flex: none;
  }
  .side {
    gap: 0.8em;
  }
  .verdict {
    justify-self: start;
  }

  .pictures {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 9em;
  }
  .covered {
    visibility: hidden;
  }
  .panels {
    position: absolute;
    inset: 0;
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-auto-rows: minmax(0, 1fr);
    gap: 0.5em;
  }
  .panels.square {
    grid-auto-flow: row;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .panels.flat {
    grid-auto-flow: row;
  }
  figure {
    display: flex;
    flex-direction: column;
    padding: 0.3em 0.5em;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
  }
  figure.best {
    border-color: var(--ts-good);
    box-shadow: inset 0 0 0 1px var(--ts-good);
  }
  figure.best figcaption {
    color: var(--ts-good);
    font-weight: 650;
  }
  figcaption {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  figcaption span {
    margin-left: 0.4em;
    font-weight: 400;
  }
  figure twostage-graph {
    height: 0;
    min-height: 0;
  }

  /* Its height is fixed, so that neither the graph nor the buttons move from step to step. */
  .narration {
    height: 8.9em;
    padding: 0.55em 0.85em;
    overflow: auto;
    border-left: 4px solid var(--ts-highlight);
    border-radius: 0 var(--ts-radius) var(--ts-radius) 0;
    background: var(--ts-panel);
    font-size: 1.04em;
  }
  .answers {
    margin-top: 0.35em;
    outline: none;
    font-size: 0.93em;
  }
  .right {
    color: var(--ts-good);
  }
  .wrong {
    color: var(--ts-bad);
  }
  .waiting {
    height: 12em;
    text-align: center;
  }
  .working {
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
  p:not(.working) + .working {
    margin-top: 0.25em;
  }

  .code {
    margin: 0;
    padding: 0.3em 0;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
    font-size: 0.93em;
    counter-reset: line;
  }
  .code li {
    display: flex;
    gap: 0.7em;
    padding: 0.08em 0.6em 0.08em 0.3em;
    counter-increment: line;
  }
  .code li::before {
    flex: 0 0 1.4em;
    color: var(--ts-muted);
    text-align: right;
    content: counter(line);
  }
  .depth-1 {
    padding-left: 1.1em;
  }
  .depth-2 {
    padding-left: 2.2em;
  }
  .runs,
  .cell,
  .node {
    cursor: pointer;
  }
  .runs:hover,
  .cell:hover {
    background: var(--ts-tint);
  }
  .code [aria-current="step"],
  .cell.now {
    background: var(--now);
  }
  .code [aria-current="step"]::before {
    color: inherit;
    content: "▸";
  }

  .side > .board {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    gap: 0.3em;
  }
  .side > .board:has(.sheet) {
    min-height: min-content;
  }
  .sheet {
    max-height: 22em;
    border: 1px solid var(--ts-line);
    border-radius: var(--ts-radius);
    background: var(--ts-surface);
  }
  .grid :is(th, td) {
    padding: 0.22em 0.6em;
    white-space: nowrap;
  }
  .grid thead th {
    position: sticky;
    top: 0;
    background: var(--ts-surface);
  }
  .grid > :last-child > :last-child > * {
    border-bottom: none;
  }
  .cell {
    width: 21%;
  }
  tbody th {
    white-space: nowrap;
  }
  .cell.now {
    font-weight: 700;
  }
  .cell.used {
    background: var(--used);
    text-decoration: underline;
  }

  .search-tree {
    display: block;
    margin: 0.3em auto;
  }
  .search-tree path {
    fill: none;
    stroke: var(--ts-idle);
    stroke-width: 1.5;
  }
  .search-tree text {
    fill: var(--ts-ink);
    font-size: 15px;
    text-anchor: middle;
  }
  .question {
    font-weight: 600;
  }
  .search-tree :is(.decision, .question) {
    stroke: var(--ts-surface);
    stroke-width: 5;
    font-size: 14px;
    paint-order: stroke;
  }
  .node rect {
    fill: var(--ts-surface);
    stroke: var(--ts-accent);
    stroke-width: 1.5;
  }
  .node.open rect {
    stroke: var(--ts-muted);
    stroke-dasharray: 3 3;
  }
  .node.pruned rect {
    fill: var(--ts-line);
    stroke: none;
  }
  .node.now rect {
    fill: var(--now);
  }
  .node.now text {
    font-weight: 700;
  }
  .tree-key {
    display: flex;
    justify-content: center;
    gap: 1em;
  }
  .tree-key i {
    display: inline-block;
    width: 1.5em;
    height: 0.85em;
    border: 1.5px solid var(--ts-accent);
    border-radius: 3px;
  }
  .tree-key .open {
    border: 1.5px dashed var(--ts-muted);
  }
  .tree-key .pruned {
    border: none;
    background: var(--ts-line);
  }
  .offer p {
    flex-basis: 100%;
  }

  @container (width < 760px) {
    .stage,
    .side {
      display: contents;
    }
  }

  @container (600px <= width < 760px) {
    /* The graph beside its table, and the words across the whole width. */
    .workspace {
      grid-template:
        "heading fields" auto
        "notice notice" auto
        "pictures headline" auto
        "pictures board" minmax(0, 1fr)
        "legend legend" auto
        "transport transport" auto
        "narration narration" auto
        "capped capped" auto
        "code code" auto
        "offer offer" auto / minmax(0, 1fr) 41%;
      gap: 0 0.8em;
      padding: 0.6em 0.8em;
    }
    .stage {
      --graph-height: 17.5em;
    }
    .workspace > div > * {
      margin-bottom: 0.4em;
    }
    .heading {
      grid-area: heading;
    }
    .fields {
      grid-area: fields;
      grid-template-columns: repeat(auto-fit, minmax(7em, 1fr));
    }
    .notice {
      grid-area: notice;
    }
    .pictures {
      grid-area: pictures;
    }
    .headline {
      grid-area: headline;
    }
    .board {
      grid-area: board;
    }
    twostage-legend {
      grid-area: legend;
    }
    twostage-transport {
      grid-area: transport;
    }
    .narration,
    .waiting {
      grid-area: narration;
      height: 8.1em;
    }
    .workspace .code {
      grid-area: code;
      columns: 2;
      column-gap: 0;
    }
    .code li {
      break-inside: avoid;
    }
    .capped {
      grid-area: capped;
    }
    .offer {
      grid-area: offer;
    }
    .offer p {
      flex: 1;
    }
    .sheet {
      max-height: 15em;
    }
  }

  @container (width < 600px) {
    /* One column: the choice of algorithm on top, and what changes near the buttons. */
    .workspace {
      --graph-height: min(22em, 80cqw);
      display: flex;
      flex-direction: column;
      gap: 0.6em;
      padding: 0.9em;
    }
    .workspace > div > :is(*, .board, .pictures) {
      flex: none;
    }
    .heading {
      order: -2;
    }
    .fields {
      order: -1;
    }
    .code,
    .offer {
      order: 1;
    }
    .headline {
      order: 2;
    }
    .narration {
      height: auto;
      min-height: 9.5em;
      font-size: 1em;
    }
  }
`;
