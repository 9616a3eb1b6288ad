import { LitElement } from "lit";
import { compileEngine } from "#wasm/engine";
import type { Instance, Result } from "#wasm/model";
import "../app/app.ts";
import { define } from "../define.ts";
import { OPENING_EXAMPLE, openExample } from "../gallery/index.ts";
import { MAIN_THREAD_TIME_LIMIT, runsOnMainThread } from "../solver/client.ts";
import { INSTANCE_ATTRIBUTES, readSettings, SETTING_ATTRIBUTES } from "../state/settings.ts";
import { BLANK, type Settings, type State } from "../state/state.ts";
import { Store } from "../state/store.ts";
import { Autosave } from "../storage/autosave.ts";
import { attributeOf } from "./address.ts";
import { reportFaults } from "./faults.ts";
import { frame, frameStyles, type Phase } from "./frame.ts";
import { assignedSource, declaredSource, SOURCE_ATTRIBUTES } from "./source.ts";

/** The attributes that are properties too. */
const REFLECTED = ["example", "src", "algorithm", "view", "theme"];

/** Opening resets these, but the host's choice holds for whatever instance the host gives. */
const HOST_KEEPS = [
  "algorithm",
  "ui-chosen",
  "scenario",
  "tail",
  "risk-weight",
  ...INSTANCE_ATTRIBUTES,
];

/**
 * `<twostage-playground>`: the public element.
 *
 * `data-page` is internal. It marks the one element of our own pages ("site", "bare" or "file"),
 * which starts at once and takes its attributes from the page's address first. `data-scorm` marks
 * that of a SCORM package.
 */
export class Playground extends LitElement {
  static override styles = frameStyles;

  static override get observedAttributes(): string[] {
    const own = [...SOURCE_ATTRIBUTES, ...SETTING_ATTRIBUTES, "height", "homework"];
    return [...super.observedAttributes, ...own];
  }

  readonly #store: Store;
  /** Whether the store is another's, who opens, sets, keeps and ends all that is in it. */
  readonly #borrowed: boolean;
  readonly #autosave: Autosave;
  #phase: Phase = "waiting";
  /** Lasts while the element is in a document. */
  #stay?: AbortController;
  /** Whether the instance that the host asked for is still to be opened. */
  #due = true;
  /** What the host assigned to `instance`, until it has been read. */
  #assigned: Instance | null = null;
  /** Counts requests to open, so that an overtaken one can tell. */
  #loads = 0;
  /** Whether `style.height` is ours. */
  #sized = false;

