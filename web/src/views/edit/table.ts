/** The weights as a small spreadsheet, a page of rows and of scenarios at a time. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Instance } from "#wasm/model";
import { edgeName, topologyOf } from "../../scene/topology.ts";
import { iconButton } from "../../styles/icons.ts";
import { erase } from "./actions.ts";
import type { Editor } from "./editor.ts";
import { moveEnd, vertexName } from "./graph-edits.ts";
import { newEdgeForm } from "./new-edge.ts";
import { pageOf, pager, remarkAt, shownStages, stageTitle, weightField } from "./parts.ts";
import { columnTitle, NAME_COLUMNS } from "./paste.ts";
import { onPaste } from "./pasting.ts";
import type { Field } from "./typing.ts";

const ROWS_A_PAGE = 15;

const cellKey = (edge: number, column: number) => `cell-${edge}-${column}`;

/** The edges at the vertex of just this name or, failing that, at those whose names hold it. */
function edgesMatching(instance: Instance, filter: string): number[] {
  const { labels, ends } = topologyOf(instance);
  const wanted = filter.trim().toLowerCase();
  if (!wanted) return [...ends.keys()];
  const names = labels.map((label) => label.toLowerCase());
  const exact = names.includes(wanted);
  const found = names.map((name) => (exact ? name === wanted : name.includes(wanted)));
  return [...ends.keys()].filter((edge) => ends[edge]!.some((vertex) => found[vertex]));
}

export function weightsTable(editor: Editor) {
  const { instance } = editor.state;
  const { filter, row } = editor.ui;
  const edges = edgesMatching(instance, filter);
  const page = pageOf(row, edges.length, ROWS_A_PAGE);
  const stages = shownStages(editor);
  return html`<section class="stack" aria-labelledby="weights">
    <div class="row head">
      <h3 id="weights">Weights</h3>
      ${pager("edges", page, edges.length, (row) => editor.set({ row }))}
      ${
        filter || instance.edges.length > ROWS_A_PAGE
          ? html`<input
              type="search"
              class="small"
              aria-label="Find a vertex's edges"
              placeholder="Find a vertex"
              .value=${live(filter)}
              @input=${({ target }: { target: HTMLInputElement }) =>
                editor.set({ filter: target.value, row: 0 })}
            />`
          : html`<span class="muted small">Type, or paste from a spreadsheet</span>`
      }
    </div>
    ${remarkAt(editor, "table")}
    <div class="scroll" ?hidden=${!edges.length}>
      <table class="cells" aria-labelledby="weights" data-stages=${stages.length}>
        <thead>
          <tr>
            <th scope="col" class="end">From</th>
            <th scope="col" class="end">To</th>
            ${stages.map(
              (stage) => html`<th scope="col" class="number">${stageTitle(instance, stage)}</th>`,
            )}
            <th scope="col" class="last"><span class="visually-hidden">Delete</span></th>
          </tr>
        </thead>
        <tbody>
          ${page.map((row) => edgeRow(editor, edges, row, stages))}
        </tbody>
      </table>
    </div>
    ${filter && !edges.length ? html`<p class="muted">No edge ends at “${filter}”.</p>` : nothing}
    ${newEdgeForm(editor)}
  </section>`;
}

function edgeRow(editor: Editor, edges: number[], row: number, stages: number[]) {
  const { state, ui } = editor;
  const index = edges[row]!;
  const place = `edge-${index}`;
  const current = ui.selected?.kind === "edge" && ui.selected.index === index;

  const cell = (column: number, field: Omit<Field, "key" | "place">) => {
    const entered = () => goTo(editor, edges, row + 1, column);
    return html`<td
      @keydown=${(event: KeyboardEvent) => onKey(editor, event, edges, row, column)}
      @paste=${(event: ClipboardEvent) =>
        onPaste(editor, event, place, { edges: edges.slice(row), column })}
    >
      ${editor.typing.input({ ...field, key: cellKey(index, column), place, entered })}
    </td>`;
  };
  const ends = (["u", "v"] as const).map((end, column) =>
    cell(column, {
      label: `Edge ${index + 1}, ${columnTitle(state.instance, column)}`,
      value: vertexName(state.instance, state.instance.edges[index]![end]),
      read: (text) => moveEnd(state, index, end, text),
    }),
  );
  const remove = () => {
    erase(editor, { kind: "edge", index });
    if (row === edges.length - 1) void editor.focus("new-from");
  };
  const choose = () => current || editor.set({ selected: { kind: "edge", index }, from: null });
  return html`<tr class=${current ? "current" : ""} @focusin=${choose}>
      ${ends}
      ${stages.map((stage) => cell(NAME_COLUMNS + stage, weightField(editor, index, stage)))}
      <td>${iconButton("trash", `Delete ${edgeName(state.instance, index)}`, remove)}</td>
    </tr>
    ${
      ui.remark?.place === place
        ? html`<tr>
            <td colspan=${stages.length + NAME_COLUMNS + 1}>${remarkAt(editor, place)}</td>
          </tr>`
        : nothing
    }`;
}

/** Arrows move between cells: left and right only from the ends of the text, or with all selected. */
function onKey(editor: Editor, event: KeyboardEvent, edges: number[], row: number, column: number) {
  if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  const down = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
  const right =
    Number(event.key === "ArrowRight" && selectionEnd === value.length) -
    Number(event.key === "ArrowLeft" && selectionStart === 0);
  if (!down && !right) return;
  event.preventDefault();
  if (editor.typing.accept()) goTo(editor, edges, row + down, column + right);
}

/** Turns the pages if it must. */
function goTo(editor: Editor, edges: number[], row: number, column: number): void {
  const scenario = column - NAME_COLUMNS - 1;
  const edge = edges[row];
  if (edge === undefined || column < 0 || scenario >= editor.state.instance.scenarios.length)
    return;
  editor.set({ row, ...(scenario >= 0 && { scenario }) });
  void editor.focus(cellKey(edge, column));
}
