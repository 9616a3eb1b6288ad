/**
 * `<twostage-sheet>`: one sheet as a grid, with a reading drawn on it. It fires `select` with an area.
 *
 * A table with just the cells in view sticks to the corner of a scrolling box, and the box's scroll
 * position says which cells those are. So it moves by whole cells, and any sheet costs the same.
 */
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { styleMap } from "lit/directives/style-map.js";
import { isNumber, lettersOf, type Area, type Reading, type Window } from "#wasm/model";
import { define } from "../../define.ts";
import { Latest } from "../../state/latest.ts";
import { shared } from "../../styles/index.ts";
import { cellAt, isSame, overlap, span, union } from "./areas.ts";
import { lookAt, lookOf, roleName, ROLES, tagOf, toneOf, type Look } from "./roles.ts";
import { ROW, sheetStyles, tagStyles } from "./styles.ts";

export type WindowAt = (area: Area) => Promise<Window>;

/** Browsers scroll only so many pixels. Beyond them a pixel stands for more of the sheet. */
const MOST_PIXELS = 4e6;
const COLUMN = { least: 68, usual: 92, most: 132 };
/** Cells beyond those in view that are fetched with them. */
const AHEAD = { rows: 60, columns: 12 };

const clamp = (value: number, least: number, most: number) =>
  Math.max(least, Math.min(value, most));

const cellUnder = ({ target }: Event) =>
  (target as Element).closest<HTMLElement>("[aria-colindex]");

export const tag = (look: Look, reading: Reading) =>
  html`<span class="tag" style=${styleMap({ "--tone": toneOf(look) })}
    >${tagOf(look, reading)}</span
  >`;

export class Sheet extends LitElement {
  static override properties = {
    windowAt: { attribute: false },
    reading: { attribute: false },
    selected: { attribute: false },
  };
  static override styles = [shared, tagStyles, sheetStyles];
  declare windowAt: WindowAt;
  declare reading: Reading;
  /** It says which sheet is shown, too. */
  declare selected: Area;