  /** The argument is internal. With it the element only shows that store, as a notebook needs. */
  constructor(store?: Store) {
    super();
    this.#store = store ?? new Store();
    this.#borrowed = store !== undefined;
    this.#autosave = new Autosave(this.#store, { element: this, settings: () => this.#settings() });
    if (store) [this.#phase, this.#due] = ["running", false];
    this.#store.subscribe((state, previous) => this.#announce(state, previous));
  }

  get instance(): Instance | null {
    const { instance } = this.#store.state;
    return this.#assigned ?? (instance === BLANK ? null : instance);
  }

  set instance(instance: Instance | null) {
    this.#assigned = instance ?? null;
    this.#reload();
    // A script that assigns an instance waits for `solved`, whether the element shows or not.
    if (instance && this.#stay) void this.#start();
  }

  get result(): Result | null {
    return this.#due ? null : this.#store.state.solution.result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#adoptEarlyProperties();
    if (this.#stay || this.#borrowed) return;
    this.#stay = new AbortController();
    const { signal } = this.#stay;
    this.#applyHeight();
    if (this.dataset.page) addEventListener("hashchange", () => this.#followLink(), { signal });
    if (this.dataset.page || this.#assigned || this.#phase === "running") return void this.#start();

    const watcher = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        watcher.disconnect();
        void this.#start();
      },
      { rootMargin: "200px" },
    );
    watcher.observe(this);
    signal.addEventListener("abort", () => watcher.disconnect());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back by then, and goes on undisturbed.
    queueMicrotask(() => {
      if (this.isConnected || this.#borrowed) return;
      this.#stay?.abort();
      this.#stay = undefined;
      this.#loads++;
      this.#store.release();
    });
  }

  override attributeChangedCallback(name: string): void {
    if (name === "height") return this.#applyHeight();
    if (this.#borrowed) return this.requestUpdate();
    if (SOURCE_ATTRIBUTES.includes(name) || name === "homework") {
      this.#assigned = null;
      return this.#reload();
    }
    if (this.#phase !== "running") return;
    const { settings, faults } = readSettings([name], this.#textOf);
    this.#store.update(settings);
    reportFaults(this.#store, faults);
  }

  override render() {
    const branded = ["site", "file"].includes(this.dataset.page ?? "");
    const homework = this.#textOf("homework");
    const home = branded && !homework && !this.querySelector("script");
    const scorm = this.dataset.scorm !== undefined;
    return frame(this.#phase, this.#store, { branded, home, homework, scorm });
  }

  /** A property that was set before this script ran hides the accessor of its name. */
  #adoptEarlyProperties(): void {
    for (const name of [...REFLECTED, "instance"]) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  readonly #textOf = (name: string) => attributeOf(this, name);

  #applyHeight(): void {
    const height = this.#textOf("height")?.trim();
    if (height) this.style.height = /^[\d.]+$/.test(height) ? `${height}px` : height;
    else if (this.#sized) this.style.removeProperty("height");
    this.#sized = Boolean(height);
  }

  async #start(): Promise<void> {
    const stay = this.#stay;
    try {
      await Promise.all([compileEngine(), documentParsed()]);
    } catch (error) {
      this.#phase = error as Error;
      return this.requestUpdate();
    }
    if (stay !== this.#stay) return;
    if (this.#phase !== "running") this.#store.update(this.#settings());
    this.#phase = "running";
    this.requestUpdate();
    this.#store.start();
    if (stay) this.#autosave.watch(stay.signal);
    if (this.#due) this.#reload();
  }

  #settings(): Settings {
    return readSettings(SETTING_ATTRIBUTES, this.#textOf).settings as Settings;
  }

  #followLink(): void {
    this.#applyHeight();
    this.#store.update(this.#settings());
    this.#reload();
  }

  /** Opens the instance that the host asks for, once for all changes made together. */
  #reload(): void {
    this.#due = true;
    const load = ++this.#loads;
    queueMicrotask(() => {
      if (load === this.#loads && this.#stay && this.#phase === "running") void this.#load(load);
    });
  }

  async #load(load: number): Promise<void> {
    const store = this.#store;
    this.requestUpdate();
    // A homework opens its own instance, and only after the hand-in.
    if (this.#textOf("homework")) return void (this.#due = false);
    const kept = HOST_KEEPS.filter((name) => this.#textOf(name));
    const assigned = this.#assigned;
    const source = assigned
      ? assignedSource(() => ({ data: JSON.stringify(assigned) }))
      : declaredSource(this);
    const opened = await this.#autosave.open(source, readSettings(kept, this.#textOf).settings);
    if (load !== this.#loads) return;
    this.#due = false;
    this.#assigned = null;

    const { instance, busy, notices } = store.state;
    if (!opened && instance === BLANK && !busy && this.dataset.page === "site") {
      await openExample(store, OPENING_EXAMPLE, { notices: [...notices] });
    }
    reportFaults(store, readSettings(SETTING_ATTRIBUTES, this.#textOf).faults);
  }

  #announce({ solution: { result }, algorithm }: State, previous: State): void {
    if (!result || result === previous.solution.result) return;
    this.dispatchEvent(
      new CustomEvent("solved", { detail: result, bubbles: true, composed: true }),
    );
    if (runsOnMainThread() && algorithm === "exact" && result.status !== "optimal") {
      this.#store.notify({
        kind: "info",
        text: `This page allows no background work, so a search stops after ${MAIN_THREAD_TIME_LIMIT} s.`,
      });
    }
  }
}

for (const name of REFLECTED) {
  Object.defineProperty(Playground.prototype, name, {
    get(this: Playground) {
      return this.getAttribute(name);
    },
    set(this: Playground, value: string | null | undefined) {
      if (value == null) this.removeAttribute(name);
      else this.setAttribute(name, value);
    },
  });
}

/** Until then an element's JSON child may have arrived only in part. */
function documentParsed(): Promise<unknown> | undefined {
  if (document.readyState !== "loading") return;
  return new Promise((done) => document.addEventListener("readystatechange", done, { once: true }));
}

define("twostage-playground", Playground);
