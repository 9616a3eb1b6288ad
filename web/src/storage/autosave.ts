import { readSettings } from "../state/settings.ts";
import type { Source } from "../state/opening.ts";
import { BLANK, type Notice } from "../state/state.ts";
import type { OpenOptions, Store } from "../state/store.ts";
import { Saving, type Host } from "./saving.ts";
import { listSaved, markDeclined, readSaved, savedAt } from "./saved-work-db.ts";
import { readTab, storageAllowed, writeTab, type TabEntry } from "./tab.ts";
import { openWork } from "./work.ts";

/** As opposed to following a link, which asks for what the link names. */
function cameBack(): boolean {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return visit?.type === "reload" || visit?.type === "back_forward";
}

const settingsIn = ({ settings }: TabEntry) =>
  readSettings(Object.keys(settings), (name) => settings[name]).settings;

/** Keeps an element's work, and chooses between it and the instance that the host gives. */
export class Autosave {
  readonly #store: Store;
  readonly #element: HTMLElement;
  readonly #saving: Saving;
  #watched?: AbortSignal;
  /** Counts calls of `open`, so that an overtaken one can tell. */
  #turns = 0;

  constructor(store: Store, host: Host) {
    this.#store = store;
    this.#element = host.element;
    this.#saving = new Saving(store, host);
  }

  /** Saves every change until the signal is aborted. */
  watch(signal: AbortSignal): void {
    if (signal === this.#watched) return;
    this.#watched = signal;
    this.#saving.watch(signal);
  }

  /** Opens what the element showed before a reload, or else the source. Resolves as `source.open`. */
  async open(source: Source, options: OpenOptions): Promise<boolean> {
    const store = this.#store;
    if (!storageAllowed()) return source.open(store, options);
    const turn = ++this.#turns;
    const slot = this.#saving.turnTo(source.identity);
    // A script that gives an instance, or changes it later, expects just that one.
    const entry = source.identity !== null && store.state.instance === BLANK && readTab(slot);
    let faults: Notice[] = [];
    const resumed = entry && (entry.edited || cameBack());
    if (entry && !resumed) writeTab(slot, null);
    else if (resumed && entry.given) options = { ...options, ...settingsIn(entry) };
    else if (resumed) {
      if (await this.#restore(entry, source, options)) return true;
      faults = store.state.notices.filter(({ kind }) => kind === "error");
      const overtaken = turn !== this.#turns || store.state.instance !== BLANK;
      if (overtaken || !faults.length) return false;
    }
    if (!(await this.#openGiven(source, options))) return false;
    if (faults.length) faults.forEach((fault) => store.notify(fault));
    else void this.#offer(slot);
    return true;
  }

  async #openGiven(source: Source, options: OpenOptions): Promise<boolean> {
    const opened = await source.open(this.#store, options);
    if (opened) this.#saving.given = this.#store.state.instance;
    return opened;
  }

  async #restore(entry: TabEntry, source: Source, options: OpenOptions): Promise<boolean> {
    const { id, work, edited } = entry;
    const startOver = () => {
      markDeclined(id).catch(() => {});
      void this.#openGiven(source, options);
    };
    const notice: Notice = {
      kind: "info",
      text: "Your work is back as you left it.",
      action: { label: "Start over", run: startOver },
    };
    // Our own site opens on no instance that anyone needs a way back to.
    const silent = !edited && this.#element.dataset.page === "site" && !location.hash;
    const settings = { ...options, ...settingsIn(entry), notices: silent ? [] : [notice] };
    const opened = await openWork(this.#store, async () => work ?? readSaved(id), settings);
    if (opened) this.#saving.resume(entry);
    return opened;
  }

  /** The last work that was done in this element, in whichever tab. */
  async #offer(slot: string): Promise<void> {
    const store = this.#store;
    const { instance } = store.state;
    const last = (await listSaved()).find((about) => about.slot === slot && about.edited);
    if (!last || last.declined || store.state.instance !== instance) return;
    const notice: Notice = {
      kind: "info",
      text: `You edited “${last.name}” here on ${savedAt(last)}.`,
      action: { label: "Continue", run: () => void openWork(store, () => readSaved(last.id)) },
    };
    store.notify(notice);
    const unsubscribe = store.subscribe(({ notices, layout }, previous) => {
      if (notices.includes(notice)) return;
      unsubscribe();
      if (layout.origin === previous.layout.origin) markDeclined(last.id).catch(() => {});
    });
  }
}
