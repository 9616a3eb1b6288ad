/** Under the table: an edge by the names of its ends, which need not exist yet. */
import { html } from "lit";
import { topologyOf } from "../../scene/topology.ts";
import { icon } from "../../styles/icons.ts";
import { freeSpots, selectNewEdge } from "./actions.ts";
import type { Editor } from "./editor.ts";
import { Names, newEdge, type Drawn } from "./graph-edits.ts";
import { remarkAt } from "./parts.ts";
import { pasteCells } from "./paste.ts";
import { onPaste } from "./pasting.ts";

const MOST_SUGGESTED = 100;

const asNewRows = (drawn: Drawn, text: string) => pasteCells(drawn, text, { edges: [], column: 0 });

export function newEdgeForm(editor: Editor) {
  const { labels } = topologyOf(editor.state.instance);
  const end = (name: string, text: string) =>
    html`<input
      name=${name}
      data-key="new-${name}"
      aria-label="New edge, ${text}"
      placeholder=${text}
      list="vertices"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
    />`;
  return html`<form
      class="new-edge small"
      @paste=${(event: ClipboardEvent) => onPaste(editor, event, "new", asNewRows)}
    >
      ${end("from", "From")} ${end("to", "To")}
      <button @click=${(event: Event) => submit(editor, event)}>${icon("plus")} Add edge</button>
      <datalist id="vertices">
        ${labels.slice(0, MOST_SUGGESTED).map((label) => html`<option value=${label}></option>`)}
      </datalist>
    </form>
    ${remarkAt(editor, "new")}`;
}

/** On the button's click, which Enter gives too: a sandboxed frame never fires `submit`. */
function submit(editor: Editor, event: Event): void {
  event.preventDefault();
  const form = (event.currentTarget as HTMLButtonElement).form!;
  const ends = [...new FormData(form).values()].map(String);
  const added = editor.change("new", (state) => {
    if (ends.some((name) => !name.trim())) throw new Error("Name both ends of the edge.");
    const names = new Names(state);
    const spots = freeSpots(editor, ends.filter((name) => !names.has(name)).length);
    const [u, v] = ends.map((name) =>
      names.idOf(name, names.has(name) ? undefined : spots.shift()),
    );
    return names.finish([...state.instance.edges, newEdge(state.instance, u!, v!)]);
  });
  if (!added) return;
  form.reset();
  selectNewEdge(editor);
  void editor.focus(`cell-${editor.state.instance.edges.length - 1}-2`);
}
