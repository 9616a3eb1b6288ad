/** The weights as a list of edges, a page of rows and of scenarios at a time. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Instance } from "#wasm/model";
import { edgeName, topologyOf } from "../../scene/topology.ts";
import { iconButton } from "../../styles/icons.ts";
import { erase } from "./actions.ts";
import type { Editor } from "./editor.ts";
import { moveEnd, vertexName } from "./graph-edits.ts";
import { newEdgeForm } from "./new-edge.ts";
import {
  arrowFrom,
  pageOf,
  pager,
  remarkAt,
  shownStages,
  stageTitle,
  weightField,
} from "./parts.ts";
import { columnTitle, NAME_COLUMNS, pasteCells } from "./paste.ts";
import { onPaste } from "./pasting.ts";
import type { Field } from "./typing.ts";
import { nameWidth, titleWidth, weightWidth } from "./widths.ts";

/** Where the names need a line of their own, or one each, a page has fewer rows. */
const ROWS_A_PAGE = { plain: 15, stacked: 7, tall: 5 };
/** In ems. */
const BUTTON_WIDTH = 2.3;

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

interface Columns {
  form: keyof typeof ROWS_A_PAGE;
  /** Each column's CSS width, before spare room is shared out. */
  widths: string[];
}

/** Names are never cut to make room for the weights: they go above them. */
function measure({ state: { instance }, room }: Editor, stages: number[]): Columns {
  const [from, to] = (["u", "v"] as const).map((end) =>
    nameWidth(instance, [...new Set(instance.edges.slice(0, 1000).map((edge) => edge[end]))]),
  ) as [number, number];
  const weight = weightWidth(instance);
  const titled = stages.map((stage) => Math.max(weight, titleWidth(instance, stage)));
  for (const weights of [titled, stages.map(() => weight)]) {
    const ems = [from, to, ...weights];
    const total = ems.reduce((sum, width) => sum + width, BUTTON_WIDTH);
    if (total <= room) return { form: "plain", widths: ems.map((width) => `${width}em`) };
  }
  const form = from + to > room + 1 ? "tall" : "stacked";
  const shares = form === "tall" ? [1, 1] : [from / (from + to), to / (from + to)];
  return {
    form,
    widths: [...shares.map((share) => `${99.9 * share}%`), ...stages.map(() => "2em")],
  };
}

export function weightsList(editor: Editor) {
  const { instance } = editor.state;
  const { filter, row } = editor.ui;
  const edges = edgesMatching(instance, filter);
  const stages = shownStages(editor);
  const { form, widths } = measure(editor, stages);
  const perPage = ROWS_A_PAGE[form];
  const titles = ["From", "To", ...stages.map((stage) => stageTitle(instance, stage))];
  const page = pageOf(row, edges.length, perPage);
  return html`<div class="row apart" ?hidden=${!filter && instance.edges.length <= perPage}>
      <input
        type="search"
        class="small"
        aria-label="Find a vertex's edges"
        placeholder="Find a vertex"
        .value=${live(filter)}
        @input=${({ target }: { target: HTMLInputElement }) =>
          editor.set({ filter: target.value, row: 0 })}
      />
      ${pager("edges", page, edges.length, (row) => editor.set({ row }))}
    </div>
    <div class="scroll" ?hidden=${!edges.length}>
      <table class="cells list ${form}" aria-labelledby="weights">
        <thead>
          <tr>
            ${titles.map(
              (title, i) =>
                html`<th
                  scope="col"
                  class=${i < NAME_COLUMNS ? "" : "number"}
                  style=${styleMap({ flexBasis: widths[i] })}
                >
                  ${title}
                </th>`,
            )}
            <th scope="col"><span class="visually-hidden">Delete</span></th>
          </tr>
        </thead>
        <tbody>
          ${page.map((row) => edgeRow(editor, edges, row, stages, widths))}
        </tbody>
      </table>
    </div>
    ${filter && !edges.length ? html`<p class="muted">No edge ends at “${filter}”.</p>` : nothing}
    ${newEdgeForm(editor)}`;
}

function edgeRow(editor: Editor, edges: number[], row: number, stages: number[], widths: string[]) {
  const { state, ui } = editor;
  const index = edges[row]!;
  const place = `edge-${index}`;
  const current = ui.selected?.kind === "edge" && ui.selected.index === index;

  const cell = (column: number, field: Omit<Field, "key" | "place">) => {
    const move = (down: number, right: number) => goTo(editor, edges, row + down, column + right);
    const entered = () => move(1, 0);
    const shown =
      column < NAME_COLUMNS ? column : NAME_COLUMNS + stages.indexOf(column - NAME_COLUMNS);
    return html`<td
      style=${styleMap({ flexBasis: widths[shown] })}
      @keydown=${(event: KeyboardEvent) => arrowFrom(editor, event, move)}
      @paste=${(event: ClipboardEvent) =>
        onPaste(editor, event, place, (drawn, text) =>
          pasteCells(drawn, text, { edges: edges.slice(row), column }),
        )}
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
        ? html`<tr class="whole">
            <td colspan=${stages.length + NAME_COLUMNS + 1}>${remarkAt(editor, place)}</td>
          </tr>`
        : nothing
    }`;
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
