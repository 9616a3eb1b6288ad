/** Writes one element's work to the tab and to the database as it changes. */
import type { Instance } from "#wasm/model";
import { sameSettings, writeSettings, type Settings } from "../state/settings.ts";
import { problemName, shorten } from "../format.ts";
import { topologyOf } from "../scene/topology.ts";
import { BLANK, type State } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { putSaved, removeSaved } from "./saved-work-db.ts";
import { claimSlot, releaseSlot } from "./slot.ts";
import { MOST_IN_TAB, readTab, storageAllowed, writeTab, type TabEntry } from "./tab.ts";
import { isSlowToWrite, writeEdgesGently, writeWork } from "./work.ts";

/** Changes are written once they have paused for this long, or when the page is hidden. */
const PAUSE_MS = 250;

/** An instance from its opening on, through all its edits. */
interface Piece {
  id: string;
  /** As it was opened. null if it exists nowhere but here. */
  start: Instance | null;
  /** What the database holds under the id. */
  stored?: Instance;
}

/** The element whose work is saved. */
export interface Host {
  element: HTMLElement;
  /** What its page asks for. */
  settings: () => Settings;
}

const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);

export class Saving {
  /** What the host gave. It will give it again, so there is no need to save it. */
  given: Instance | null = null;
  readonly #store: Store;
  readonly #host: Host;
  #source: string | null = null;
  #slot: string | null = null;
  /** By their layouts' origins. */
  #pieces = new WeakMap<object, Piece>();
  #entry: TabEntry | null = null;
  #unsaved: State | null = null;
  #timer?: number;
  #warned = false;

  constructor(store: Store, host: Host) {
    this.#store = store;
    this.#host = host;
  }

