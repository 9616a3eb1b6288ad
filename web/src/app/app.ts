import { html, nothing, type PropertyValues } from "lit";
import { define } from "../define.ts";
import { exportPanel } from "../export/index.ts";
import { galleryPanel } from "../gallery/index.ts";
import { homeworkPanel } from "../homework/panel.ts";
import { sharePanel } from "../share/panel.ts";
import { StoreElement } from "../state/element.ts";
import { PASTED, type Pending } from "../state/reading.ts";
import type { ViewName } from "../state/state.ts";
import { noteVisit } from "../storage/visits.ts";
import { shared } from "../styles/index.ts";
import { iconButton } from "../styles/icons.ts";
import { tokens } from "../styles/tokens.ts";
import { createView, VIEWS } from "./views.ts";
import type { View } from "../views/view.ts";
import { appStyles } from "./app-styles.ts";
import "../ui/dialog.ts";
import type { Dialog } from "../ui/dialog.ts";
import { generatePanel } from "./generate.ts";
import { guidePanel } from "./guide.ts";
import { containKeys, handleUndoKeys, inDialog, inTextField } from "./keys.ts";
import { notices } from "./notices.ts";
import type { PanelContext } from "../ui/panel.ts";
import { pastePanel } from "./paste.ts";
import { previewPanel } from "./preview/index.ts";
import { openBrought, openFile, readingOf } from "./preview/reading.ts";
import { toolbar, type PanelName } from "./toolbar.ts";
import { isNewcomer, isUntouched } from "./welcome.ts";

const PANELS: Record<PanelName, [heading: string, content: (context: PanelContext) => unknown]> = {
  paste: ["Paste cells", pastePanel],
  examples: ["Examples", galleryPanel],
  generate: ["Generate an instance", generatePanel],
  export: ["Download", exportPanel],
  share: ["Share", sharePanel],
  homework: ["Homework", homeworkPanel],
  guide: ["Decide now, or later?", guidePanel],
};

const DRAGS = ["dragover", "dragleave", "drop"] as const;

/**
 * `<twostage-app .store>`: the toolbar, the notices and one view. It fills its parent's height,
 * or takes the height it needs. A child with slot="brand" stands at the start of the toolbar.
 */
export class App extends StoreElement {
  static override properties = {
    ownsPage: { type: Boolean, attribute: "owns-page" },
    home: { type: Boolean },
    welcoming: { state: true },
    panel: { state: true },
    dropping: { state: true },
  };
  static override styles = [tokens, shared, appStyles];
  /** The page is ours: a paste, a drop or an undo anywhere in it counts, and it takes our theme. */
  declare ownsPage: boolean;
  /** The page brings no instance of its own, so a newcomer may need a way in. */
  declare home: boolean;
  declare private welcoming?: boolean;
  /** The open dialog: one of the toolbar's, or the preview of a file. */
  declare private panel?: PanelName | Pending;
  declare private dropping?: boolean;

  #views = new Map<ViewName, View>();
  /** Where the figure view's one button leads. */
  #lastView: ViewName = "solve";
  #stay?: AbortController;

