import type { LitElement } from "lit";
import type { Instance } from "#wasm/model";
import type { Graph } from "../../graph/graph.ts";
import type { Item } from "../../graph/picking.ts";
import { arrange, isPinned } from "../../scene/layout/index.ts";
import { topologyOf } from "../../scene/topology.ts";
import { describeError } from "../../state/latest.ts";
import type { Notice, State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { wordsFor } from "../../ui/words.ts";
import { unpinned } from "./graph-edits.ts";
import type { Corner } from "./matrix-edits.ts";
import { keepRequired, optionalNewcomers } from "./required.ts";
import { Typing } from "./typing.ts";

/** A larger graph is laid out again only on request, or when a paste makes most of it. */
const MOST_REARRANGED = 80;

/** A word on the last change, shown at the place where it was tried. */
export interface Remark {
  place: string;
  kind: "error" | "warning" | "good";
  text: string;
  details?: string[];
  action?: Notice["action"];
}

/** What lasts only as long as a gesture or until the next change, and so is not in the store. */
interface Fleeting {
  /** The vertex at which an edge is being drawn. */
  from: string | null;
  remark: Remark | null;
  /** For screen readers: what just happened. */
  news: string;
}

/** That, and the state's settings for this view as they fit the instance. */
interface Ui extends Fleeting, Pick<State, "tool" | "selected" | "filter" | "sheet" | "part"> {
  /** A row and a scenario that are on the pages shown. */
  row: number;
  scenario: number;
  /** The stage that the matrix shows, and a cell that is on its page. */
  stage: number;
  corner: Corner;
}

/** Stands between the edit view's parts and the store. */
export class Editor {
  readonly typing: Typing = new Typing(this);
  /** The width that a table may have, in its own ems. */
  room = 30;
  readonly view: LitElement & { store: Store };
  #fleeting: Fleeting = { from: null, remark: null, news: "" };
  /** The state at the last render or edit. */
  #known?: State;
  /** The origins of the layouts in which neither a file nor the user has placed a vertex. */
  readonly #automatic = new WeakSet<object>();

  constructor(view: LitElement & { store: Store }) {
    this.view = view;
  }

  get store(): Store {
    return this.view.store;
  }

  get state(): State {
    return this.store.state;
  }

  get graph(): Graph | null {
    return this.view.renderRoot.querySelector<Graph>("twostage-graph");
  }

  get ui(): Readonly<Ui> {
    const { instance, display, pages, selected, editedStage, editedScenario } = this.state;
    const { tool, filter, sheet, part } = this.state;
    const { index } = topologyOf(instance);
    const { from, ...fleeting } = this.#fleeting;
    const exists =
      selected?.kind === "edge"
        ? instance.edges[selected.index]
        : selected && index.has(selected.id);
    const drawn = typeof display === "number" ? display : -1;
    return {
      ...{ ...fleeting, tool, filter, sheet, part },
      from: from !== null && index.has(from) ? from : null,
      selected: exists ? selected : null,
      row: pages.edges ?? 0,
      corner: { row: pages.rows ?? 0, column: pages.columns ?? 0 },
      scenario: Math.min(editedScenario ?? Math.max(0, drawn), instance.scenarios.length - 1),
      stage: Math.min(editedStage ?? drawn + 1, instance.scenarios.length),
    };
  }

  set(change: Partial<Ui> = {}): void {
    const { from, remark, news, row, corner, stage, scenario, ...settings } = {
      ...this.#fleeting,
      ...change,
    };
    this.#fleeting = { from, remark, news };
    const turned = {
      ...(row !== undefined && { edges: row }),
      ...(corner && { rows: corner.row, columns: corner.column }),
    };
    const choices = {
      ...settings,
      ...(stage !== undefined && { editedStage: stage }),
      ...(scenario !== undefined && { editedScenario: scenario }),
      ...(Object.keys(turned).length > 0 && { pages: { ...this.state.pages, ...turned } }),
    };
    if (Object.keys(choices).length > 0) this.store.update(choices);
    this.view.requestUpdate();
  }

  /** Keeps what was being typed, then makes a change. If that throws, says why at `place`. */
  change(place: string, make: (state: State) => Instance, group?: unknown): boolean {
    this.typing.finish();
    try {
      this.commit(make(this.state), group);
      return true;
    } catch (error) {
      this.refuse(place, error);
      return false;
    }
  }

  /** From now on the vertices stay where they are, since the user has placed one. */
  keepPlaces(): void {
    this.#automatic.delete(this.state.layout.origin);
  }

  /**
   * Every edit passes here, and leaves who is required as it was. New edges have a graph laid out
   * again, unless someone has chosen its places.
   */
  commit(edited: Instance, group?: unknown): void {
    const { instance: before, layout } = this.state;
    const instance = keepRequired(before, edited);
    const grown = instance.edges.length > before.edges.length;
    const small = topologyOf(instance).ids.length <= MOST_REARRANGED || layout.kind === "columns";
    if (grown && small && this.#automatic.has(layout.origin)) {
      const loose = unpinned(instance);
      this.store.edit(loose, { group, layout: { ...arrange(loose), origin: layout.origin } });
    } else if (instance !== before) this.store.edit(instance, { group });
    this.#known = this.state;
    const optional = grown ? optionalNewcomers(before, instance) : [];
    const names = wordsFor(instance).vertices(optional);
    const text = `${names} may stay unmatched. To change that, pick a vertex and tick “Must be matched”.`;
    this.set({ remark: optional.length ? { place: "table", kind: "warning", text } : null });
  }

  refuse(place: string, error: unknown, outcome = "", action?: Remark["action"]): void {
    const cause = describeError(error).message.replace(/^./, (letter) => letter.toUpperCase());
    this.catchUp();
    this.set({ remark: { place, kind: "error", text: `${cause} ${outcome}`.trim(), action } });
  }

  /** Moves the focus to the control with this `data-key`, or to the graph, once it is rendered. */
  async focus(key: string | null, cursor?: Item | null): Promise<void> {
    await this.view.updateComplete;
    const { graph } = this;
    if (key) return this.view.renderRoot.querySelector<HTMLElement>(`[data-key="${key}"]`)?.focus();
    graph?.focus({ preventScroll: true });
    if (graph && cursor) graph.cursor = cursor;
  }

  /** Before each render: follows what undo, opening or another view has changed. */
  catchUp(): void {
    const { state, store } = this;
    const { display, instance, layout } = state;
    const known = this.#known ?? state;
    this.#known = state;
    if (!isPinned(instance)) this.#automatic.add(layout.origin);
    if (known.instance !== instance)
      this.#fleeting = { ...this.#fleeting, from: null, remark: null };
    // Opening an instance has reset the settings, or brought its own.
    if (known.layout.origin !== layout.origin) return;
    // An edge is known by its index, which may now be another's.
    if (known.instance.edges.length !== instance.edges.length) store.update({ selected: null });
    if (known.display !== display && display !== "overlay") {
      store.update({ editedStage: null, editedScenario: null });
    }
  }
}