  /** Saves until the signal is aborted. */
  watch(signal: AbortSignal): void {
    if (!storageAllowed()) return;
    const unsubscribe = this.#store.subscribe((state, previous) => this.#onChange(state, previous));
    document.addEventListener("visibilitychange", () => this.#save(), { signal });
    addEventListener("pagehide", () => this.#leave(), { signal });
    addEventListener("pageshow", ({ persisted }) => persisted && this.#return(), { signal });
    signal.addEventListener("abort", () => {
      unsubscribe();
      this.#leave();
    });
    if (this.#store.state.instance !== BLANK) this.#return();
  }

  /** The host is about to give an instance. Returns the slot that goes with it. */
  turnTo(source: string | null): string {
    this.#leave();
    this.#source = source;
    this.#slot = claimSlot(this.#host.element, source);
    return this.#slot;
  }

  /** The store now shows what this entry holds. */
  resume(entry: TabEntry): void {
    const { instance, layout } = this.#store.state;
    this.given = null;
    this.#entry = entry;
    // Otherwise the id's writer may still be at work, and the first change here makes a copy.
    if (!entry.left) return;
    this.#pieces.set(layout.origin, { id: entry.id, start: entry.edited ? null : instance });
  }

  /** From here on the ids are free for the next page in this tab to take over. */
  #leave(): void {
    this.#save();
    if (!this.#slot) return;
    if (this.#entry) writeTab(this.#slot, { ...this.#entry, left: true });
    releaseSlot(this.#slot);
    this.#slot = this.#entry = null;
    this.#pieces = new WeakMap();
  }

  #return(): void {
    this.#slot ??= claimSlot(this.#host.element, this.#source);
    this.#unsaved = this.#store.state;
    this.#save();
  }

  #pieceOf({ layout, instance }: State): Piece {
    if (!this.#pieces.has(layout.origin)) {
      this.#pieces.set(layout.origin, { id: newId(), start: instance });
    }
    return this.#pieces.get(layout.origin)!;
  }

  #onChange(state: State, previous: State): void {
    const { instance, layout } = state;
    if (instance === BLANK) return;
    // The site falls back on an example when the host's instance cannot be opened.
    if (previous.instance === BLANK && state.example) this.given = instance;
    const before = this.#pieceOf(previous);
    if (layout.origin !== previous.layout.origin) {
      this.#save();
      // The edit view, too, lays out afresh: on request, and for a table of other vertices.
      const editing = state.view === "edit" && !previous.busy && state.past.length > 0;
      if (editing && !this.#pieces.has(layout.origin)) {
        const same = instance.edges === previous.instance.edges;
        this.#pieces.set(layout.origin, same ? before : { id: newId(), start: null });
      }
    }
    this.#pieceOf(state);
    if (instance === previous.instance && sameSettings(state, previous)) return;
    this.#unsaved = state;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#saveGently(state), PAUSE_MS);
  }

  /** The state counts as unsaved meanwhile, so leaving the page still writes it at once. */
  async #saveGently(state: State): Promise<void> {
    const { instance } = state;
    const written = instance === this.given || instance === this.#pieceOf(state).stored;
    if (written || !isSlowToWrite(instance)) return this.#save();
    const edgesText = await writeEdgesGently(instance);
    if (this.#unsaved === state) this.#save(edgesText);
  }

  #save(edgesText?: Blob): void {
    const [state, slot] = [this.#unsaved, this.#slot];
    this.#unsaved = null;
    clearTimeout(this.#timer);
    if (!state || !slot) return;
    const { instance } = state;
    const piece = this.#pieceOf(state);
    const settings = this.#ownSettings(state);
    // Edges' numbers are saved with their instance, since the host may give another next time.
    if (
      instance === this.given &&
      !settings.picks &&
      !settings.take &&
      !settings.avoid &&
      !state.search
    ) {
      const entry = { id: piece.id, edited: false, left: false, settings, given: true };
      const own = Object.keys(settings).length > 0 ? entry : null;
      if (own || this.#entry || readTab(slot)?.given) writeTab(slot, own);
      this.#entry = own;
      return this.#unstore(piece);
    }

    const edited = instance !== piece.start && topologyOf(instance).ids.length > 0;
    const entry = { id: piece.id, edited, left: false, settings };
    const fits = (whole: TabEntry) => {
      const written = writeTab(slot, whole);
      if (written) this.#entry = whole;
      return written;
    };
    // Only a setting has changed, and a large instance is not written out again for that.
    if (piece.stored === instance && this.#entry?.id === piece.id) {
      if (fits({ ...this.#entry, ...entry })) return;
    }
    const work = writeWork(state, edited, edgesText);
    // Writing to the tab holds up the page, which is worth less for what the user has elsewhere.
    const room = edited ? MOST_IN_TAB : MOST_IN_TAB / 4;
    const inTab = typeof work === "string" && work.length <= room && fits({ ...entry, work });
    if (!inTab && !fits(entry)) this.#warn();
    if (inTab && !edited) return this.#unstore(piece);

    piece.stored = instance;
    const name = shorten(instance.name || problemName(instance), 80);
    const edges = instance.edges.length;
    putSaved({ id: piece.id, slot, name, edges, time: Date.now(), edited }, work).catch(() => {
      piece.stored = undefined;
      if (edited) this.#warn();
    });
  }

  /** Its edits have all been undone. */
  #unstore(piece: Piece): void {
    if (piece.stored) removeSaved(piece.id).catch(() => {});
    piece.stored = undefined;
  }

  /** An empty text stands for the default. */
  #ownSettings(state: State): Record<string, string> {
    const [own, hosts] = [writeSettings(state), writeSettings(this.#host.settings())];
    const changed = Object.keys({ ...own, ...hosts }).filter(
      (name) => name !== "controls" && own[name] !== hosts[name],
    );
    return Object.fromEntries(changed.map((name) => [name, own[name] ?? ""]));
  }

  #warn(): void {
    if (this.#warned) return;
    this.#warned = true;
    const text = "This browser could not save your work. Use Export or Share to keep it.";
    // The store may be in the middle of telling its listeners of a change.
    queueMicrotask(() => this.#store.notify({ kind: "warning", text }));
  }
}
