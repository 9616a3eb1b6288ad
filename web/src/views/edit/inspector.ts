/** The strip under the graph: the selected vertex or edge, or else what the tool does. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { PROBLEMS } from "#wasm/model";
import type { Item } from "../../graph/picking.ts";
import { placesOf, priceIn } from "../../scene/places.ts";
import { requiredOf } from "../../scene/sides.ts";
import { isMatrix } from "../../scene/tangle.ts";
import { edgeName, topologyOf } from "../../scene/topology.ts";
import { blankDrawing } from "../../state/derive.ts";
import type { State } from "../../state/state.ts";
import { icon } from "../../styles/icons.ts";
import { wordsFor } from "../../ui/words.ts";
import { erase, joinAt, select } from "./actions.ts";
import { absentIn, toggleVertex, toggleWeight } from "./availability-edits.ts";
import type { Editor } from "./editor.ts";
import { renameVertex, vertexName, weightAt } from "./graph-edits.ts";
import { remarkAt, shownScenarios, shownStages, stageTitle, weightField } from "./parts.ts";
import { stageName } from "./paste.ts";
import { placeFields } from "./places.ts";
import { toggleRequired } from "./required.ts";

const HINTS: Record<"graph" | "matrix", Record<State["tool"], string>> = {
  graph: {
    select: "Click a vertex (a point) or an edge (a line) to change it. Drag a vertex to move it.",
    draw: "Click an empty place to add a vertex. Drag from one vertex to another to join them.",
    erase: "Click a vertex or an edge to delete it.",
  },
  matrix: {
    select: "Click a cell to change its weights, or a name to change that row or column.",
    draw: "Click an empty cell to allow that pair.",
    erase: "Click a cell to delete that pair, or a name to delete its row or column.",
  },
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

const hint = ({ ui, state }: Editor) =>
  html`<div class="hint muted small">
    <p>${HINTS[isMatrix(blankDrawing(state)) ? "matrix" : "graph"][ui.tool]}</p>
    <p class="keys roomy">
      In the picture, <kbd>N</kbd> adds a vertex, <kbd>E</kbd> starts and ends an edge, and
      <kbd>Enter</kbd> or <kbd>Delete</kbd> acts on what the arrow keys reach.
    </p>
  </div>`;

function drawingFrom(editor: Editor, from: string) {
  const name = wordsFor(editor.state.instance).vertex(from);
  const cancel = () => {
    select(editor, null);
    void editor.focus(null);
  };
  return html`<p class="title">Click the vertex to join to <strong>${name}</strong>.</p>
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
  const fields = shownStages(editor).map((stage) => {
    const field = weightField(editor, item.index, stage);
    const closed = weightAt(instance.edges[item.index]!, stage) === null;
    const toggle = () =>
      editor.change("stage", ({ instance }) => toggleWeight(instance, item.index, stage));
    return html`<div class="field">
      ${stageTitle(instance, stage)}
      <div class="closable">
        ${editor.typing.input({
          ...field,
          key: `inspect-${stage}`,
          place: "stage",
          entered: () => void editor.focus(null, item),
        })}
        <button
          aria-label="Unavailable: ${stageName(instance, stage)}"
          aria-pressed=${closed}
          title=${closed ? "Make available again" : "Make unavailable"}
          @click=${toggle}
        >
          ${icon("forbid")}
        </button>
      </div>
    </div>`;
  });
  return html`<strong class="title">${edgeName(instance, item.index)}</strong>
    ${deleteButton(editor, item)}
    <div class="weights">${fields}</div>`;
}

function requiredBox(editor: Editor, id: string) {
  const { instance, controls } = editor.state;
  const { shape, covers } = PROBLEMS[instance.problem];
  // To require a vertex of a plain matching changes the problem, which a host may have fixed.
  if (shape !== "pairs" || !(covers || controls.has("problem"))) return nothing;
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(requiredOf(instance).has(id))}
      @change=${() => editor.change("stage", ({ instance }) => toggleRequired(instance, id))}
    />
    Must be matched
  </label>`;
}

function absenceButtons(editor: Editor, id: string) {
  const { instance } = editor.state;
  const button = (scenario: number) => {
    const name = stageName(instance, scenario + 1);
    const absent = absentIn(instance, scenario).has(id);
    const toggle = () => {
      if (!editor.change("stage", ({ instance }) => toggleVertex(instance, id, scenario))) return;
      const { penalties } = placesOf(instance);
      const priced = priceIn(penalties[topologyOf(instance).index.get(id)!], scenario) !== 0;
      const news = absent
        ? `Its edges can be added in ${name} again.`
        : `None of its edges can be added in ${name}. One that is chosen now stays.` +
          (priced
            ? " So does its penalty, unless you type one for each scenario, as in 0; 50."
            : "");
      editor.set({ news, remark: { place: "stage", kind: "good", text: news } });
    };
    return html`<button aria-label="Absent in ${name}" aria-pressed=${absent} @click=${toggle}>
      ${stageTitle(instance, scenario + 1)}
    </button>`;
  };
  return html`<span class="absences">
    <span class="muted">Absent in</span> ${shownScenarios(editor).map(button)}
  </span>`;
}

function vertexFields(editor: Editor, item: Item & { kind: "vertex" }) {
  const { state } = editor;
  const { ids, index } = topologyOf(state.instance);
  const vertex = index.get(item.id)!;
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
  return html`<span class="title">${name}</span>
    ${ids.length > 1 ? html`<button @click=${join}>Join to…</button>` : nothing}
    ${deleteButton(editor, item)}
    <div class="weights options">
      ${requiredBox(editor, item.id)} ${placeFields(editor, vertex)}
      ${absenceButtons(editor, item.id)}
    </div>`;
}
