/** The weights of one stage as a matrix, a page of rows and of columns at a time. */
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { readWeight } from "#wasm/model";
import { icon } from "../../styles/icons.ts";
import { segmented } from "../../ui/segmented.ts";
import { select } from "./actions.ts";
import type { Editor } from "./editor.ts";
import { NEW_WEIGHT, vertexName } from "./graph-edits.ts";
import { edgeAt, pasteMatrix, putBlock, type Axes, type Corner } from "./matrix-edits.ts";
import {
  arrowFrom,
  pageOf,
  pager,
  remarkAt,
  shownStages,
  stageTitle,
  weightField,
} from "./parts.ts";
import { stageName } from "./paste.ts";
import { onPaste } from "./pasting.ts";
import type { Field } from "./typing.ts";
import { nameWidth, weightWidth } from "./widths.ts";

const ROWS_A_PAGE = 12;
/** In ems. A longer name is wrapped. */
const WIDEST_NAME = 7.5;
const PLACE = "matrix";

const cellKey = ({ row, column }: Corner) => `matrix-${row}-${column}`;

export function weightsMatrix(editor: Editor, axes: Axes) {
  const { instance } = editor.state;
  const { corner, stage } = editor.ui;
  // An empty matrix has one cell, to type or paste into.
  const [height, width] = [axes.rows.length || 1, axes.columns.length || 1];
  const names = Math.min(WIDEST_NAME, nameWidth(instance, axes.rows) + 0.5);
  const each = Math.max(weightWidth(instance), Math.min(5.5, nameWidth(instance, axes.columns)));
  const rows = pageOf(corner.row, height, ROWS_A_PAGE);
  const columns = pageOf(
    corner.column,
    width,
    Math.max(1, Math.floor((editor.room - names) / each)),
  );
  const turn = (to: Partial<Corner>) => editor.set({ corner: { ...corner, ...to } });
  const grow = (at: Corner, weights: number[][]) => () => {
    if (!editor.change(PLACE, (state) => putBlock(state, at, stage, weights))) return;
    goTo(editor, at);
  };
  const ones = (count: number) => Array<number>(count).fill(NEW_WEIGHT);
  const newRow = grow({ row: axes.rows.length, column: 0 }, [ones(width)]);
  const newColumn = grow(
    { row: 0, column: axes.columns.length },
    ones(height).map((one) => [one]),
  );

  const stages = shownStages(editor).map((own) => [own, stageTitle(instance, own)] as const);
  return html`${segmented("Stage of the matrix", stages, stage, (stage) => editor.set({ stage }), "segmented stages")}
    <table class="cells matrix" aria-labelledby="weights">
      <thead>
        <tr>
          <td style=${styleMap({ width: `${names}em` })}></td>
          ${columns.map((column) => heading(editor, "col", axes.columns[column]))}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${heading(editor, "row", axes.rows[row])}
              ${columns.map((column) => cell(editor, axes, { row, column }))}
            </tr>`,
        )}
      </tbody>
    </table>
    ${remarkAt(editor, PLACE)}
    <div class="row small growth">
      <button @click=${newRow}>${icon("plus")} Add row</button>
      <button @click=${newColumn}>${icon("plus")} Add column</button>
      ${pager("rows", rows, height, (row) => turn({ row }), "Rows")}
      ${pager("columns", columns, width, (column) => turn({ column }), "Columns")}
    </div>`;
}

/** An empty matrix's one row and one column have no vertex yet. */
function nameOf({ state }: Editor, scope: "row" | "col", id?: string): string {
  if (id !== undefined) return vertexName(state.instance, id);
  return scope === "row" ? "Row 1" : "Column 1";
}

/** A click selects the vertex, to be renamed or changed under the picture. */
function heading(editor: Editor, scope: "row" | "col", id?: string) {
  if (id === undefined) return html`<th scope=${scope}>${nameOf(editor, scope)}</th>`;
  const inspect = () => {
    select(editor, { kind: "vertex", id });
    void editor.focus("inspect-0");
  };
  return html`<th scope=${scope}>
    <button tabindex="-1" @click=${inspect}>${vertexName(editor.state.instance, id)}</button>
  </th>`;
}

function cell(editor: Editor, axes: Axes, at: Corner) {
  const { state, ui } = editor;
  const { stage, selected } = ui;
  const ends = [axes.rows[at.row], axes.columns[at.column]];
  const index = edgeAt(state.instance, ...ends);
  const title = [nameOf(editor, "row", ends[0]), nameOf(editor, "col", ends[1])].join(" – ");
  const field: Omit<Field, "key" | "place"> =
    index === undefined
      ? {
          label: `${title}, ${stageName(state.instance, stage)}`,
          value: "",
          numeric: true,
          read: (text) =>
            text.trim()
              ? putBlock(state, at, stage, [[readWeight(text, state.instance.sense)]])
              : state.instance,
        }
      : weightField(editor, index, stage);
  const move = (down: number, right: number) => {
    const to = { row: at.row + down, column: at.column + right };
    if (axes.rows[to.row] !== undefined && axes.columns[to.column] !== undefined) goTo(editor, to);
  };
  const current = index !== undefined && selected?.kind === "edge" && selected.index === index;
  const choose = () =>
    current ||
    editor.set({ selected: index === undefined ? null : { kind: "edge", index }, from: null });
  return html`<td
    class=${current ? "current" : nothing}
    @focusin=${choose}
    @keydown=${(event: KeyboardEvent) => arrowFrom(editor, event, move)}
    @paste=${(event: ClipboardEvent) =>
      onPaste(editor, event, PLACE, (drawn, text) => pasteMatrix(drawn, text, at, stage))}
  >
    ${editor.typing.input({ ...field, key: cellKey(at), place: PLACE, entered: () => move(1, 0) })}
  </td>`;
}

/** Turns the pages if it must. */
function goTo(editor: Editor, corner: Corner): void {
  editor.set({ corner });
  void editor.focus(cellKey(corner));
}
