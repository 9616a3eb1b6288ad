import type { LitElement } from "lit";
import type { Instance } from "#wasm/model";
import type { Graph } from "../../graph/graph.ts";
import { positionOf, type Item } from "../../graph/picking.ts";
import { arrange, isPinned } from "../../scene/layout/index.ts";
import { topologyOf } from "../../scene/topology.ts";
import { describeError } from "../../state/latest.ts";
import type { State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { wordsFor } from "../../ui/words.ts";
import { unpinned } from "./graph-edits.ts";
import type { Corner } from "./matrix-edits.ts";
import { keepRequired, optionalNewcomers } from "./required.ts";
import { Typing } from "./typing.ts";

export type Tool = "select" | "draw" | "erase";
export type Sheet = "list" | "matrix";
/** Where the side is too short for all of these, it shows one. */
export type Part = "weights" | "scenarios" | "problem";

/** A larger graph is laid out again only on request, or when a paste makes most of it. */
const MOST_REARRANGED = 80;

/** A word on the last change, shown at the place where it was tried. */
export interface Remark {
  place: string;
  kind: "error" | "warning" | "good";
  text: string;
  details?: string[];
}

/** What the edit view knows beside the store. None of it is undone or saved. */
interface Ui {
  tool: Tool;
  selected: Item | null;
  /** The vertex at which an edge is being drawn. */
  from: string | null;
  /** Narrows the table to the edges at vertices whose names hold this. */
  filter: string;
  /** A row and a scenario that are on the pages shown. */
  row: number;
  scenario: number;
  /** null to follow the picture. */
  sheet: Sheet | null;
  /** The stage that the matrix shows, and a cell that is on its page. */
  stage: number;
  corner: Corner;
  part: Part;
  remark: Remark | null;
  /** For screen readers: what just happened. */
  news: string;
}

/** Stands between the edit view's parts and the store. */
export class Editor {
  readonly typing: Typing = new Typing(this);
  ui: Readonly<Ui> = {
    tool: "select",
    selected: null,
    from: null,
    filter: "",
    row: 0,
    scenario: 0,
    sheet: null,
    stage: 0,
    corner: { row: 0, column: 0 },
    part: "weights",
    remark: null,
    news: "",
  };
  /** The width that a table may have, in its own ems. */
  room = 30;
  readonly #view: LitElement & { store: Store };
  /** The state that `ui` speaks of. */
  #known?: State;
  /** The origins of the layouts in which neither a file nor the user has placed a vertex. */
  readonly #automatic = new WeakSet<object>();

  constructor(view: LitElement & { store: Store }) {
    this.#view = view;
  }

  get store(): Store {
    return this.#view.store;
  }

  get state(): State {
    return this.store.state;
  }

  get graph(): Graph | null {
    return this.#view.renderRoot.querySelector<Graph>("twostage-graph");
  }

  set(change: Partial<Ui> = {}): void {
    this.ui = { ...this.ui, ...change };
    this.#view.requestUpdate();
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

  refuse(place: string, error: unknown, outcome = ""): void {
    const cause = describeError(error).message.replace(/^./, (letter) => letter.toUpperCase());
    this.#catchUpWithInstance();
    this.set({ remark: { place, kind: "error", text: `${cause} ${outcome}`.trim() } });
  }

  /** Moves the focus to the control with this `data-key`, or to the graph, once it is rendered. */
  async focus(key: string | null, cursor?: Item | null): Promise<void> {
    await this.#view.updateComplete;
    const { graph } = this;
    if (key)
      return this.#view.renderRoot.querySelector<HTMLElement>(`[data-key="${key}"]`)?.focus();
    graph?.focus({ preventScroll: true });
    if (graph && cursor) graph.cursor = cursor;
  }

  /** Before each render: follows what undo, opening or another view has changed. */
  catchUp(): void {
    const { display, instance, layout } = this.state;
    if (!isPinned(instance)) this.#automatic.add(layout.origin);
    if (display !== this.#known?.display) {
      if (typeof display === "number")
        this.ui = { ...this.ui, scenario: display, stage: display + 1 };
      if (display === "now") this.ui = { ...this.ui, stage: 0 };
    }
    this.#catchUpWithInstance();
    const { selected, from, scenario, stage } = this.ui;
    this.ui = {
      ...this.ui,
      selected: selected && positionOf({ instance, layout }, selected) ? selected : null,
      from: from !== null && layout.positions.has(from) ? from : null,
      scenario: Math.min(scenario, instance.scenarios.length - 1),
      stage: Math.min(stage, instance.scenarios.length),
    };
  }

  #catchUpWithInstance(): void {
    const { state } = this;
    const known = this.#known ?? state;
    this.#known = state;
    if (known.instance === state.instance) return;
    const opened = known.layout.origin !== state.layout.origin;
    // An edge is known by its index, which may now be another's.
    const shifted = opened || known.instance.edges.length !== state.instance.edges.length;
    this.ui = {
      ...this.ui,
      remark: null,
      ...(shifted && { selected: null, from: null }),
      ...(opened && {
        filter: "",
        row: 0,
        scenario: 0,
        sheet: null,
        corner: { row: 0, column: 0 },
      }),
    };
  }
}
