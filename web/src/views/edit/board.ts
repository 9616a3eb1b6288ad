/** The graph as something to draw on: by pointer with three tools, and by keys with any of them. */
import { html, nothing, svg } from "lit";
import { localPoint } from "../../graph/gestures.ts";
import type { Move, Pick } from "../../graph/graph.ts";
import { cellAt, itemAt, placeOf, type Item } from "../../graph/picking.ts";
import { pathOf, type Point } from "../../scene/geometry.ts";
import type { Drawing, EdgeMark, VertexMark } from "../../scene/types.ts";
import { drawingOf } from "../../state/derive.ts";
import { erase, join, joinAt, placeVertex, select } from "./actions.ts";
import type { Editor } from "./editor.ts";
import { moveVertex } from "./graph-edits.ts";

/** How near a vertex an edge may be let go, in pixels. */
const REACH = 26;

export class Board {
  readonly #editor: Editor;
  /** The pointer's last place over the picture, in its pixels. */
  #pointer: Point | null = null;
  /** The drag that is drawing an edge. */
  #stroke: object | null = null;
  #marks?: { of: unknown[]; marks: Partial<Drawing> };

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  render() {
    const drawing = this.#drawing();
    return html`<div
        class="board"
        @pointermove=${{ handleEvent: (event: PointerEvent) => this.#follow(event), capture: true }}
        @pointerleave=${() => this.#follow(null)}
      >
        <twostage-graph
          pickable
          movable
          ?plain=${!this.#editor.state.controls.has("zoom")}
          .drawing=${drawing}
          @graph-pick=${({ detail }: CustomEvent<Pick>) => this.#onPick(detail)}
          @graph-move=${({ detail }: CustomEvent<Move>) => this.#onMove(detail)}
          @dblclick=${(event: MouseEvent) => this.#onDoubleClick(event)}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
        ></twostage-graph>
        <svg class="band" aria-hidden="true">${this.#band()}</svg>
      </div>
      <twostage-legend .drawing=${drawing}></twostage-legend>`;
  }

  /** The plan, with the selection marked. Vertices stand where the user can expect them. */
  #drawing(): Drawing {
    const drawing = drawingOf(this.#editor.state);
    return { ...drawing, ...this.#marked(drawing), tidied: false, key: undefined };
  }

  /** The same maps until something changes, since new ones have the whole scene built again. */
  #marked({ instance, vertexMarks: faults }: Drawing): Partial<Drawing> {
    const { selected, from } = this.#editor.ui;
    const of = [instance, faults, selected, from];
    if (this.#marks?.of.every((part, i) => part === of[i])) return this.#marks.marks;
    const vertexMarks = new Map<string, VertexMark>(faults);
    const edgeMarks = new Map<number, EdgeMark>();
    if (selected?.kind === "edge") edgeMarks.set(selected.index, { halo: "highlight" });
    if (selected?.kind === "vertex") vertexMarks.set(selected.id, { halo: "highlight" });
    if (from !== null) vertexMarks.set(from, { halo: "accent", fill: "accent" });
    this.#marks = { of, marks: { vertexMarks, edgeMarks } };
    return this.#marks.marks;
  }

  /** From the vertex at which an edge is being drawn to the pointer. */
  #band() {
    const { from } = this.#editor.ui;
    const scene = this.#editor.graph?.scene;
    const start = from !== null && scene && placeOf(scene, { kind: "vertex", id: from });
    return start && this.#pointer ? svg`<path d=${pathOf([start, this.#pointer])} />` : nothing;
  }

  #follow(event: PointerEvent | null): void {
    this.#pointer = event && localPoint(event.currentTarget as HTMLElement, event);
    if (this.#editor.ui.from !== null) this.#editor.set();
  }

  #onPick(pick: Pick): void {
    const editor = this.#editor;
    editor.typing.finish();
    const { tool, from } = editor.ui;
    const byKey = !!editor.graph?.cursor;
    const drawing = tool === "draw" || from !== null;
    if (pick.kind === "background") {
      if (tool !== "draw") return select(editor, null);
      return this.#addAt({ x: pick.x, y: pick.y });
    }
    const item: Item =
      pick.kind === "edge" ? { kind: "edge", index: pick.index } : { kind: "vertex", id: pick.id };
    if (drawing && item.kind === "vertex") joinAt(editor, item.id);
    else if (tool === "erase") erase(editor, item);
    else if (byKey) this.#inspect(item);
    else select(editor, item);
  }

  /** An empty place takes a vertex in a graph, and an edge in a matrix. */
  #addAt(place: Point): void {
    const { graph } = this.#editor;
    if (!graph?.scene?.cells.length) return placeVertex(this.#editor, place);
    const cell = cellAt(graph.scene, graph.toPixels(place));
    if (cell) join(this.#editor, ...cell.ends);
  }

  #inspect(item: Item): void {
    select(this.#editor, item);
    void this.#editor.focus("inspect-0");
  }

  #onMove({ id, x, y, done, gesture }: Move): void {
    const editor = this.#editor;
    const byKey = done && gesture !== this.#stroke && !!editor.graph?.cursor;
    if (editor.ui.tool !== "draw" || byKey) {
      const { x: oldX, y: oldY } = editor.state.layout.positions.get(id) ?? {};
      if (oldX === undefined || (x === oldX && y === oldY)) return;
      editor.keepPlaces();
      editor.change("stage", (state) => moveVertex(state, id, { x, y }), byKey ? id : gesture);
    } else if (!done) {
      this.#stroke = gesture;
      editor.set({ from: id, selected: null });
    } else {
      const scene = editor.graph?.scene;
      const end = scene && this.#pointer && itemAt({ ...scene, labels: [] }, this.#pointer, REACH);
      if (end?.kind === "vertex") joinAt(editor, end.id);
      else placeVertex(editor, { x, y });
    }
  }

  #onDoubleClick(event: MouseEvent): void {
    const { graph, ui } = this.#editor;
    const onButton = event.composedPath().some((target) => (target as Element).matches?.(".bar"));
    if (ui.tool !== "select" || onButton || !graph?.scene) return;
    if (ui.selected) this.#inspect(ui.selected);
    else this.#addAt(graph.toGraph(localPoint(graph, event)));
  }

  #onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const editor = this.#editor;
    const { selected, from } = editor.ui;
    const item = editor.graph?.cursor ?? selected;
    const key = event.key.toLowerCase();
    if (key === "n") {
      placeVertex(editor);
      void editor.focus(null, editor.ui.selected);
    } else if (key === "e" && item?.kind === "vertex") {
      joinAt(editor, item.id);
      void editor.focus(null, item);
    } else if (item && (key === "delete" || key === "backspace")) {
      erase(editor, item);
      // The cursor's index would now be the next edge's, and a second press would delete that.
      editor.graph!.cursor = null;
    } else if (item && key === "f2") this.#inspect(item);
    else if (key === "escape" && (selected || from !== null)) select(editor, null);
    else return;
    event.preventDefault();
  }
}
