/** Keeps a widget's traits and its store the same, whichever of them changes. */
import type { Instance, Result } from "#wasm/model";
import { reportFaults, withdrawFaults } from "../element/faults.ts";
import { planJson } from "../export/plan.ts";
import { readSettings } from "../state/settings.ts";
import { BLANK } from "../state/state.ts";
import { Store } from "../state/store.ts";
import { differences, faultsIn, textsOf, updated, type Texts } from "./settings.ts";
import { sourceFor } from "./source.ts";

type Trait = "instance" | "result" | "settings";

/** The part of anywidget's model that is used. */
export interface Model {
  get(trait: Trait): unknown;
  set(trait: Trait, value: unknown): void;
  save_changes(): void;
  on(event: `change:${Trait}`, listener: () => void): void;
  off(event: `change:${Trait}`, listener: () => void): void;
}

/** Changes are gathered for this long, so that a drag is not a message for each frame. */
const GATHER_MS = 40;

/** Jupyter's server drops the connection at a message over 10 MiB, and one may hold two traits. */
const MOST_BYTES = 5_000_000;

export class Link {
  readonly store = new Store();
  readonly #model: Model;
  readonly #stay = new AbortController();
  #displays = 0;
  #pushDue = false;

  /** `settings` as it was last read or written. */
  #texts: Texts = {};
  /** Those that Python set, and not the reader. They hold for whatever instance Python gives. */
  readonly #pythons = new Set<string>();
  /** Whether Python has assigned `instance` since it was last read. */
  #assigned = true;
  #opening?: Promise<void>;
  /** What stayed open because Python's instance was refused. Its plan is not that one's. */
  #leftOver?: Instance;
  /** The parts of the state that Python has been told of. */
  #told: { instance?: Instance; result?: Result | null } = {};
  /** The JSON that was last sent, by which its echo is known. */
  readonly #sent = new Map<Trait, string>();

  constructor(model: Model) {
    this.#model = model;
    this.#listen("instance", () => (this.#assigned = true));
    // Python may clear the result with an assignment that changes nothing.
    this.#listen("result", () => (this.#told.result = undefined));
    this.#listen("settings");
    const themes = new MutationObserver(() => this.#displays > 0 && this.#pullSoon());
    themes.observe(document.body, { attributes: true });
    this.#stay.signal.addEventListener("abort", () => themes.disconnect());
    this.store.subscribe(() => this.#pushSoon());
    // A reload brings back every widget that the kernel ever made. Those with a result can wait.
    if (model.get("result") == null) this.#pullSoon();
  }

  /** A display begins. */
  enter(): void {
    this.#displays++;
    this.#pullSoon();
  }

  /** With the last display the workers end. The next display or change takes the work up again. */
  leave(): void {
    this.#displays--;
    void Promise.resolve(this.#opening).then(() => {
      if (this.#displays === 0 && !this.#opening) this.store.release();
    });
  }

  close(): void {
    this.#stay.abort();
    this.store.release();
  }

  #listen(trait: Trait, onChange?: () => unknown): void {
    const listener = () => {
      if (JSON.stringify(this.#model.get(trait)) === this.#sent.get(trait)) return;
      this.#sent.delete(trait);
      onChange?.();
      this.#pullSoon();
    };
    this.#model.on(`change:${trait}`, listener);
    this.#stay.signal.addEventListener("abort", () => this.#model.off(`change:${trait}`, listener));
  }

  /** The model tells of traits one by one, even if they changed together. */
  #pullSoon(): void {
    queueMicrotask(() => this.#stay.signal.aborted || this.#pull());
  }

  #pull(): void {
    const texts = textsOf(this.#model.get("settings"));
    const fresh = differences(this.#texts, texts);
    const open = sourceFor(this.#model.get("instance"), this.#assigned, texts, fresh);
    this.#texts = texts;
    this.#assigned = false;

    const changed = Object.keys(fresh);
    for (const name of changed) this.#pythons.add(name);
    if (changed.length > 0) this.#apply(changed);
    this.store.start();
    this.#pushSoon();
    if (!open) return;
    const opening = open(this.store, {}).then((opened) => {
      if (opening !== this.#opening) return;
      this.#opening = undefined;
      this.#leftOver = opened ? undefined : this.store.state.instance;
      this.#apply([...this.#pythons].filter((name) => this.#texts[name]));
    });
    this.#opening = opening;
  }

  #apply(attributes: string[]): void {
    this.store.update(readSettings(attributes, (name) => this.#texts[name]).settings);
    withdrawFaults(this.store);
    reportFaults(this.store, faultsIn(this.#texts));
  }

  #pushSoon(): void {
    if (this.#pushDue) return;
    this.#pushDue = true;
    setTimeout(() => {
      this.#pushDue = false;
      if (!this.#stay.signal.aborted) this.#push();
    }, GATHER_MS);
  }

  #push(): void {
    const { state } = this.store;
    const { instance, algorithm } = state;
    const stands = !this.#opening && instance !== BLANK && instance !== this.#leftOver;
    const result = stands ? state.solution.result : null;
    const changed = stands && instance !== this.#told.instance;

    if (changed) this.#send("instance", JSON.stringify(instance));
    if (changed || result !== this.#told.result) {
      const sent = result && this.#send("result", planJson(instance, result, { algorithm }));
      if (!sent) this.#send("result", "null");
    }
    this.#told = { instance: stands ? instance : undefined, result };

    const settings = !this.#opening && updated(this.#model.get("settings"), state, stands);
    if (settings) {
      const texts = textsOf(settings);
      for (const name in differences(this.#texts, texts)) this.#pythons.delete(name);
      this.#texts = texts;
      this.#send("settings", JSON.stringify(settings));
    }
    this.#model.save_changes();
  }

  /** Returns whether it was small enough. */
  #send(trait: Trait, json: string): boolean {
    if (new Blob([json]).size > MOST_BYTES) {
      const text = `The ${trait} is too large to send to Python. Use Export > Download to keep it.`;
      this.store.notify({ kind: "warning", text });
      return false;
    }
    const value: unknown = JSON.parse(json);
    this.#sent.set(trait, JSON.stringify(value));
    this.#model.set(trait, value);
    return true;
  }
}