  /** The first row and column in view. */
  #corner = { row: 0, column: 0 };
  /** Where the selection began, and the end that moves. */
  #anchor = cellAt(0, 0, 0);
  #end = this.#anchor;
  #held?: Window & { area: Area };
  #asked?: Area;
  /** The row and column at which a drag began. One from a letter or a number has just one. */
  #drag?: DOMStringMap;
  #touched = false;
  /** Where `#reveal` has scrolled to. In a vast sheet that is too coarse to tell the corner. */
  #revealed = "";
  #room = 0;
  readonly #fetches = new Latest();
  readonly #resizes = new ResizeObserver(() => {
    requestAnimationFrame(() => {
      this.#room = this.#box.clientWidth;
      this.requestUpdate();
    });
  });

  get #box(): HTMLElement {
    return this.renderRoot.querySelector(".box")!;
  }

  /** The sheet's size and how much of it fits, in cells, and their widths in pixels. */
  get #measures() {
    const [height, width] = [
      Math.max(1, this.#held?.height ?? 1),
      Math.max(1, this.#held?.width ?? 1),
    ];
    const gutter = 20 + 8 * Math.max(2, String(height).length);
    const room = this.#room - gutter;
    const even = Math.floor(room / width);
    const column =
      even < COLUMN.least
        ? room < 400
          ? COLUMN.least
          : COLUMN.usual
        : Math.min(even, COLUMN.most);
    const rows = Math.min(height, clamp(Math.floor((innerHeight - 490) / ROW), 6, 18));
    return {
      height,
      width,
      gutter,
      column,
      rows,
      columns: clamp(Math.floor(room / column), 1, width),
    };
  }

  /** With the row and the column that are partly in view. */
  get #inView(): Area {
    const { rows, columns, height, width } = this.#measures;
    const { row: top, column: left } = this.#corner;
    const [bottom, right] = [Math.min(top + rows, height - 1), Math.min(left + columns, width - 1)];
    return { sheet: this.selected.sheet, top, left, bottom, right };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#fetches.cancel();
  }

  protected override firstUpdated(): void {
    this.#resizes.observe(this.#box);
  }

  protected override willUpdate(): void {
    const { selected } = this;
    if (isSame(selected, union(this.#anchor, this.#end))) return;
    this.#end = cellAt(selected.sheet, selected.top, selected.left);
    this.#anchor = cellAt(selected.sheet, selected.bottom, selected.right);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("selected")) this.#reveal();
    const view = this.#inView;
    if (
      this.#asked &&
      this.#asked.sheet === view.sheet &&
      isSame(this.#asked, union(this.#asked, view))
    )
      return;
    const area = (this.#asked = {
      sheet: view.sheet,
      top: Math.max(0, view.top - AHEAD.rows),
      left: Math.max(0, view.left - AHEAD.columns),
      bottom: view.bottom + AHEAD.rows,
      right: view.right + AHEAD.columns,
    });
    // If the solver gives out, so does the reading, which says why.
    const fetched = this.#fetches.run(async () => {
      const turned = this.#held?.area.sheet !== area.sheet;
      this.#held = { ...(await this.windowAt(area)), area };
      if (turned) this.#corner = { row: 0, column: 0 };
      this.requestUpdate();
      await this.updateComplete;
      if (turned) this.#reveal();
    });
    fetched.catch(() => (this.#asked = undefined));
  }

  override render() {
    const { height, width, gutter, column, rows } = this.#measures;
    const view = this.#inView;
    const columns = span(view.left, view.right);
    const tagged = this.reading.layout === "edges";
    const head = tagged ? 1.5 * ROW : ROW;
    // Half a row shows that there are more, and leaves room for a scroll bar.
    const shown = head + (rows < height ? rows + 0.55 : rows) * ROW;
    const extent = {
      height: `${shown + Math.min((height - rows) * ROW, MOST_PIXELS)}px`,
      width: `${Math.min(gutter + width * column, MOST_PIXELS)}px`,
    };
    const { top, left } = this.#end;
    return html`<div
      class="box"
      role="grid"
      tabindex="0"
      aria-label="The sheet"
      aria-multiselectable="true"
      aria-rowcount=${height + 1}
      aria-colcount=${width + 1}
      aria-activedescendant=${overlap(view, this.#end) ? `${lettersOf(left)}${top + 1}` : nothing}
      style=${styleMap({ height: rows < height ? `${shown}px` : "auto", "--gutter": `${gutter}px`, "--column": `${column}px` })}
      @scroll=${this.#onScroll}
      @keydown=${this.#onKey}
      @pointerdown=${this.#onDown}
      @pointermove=${this.#onMove}
      @lostpointercapture=${() => (this.#drag = undefined)}
      @click=${this.#onTap}
    >
      <div style=${styleMap(extent)}>
        <div class="view" style=${styleMap({ width: `${this.#room}px` })}>
          <div role="row" aria-rowindex="1" style=${styleMap({ height: `${head}px` })}>
            <div role="columnheader" class="number" aria-colindex="1">
              <span class="visually-hidden">Row</span>
            </div>
            ${columns.map((at) => this.#letter(at, tagged))}
          </div>
          ${span(view.top, view.bottom).map((row) => this.#row(row, columns))}
        </div>
      </div>
    </div>`;
  }

  #letter(column: number, tagged: boolean) {
    const { reading, selected } = this;
    const part = reading.parts.find(
      ({ kind, area }) =>
        kind === "column" && area?.sheet === selected.sheet && area.left === column,
    );
    const within = column >= selected.left && column <= selected.right;
    return html`<div
      role="columnheader"
      aria-colindex=${column + 2}
      class=${classMap({ within })}
      data-column=${column}
    >
      ${lettersOf(column)} ${tagged && part ? tag(lookOf(reading, part), reading) : nothing}
    </div>`;
  }

  #row(row: number, columns: number[]) {
    const within = row >= this.selected.top && row <= this.selected.bottom;
    return html`<div role="row" aria-rowindex=${row + 2}>
      <div
        role="rowheader"
        aria-colindex="1"
        class=${classMap({ number: true, within })}
        data-row=${row}
      >
        ${row + 1}
      </div>
      ${columns.map((column) => this.#cell(row, column))}
    </div>`;
  }

  #textAt(row: number, column: number): string {
    const held = this.#held;
    if (held?.area.sheet !== this.selected.sheet) return "";
    return held.cells[row - held.area.top]?.[column - held.area.left] ?? "";
  }

  #cell(row: number, column: number) {
    const { reading, selected } = this;
    const cell = cellAt(selected.sheet, row, column);
    const look = lookAt(reading, cell);
    const text = this.#textAt(row, column);
    const chosen = overlap(selected, cell);
    // A table's columns have their tags under their letters.
    const rimmed =
      look.part?.kind === "matrix" ||
      (reading.layout === "matrix" && ROLES[look.use ?? "read"].option);
    const rim = rimmed ? look.part?.area : undefined;
    const opens =
      rim &&
      row === Math.max(rim.top, this.#corner.row) &&
      column === Math.max(rim.left, this.#corner.column);
    const sides = (area: Area, prefix: string) => ({
      [`${prefix}-top`]: row === area.top,
      [`${prefix}-bottom`]: row === area.bottom,
      [`${prefix}-left`]: column === area.left,
      [`${prefix}-right`]: column === area.right,
    });
    const numeric = isNumber(text);
    const classes = {
      [look.use ?? "outside"]: true,
      numeric:
        numeric ||
        Boolean(rim) ||
        (look.use === "heading" && isNumber(this.#textAt(row + 1, column))),
      // As in a spreadsheet, a title runs on over empty cells.
      spills: !look.use && !numeric && [1, 2].every((by) => !this.#textAt(row, column + by)),
      end: isSame(cell, this.#end),
      ...(rim && sides(rim, "rim")),
      ...(chosen && sides(selected, "chosen")),
    };
    return html`<div
      role="gridcell"
      id="${lettersOf(column)}${row + 1}"
      aria-colindex=${column + 2}
      aria-selected=${chosen}
      aria-description=${roleName(look.use ?? "ignored", reading)}
      title=${text.length > 8 ? text : nothing}
      class=${classMap(classes)}
      style=${styleMap({ "--tone": toneOf(look) })}
      data-row=${row}
      data-column=${column}
    >
      ${opens ? tag(look, reading) : nothing}<span class="text">${text}</span>
    </div>`;
  }

  /** For each direction, the cells that are out of view and the pixels that scroll over them. */
  get #slack() {
    const { height, width, rows, columns } = this.#measures;
    const box = this.#box;
    return {
      down: { cells: height - rows, pixels: box.scrollHeight - box.clientHeight },
      across: { cells: width - columns, pixels: box.scrollWidth - box.clientWidth },
    };
  }

  #onScroll(): void {
    const { scrollTop, scrollLeft } = this.#box;
    if (this.#revealed === `${scrollTop} ${scrollLeft}`) return;
    this.#revealed = "";
    const { down, across } = this.#slack;
    const passed = (by: number, { cells, pixels }: typeof down) =>
      clamp(Math.round((by / (pixels || 1)) * cells), 0, cells);
    this.#corner = { row: passed(scrollTop, down), column: passed(scrollLeft, across) };
    this.requestUpdate();
  }

  /** Brings the selection's moving end into view. */
  #reveal(): void {
    const { rows, columns } = this.#measures;
    const { down, across } = this.#slack;
    const { top, left } = this.#end;
    const row = clamp(clamp(this.#corner.row, top - rows + 1, top), 0, down.cells);
    const column = clamp(clamp(this.#corner.column, left - columns + 1, left), 0, across.cells);
    this.#corner = { row, column };
    const box = this.#box;
    box.scrollTo(
      (column / (across.cells || 1)) * across.pixels,
      (row / (down.cells || 1)) * down.pixels,
    );
    this.#revealed = `${box.scrollTop} ${box.scrollLeft}`;
    this.requestUpdate();
  }

  #cellNear(row: number, column: number): Area {
    const { height, width } = this.#measures;
    return cellAt(this.selected.sheet, clamp(row, 0, height - 1), clamp(column, 0, width - 1));
  }

  #select(end: Area, anchor: Area): void {
    [this.#end, this.#anchor] = [end, anchor];
    this.dispatchEvent(new CustomEvent("select", { detail: union(anchor, end) }));
  }

  /** Selects a cell, or without a row or a column all of them. */
  #pick(row: number | undefined, column: number | undefined, extend: boolean): void {
    const whole = row === undefined || column === undefined;
    const end = this.#cellNear(row ?? 0, column ?? 0);
    const from = extend ? this.#anchor : end;
    const far = this.#cellNear(
      row === undefined ? Infinity : from.top,
      column === undefined ? Infinity : from.left,
    );
    this.#select(end, whole ? far : from);
  }

  #pickCell({ dataset: { row, column } }: HTMLElement, extend: boolean): void {
    this.#pick(row ? Number(row) : undefined, column ? Number(column) : undefined, extend);
  }

  /** A finger scrolls, unless it starts on the selection's moving end. */
  #onDown(event: PointerEvent): void {
    const cell = cellUnder(event);
    this.#touched = event.pointerType === "touch";
    if (!cell || event.button !== 0 || (this.#touched && !cell.matches(".end"))) return;
    this.#drag = { ...cell.dataset };
    if (!this.#touched) this.#pickCell(cell, event.shiftKey);
    this.#box.setPointerCapture(event.pointerId);
  }

  #onTap(event: MouseEvent): void {
    const cell = cellUnder(event);
    if (cell && this.#touched) this.#pickCell(cell, false);
  }

  #onMove({ clientX, clientY }: PointerEvent): void {
    if (!this.#drag) return;
    const { left, top, width } = this.renderRoot
      .querySelector("[role=gridcell]")!
      .getBoundingClientRect();
    const row = this.#corner.row + Math.floor((clientY - top) / ROW);
    const column = this.#corner.column + Math.floor((clientX - left) / width);
    const end = this.#cellNear(this.#drag.row ? row : 0, this.#drag.column ? column : 0);
    if (!isSame(end, this.#end)) this.#select(end, this.#anchor);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const far = event.ctrlKey || event.metaKey;
    const { top, left } = this.#end;
    const [step, page] = [far ? Infinity : 1, this.#measures.rows];
    const moves: Record<string, [number, number] | undefined> = {
      ArrowUp: [top - step, left],
      ArrowDown: [top + step, left],
      ArrowLeft: [top, left - step],
      ArrowRight: [top, left + step],
      PageUp: [top - page, left],
      PageDown: [top + page, left],
      Home: [far ? 0 : top, 0],
      End: [far ? Infinity : top, Infinity],
    };
    const move = moves[key];
    if (move) this.#pick(...move, shiftKey);
    else if (key === " ") this.#pick(far ? undefined : top, shiftKey ? undefined : left, false);
    else if (key === "a" && far) this.#pick(undefined, undefined, false);
    else return;
    event.preventDefault();
  }
}

define("twostage-sheet", Sheet);