  constructor() {
    super();
    this.addEventListener("show-preview", (event) => {
      event.stopPropagation();
      this.#preview((event as CustomEvent<Pending>).detail);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.ownsPage) return;
    this.#stay = new AbortController();
    const { signal } = this.#stay;
    const outside = <T extends keyof DocumentEventMap>(
      type: T,
      handle: (event: DocumentEventMap[T]) => void,
    ) => {
      const listener = (event: DocumentEventMap[T]) => {
        if (!event.composedPath().includes(this)) handle(event);
      };
      document.addEventListener(type, listener, { signal });
    };
    outside("keydown", (event) => this.#onKey(event));
    outside("paste", (event) => this.#onPaste(event));
    for (const type of DRAGS) outside(type, (event) => this.#onDrag(event));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stay?.abort();
  }

  get #view(): View {
    const name = this.state.view;
    if (!this.#views.has(name)) this.#views.set(name, createView(name, this.store));
    return this.#views.get(name)!;
  }

  #find<T extends HTMLElement>(selector: string): T | null {
    return this.renderRoot.querySelector<T>(selector);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("store")) this.#views.clear();
    this.welcoming ??= this.home && this.state.controls.has("intro") && isNewcomer();
    if (!isUntouched(this.state)) this.#endWelcome();
    if (this.state.view !== "figure") this.#lastView = this.state.view;
    this.setAttribute("theme", this.state.theme);
    if (this.ownsPage) {
      const { theme } = this.state;
      document.documentElement.style.colorScheme = theme === "auto" ? "" : theme;
    }
  }

  override render() {
    const { view, controls } = this.state;
    const tabbed = view !== "figure" && controls.has("views");
    return html`<div
      class="shell ${this.welcoming ? "welcoming" : ""}"
      tabindex="-1"
      @keydown=${(event: KeyboardEvent) => {
        this.#onKey(event);
        containKeys(event);
      }}
      @keyup=${containKeys}
      @keypress=${containKeys}
      @paste=${this.#onPaste}
      @dragover=${this.#onDrag}
      @dragleave=${this.#onDrag}
      @drop=${this.#onDrag}
    >
      ${view === "figure" ? this.#wayBack() : this.#toolbar()} ${notices(this.store)}
      ${this.welcoming ? this.#welcome() : nothing}
      <div
        class="view"
        id="view"
        @pointerdown=${this.welcoming ? noteVisit : nothing}
        role=${tabbed ? "tabpanel" : "group"}
        aria-label="${VIEWS[view].title} view"
      >
        ${this.#view}
      </div>
      ${
        controls.has("open")
          ? html`<input type="file" hidden aria-label="Instance file" @change=${this.#onFile} />`
          : nothing
      }
      ${this.dropping ? html`<div class="drop">Drop a file to open it${this.#view.takeFiles ? ", or several to study them" : ""}</div>` : nothing}
      ${this.panel ? this.#dialog(this.panel) : nothing}
    </div>`;
  }

  #toolbar() {
    const reading = readingOf(this.store);
    return toolbar(
      this.store,
      {
        showView: (view) => void this.#showView(view),
        showPanel: (panel) => (this.panel = panel),
        pickFile: () => this.#find("input[type=file]")?.click(),
        changeReading: reading && (() => this.#preview(reading)),
      },
      this.ownsPage,
    );
  }

  #welcome() {
    return html`<twostage-welcome
      @show-guide=${() => (this.panel = "guide")}
      @follow-link=${noteVisit}
      @leave=${() => void this.#showView("solve")}
    ></twostage-welcome>`;
  }

  #endWelcome(): void {
    if (this.welcoming) noteVisit();
    this.welcoming = false;
  }

  #wayBack() {
    if (!this.state.controls.has("views")) return nothing;
    const back = () => void this.#showView(this.#lastView);
    return html`<div class="leave">${iconButton("menu", "Show the controls", back)}</div>`;
  }

  /** Entering or leaving the figure view removes the button that had the focus. */
  async #showView(view: ViewName): Promise<void> {
    this.#endWelcome();
    this.store.showView(view);
    await this.updateComplete;
    const next = view === "figure" ? ".shell" : "[role=tab][aria-selected=true]";
    this.#find(next)?.focus({ preventScroll: true });
  }

  #dialog(panel: PanelName | Pending) {
    const [heading, content] =
      typeof panel === "string"
        ? PANELS[panel]
        : ["Check the reading", (context: PanelContext) => previewPanel(panel, context)];
    const context: PanelContext = {
      store: this.store,
      shown: () => this.#view.shown(),
      view: this.#view,
      showHomework: () => (this.panel = "homework"),
      close: () => {
        this.#find<Dialog>("twostage-dialog")?.close();
        this.#endWelcome();
        if (panel !== "export" && panel !== "share") this.#reveal();
      },
    };
    return html`<twostage-dialog
      heading=${heading}
      ?wide=${panel === "examples" || typeof panel !== "string"}
      @close=${() => (this.panel = undefined)}
    >
      ${content(context)}
    </twostage-dialog>`;
  }

  readonly #preview = (pending: Pending): void => {
    this.panel = pending;
  };

  /** The lab does not show the instance, so a person who opens one there is taken to it. */
  #reveal(): void {
    if (this.state.view === "lab") this.store.update({ view: "solve" });
  }

  /** A person who turns to the lab while it is being opened stays there. */
  async #revealAfter(opening: Promise<boolean>): Promise<void> {
    const { view } = this.state;
    if ((await opening) && view === "lab") this.#reveal();
  }

  #open(file: File): void {
    void this.#revealAfter(openFile(this.store, file, this.#preview));
  }

  #onKey(event: KeyboardEvent): void {
    if (this.panel || inDialog(event)) return;
    const { view, controls } = this.state;
    if (controls.has("history")) handleUndoKeys(this.store, event);
    if (event.key === "Escape" && view === "figure" && controls.has("views")) {
      event.preventDefault();
      void this.#showView(this.#lastView);
    }
  }

  #onFile({ target }: { target: HTMLInputElement }): void {
    const [file] = target.files ?? [];
    if (file) this.#open(file);
    // Choosing the same file again, perhaps mended, must open it again.
    target.value = "";
  }

  #onDrag(event: DragEvent): void {
    if (!this.state.controls.has("open") || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.dropping = event.type === "dragover";
    const files = event.type === "drop" ? [...event.dataTransfer.files] : [];
    if (files.length > 1 && this.#view.takeFiles) this.#view.takeFiles(files);
    else if (files[0]) this.#open(files[0]);
  }

  #onPaste(event: ClipboardEvent): void {
    if (event.defaultPrevented || inTextField(event) || this.panel) return;
    if (!this.state.controls.has("open") || !event.clipboardData) return;
    // A spreadsheet puts a picture of the cells on the clipboard too, so text comes first.
    const text = event.clipboardData.getData("text/plain");
    const [file] = event.clipboardData.files;
    const bring = () => ({ name: PASTED, data: text });
    if (text.trim()) void this.#revealAfter(openBrought(this.store, PASTED, bring, this.#preview));
    else if (file) this.#open(file);
    else return;
    event.preventDefault();
  }
}

define("twostage-app", App);
