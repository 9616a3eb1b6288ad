import type { LitElement } from "lit";
import type { Instance } from "#wasm/model";
import type { Graph } from "../../graph/graph.ts";
import { positionOf, type Item } from "../../graph/picking.ts";
import { describeError } from "../../state/latest.ts";
import type { State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { Typing } from "./typing.ts";

export type Tool = "select" | "draw" | "erase";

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
    remark: null,
    news: "",
  };
  readonly #view: LitElement & { store: Store };
  /** The state that `ui` speaks of. */
  #known?: State;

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

  commit(instance: Instance, group?: unknown): void {
    if (instance !== this.state.instance) this.store.edit(instance, { group });
    this.#known = this.state;
    this.set({ remark: null });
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
    const { display, instance } = this.state;
    if (typeof display === "number" && display !== this.#known?.display) {
      this.ui = { ...this.ui, scenario: display };
    }
    this.#catchUpWithInstance();
    const { selected, from, scenario } = this.ui;
    this.ui = {
      ...this.ui,
      selected: selected && positionOf(this.state, selected) ? selected : null,
      from: from !== null && this.state.layout.positions.has(from) ? from : null,
      scenario: Math.min(scenario, instance.scenarios.length - 1),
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
      ...(opened && { filter: "", row: 0, scenario: 0 }),
    };
  }
}
