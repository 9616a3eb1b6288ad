/** The strip under the graph: the selected vertex or edge, or else what the tool does. */
import { html, nothing } from "lit";
import { formatCount, shorten } from "../../format.ts";
import type { Item } from "../../graph/picking.ts";
import { edgeName, topologyOf } from "../../scene/topology.ts";
import { icon } from "../../styles/icons.ts";
import { erase, joinAt, select } from "./actions.ts";
import type { Editor, Tool } from "./editor.ts";
import { renameVertex, vertexName } from "./graph-edits.ts";
import { remarkAt, shownStages, stageTitle, weightField } from "./parts.ts";

const HINTS: Record<Tool, string> = {
  select: "Pick a vertex or an edge to change it. Drag a vertex to move it.",
  draw: "Pick an empty place to add a vertex. Drag between two vertices, or pick both, to join them.",
  erase: "Pick a vertex or an edge to delete it.",
};

export function inspector(editor: Editor) {
  const { selected, from } = editor.ui;
  const content =
    from !== null
      ? drawingFrom(editor, from)
      : !selected
        ? hint(editor)
        : selected.kind === "edge"
          ? edgeFields(editor, selected)
          : vertexFields(editor, selected);
  return html`<div class="inspector" role="group" aria-label="Selection">
    ${remarkAt(editor, "stage")} ${content}
  </div>`;
}

const hint = ({ ui }: Editor) =>
  html`<div class="hint muted small">
    <p>${HINTS[ui.tool]}</p>
    <p class="keys">
      Keys in the graph: <kbd>N</kbd> new vertex, <kbd>E</kbd> at each end of a new edge,
      <kbd>Enter</kbd> change, <kbd>Delete</kbd>
    </p>
  </div>`;

function drawingFrom(editor: Editor, from: string) {
  const name = shorten(vertexName(editor.state.instance, from), 24);
  const cancel = () => {
    select(editor, null);
    void editor.focus(null);
  };
  return html`<p class="title">Pick the vertex to join to <strong>${name}</strong>.</p>
    <button @click=${cancel}>Cancel</button>`;
}

function deleteButton(editor: Editor, item: Item) {
  const run = () => {
    erase(editor, item);
    void editor.focus(null);
  };
  return html`<button @click=${run}>${icon("trash")} Delete</button>`;
}

function edgeFields(editor: Editor, item: Item & { kind: "edge" }) {
  const { instance } = editor.state;
  const fields = shownStages(editor).map(
    (stage) =>
      html`<label class="field">
        ${stageTitle(instance, stage)}
        ${editor.typing.input({
          ...weightField(editor, item.index, stage),
          key: `inspect-${stage}`,
          place: "stage",
          entered: () => void editor.focus(null, item),
        })}
      </label>`,
  );
  return html`<strong class="title">${edgeName(instance, item.index)}</strong>
    <div class="weights">${fields}</div>
    ${deleteButton(editor, item)}`;
}

function vertexFields(editor: Editor, item: Item & { kind: "vertex" }) {
  const { state } = editor;
  const { ids, index, ends } = topologyOf(state.instance);
  const vertex = index.get(item.id)!;
  const degree = ends.filter((pair) => pair.includes(vertex)).length;
  const join = () => {
    joinAt(editor, item.id);
    void editor.focus(null, item);
  };
  const name = editor.typing.input({
    key: "inspect-0",
    place: "stage",
    label: "Vertex name",
    value: vertexName(state.instance, item.id),
    read: (text) => renameVertex(state, item.id, text),
    // Its id may have changed, but not its place in the list.
    kept: ({ vertices }) =>
      select(editor, { kind: "vertex", id: vertices?.[vertex]?.id ?? item.id }),
    entered: () => void editor.focus(null, editor.ui.selected),
  });
  return html`<span class="title muted">Vertex with ${formatCount(degree, "edge")}</span>
    <div class="weights">
      <label class="field wide"><span>Vertex name</span>${name}</label>
      ${ids.length > 1 ? html`<button @click=${join}>Join to…</button>` : nothing}
    </div>
    ${deleteButton(editor, item)}`;
}
