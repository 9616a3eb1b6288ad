import { html, nothing } from "lit";
import { define } from "../../define.ts";
import { problemName } from "../../format.ts";
import { displaySwitch } from "../../graph/plan.ts";
import { BLANK, type State } from "../../state/state.ts";
import { storageAllowed } from "../../storage/tab.ts";
import { icon } from "../../styles/icons.ts";
import { problemField } from "../../ui/choices.ts";
import { fold } from "../../ui/fold.ts";
import { pinsNote } from "../../ui/pins-note.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { expectedValue } from "../../ui/value.ts";
import { search, verdict } from "../../ui/search.ts";
import { segmented } from "../../ui/segmented.ts";
import { View } from "../view.ts";
import { layOutAgain, placeVertex, startAfresh } from "./actions.ts";
import { Board } from "./board.ts";
import { Editor } from "./editor.ts";
import { inspector } from "./inspector.ts";
import { missing } from "./missing.ts";
import { placesSection } from "./places.ts";
import { scenarioList } from "./scenarios.ts";
import { editStyles } from "./styles.ts";
import { weightsSection } from "./weights.ts";

const TOOLS: [State["tool"], string][] = [
  ["select", "Select"],
  ["draw", "Draw"],
  ["erase", "Erase"],
];

type Part = State["part"];

const PARTS: [Part, string][] = [
  ["weights", "Weights"],
  ["scenarios", "Scenarios"],
  ["problem", "Problem"],
];

/** A table's text is this much smaller than the page's. */
const TABLE_FONT = 0.93;

const UNSAVED = "This page may not save your work, so a reload loses it. Export or share it first.";

/** The graph to draw on; beside it the value, the scenarios and the table of weights. */
export class EditView extends View {
  static override styles = [View.styles, resultStyles, editStyles];
  readonly #editor: Editor = new Editor(this);
  readonly #board = new Board(this.#editor);

  readonly #resizes = new ResizeObserver(([entry]) => {
    const em = parseFloat(getComputedStyle(this).fontSize) * TABLE_FONT;
    const room = Math.floor((2 * entry!.contentRect.width) / em) / 2;
    if (!room || room === this.#editor.room) return;
    this.#editor.room = room;
    requestAnimationFrame(() => this.requestUpdate());
  });

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override updated(): void {
    const side = this.renderRoot.querySelector(".side");
    if (side) this.#resizes.observe(side);
  }

  protected override willUpdate(): void {
    this.#editor.catchUp();
  }

  override render() {
    const { store, state } = this;
    const editor = this.#editor;
    const fresh = html`<button class="quiet" @click=${() => startAfresh(editor)}>
      New graph
    </button>`;
    if (state.instance === BLANK) {
      return html`<div class="page"><div>${state.busy ? nothing : fresh}</div></div>`;
    }
    return html`<div class="workspace">
      <div class="stage">
        <div class="row head">
          <h2>${state.instance.name || problemName(state.instance)}</h2>
          <span class="small">
            <button class="quiet" @click=${() => layOutAgain(editor)}>Lay out again</button>
            ${fresh}
          </span>
        </div>
        <div class="row apart">${this.#tools()} ${displaySwitch(store, { panels: false })}</div>
        ${this.#board.render()} ${inspector(editor)}
        <p class="visually-hidden" aria-live="polite">${editor.ui.news}</p>
      </div>
      <div class="side">
        <div class="result">
          <div class="headline">${expectedValue(state)}</div>
          ${missing(editor) ?? verdict(state)}
        </div>
        ${pinsNote(store, "This plan keeps to")} ${search(store)}
        ${segmented("What to change", PARTS, state.part, (part) => editor.set({ part }), "segmented tabs")}
        ${this.#part("problem", problemField(store))}
        ${this.#part("problem", placesSection(editor))}
        ${this.#part("scenarios", scenarioList(editor))}
        ${this.#part("weights", weightsSection(editor))} ${this.#part("problem", this.#naming())}
        ${storageAllowed() ? nothing : html`<p class="small muted">${UNSAVED}</p>`}
      </div>
    </div>`;
  }

  #part(part: Part, content: unknown) {
    if (content === nothing) return nothing;
    return html`<div class=${part === this.state.part ? "part" : "part closed"}>${content}</div>`;
  }

  #naming() {
    const fields = () =>
      html`<div class="stack">
        ${this.#about("name", "Name")} ${this.#about("description", "Description")}
      </div>`;
    return fold(this.store, "naming", "Name and description", fields);
  }

  #tools() {
    const editor = this.#editor;
    return html`<div class="row">
      ${segmented("Tool", TOOLS, this.state.tool, (tool) => editor.set({ tool, selected: null, from: null }))}
      <button class="small" @click=${() => placeVertex(editor)}>${icon("plus")} Add vertex</button>
    </div>`;
  }

  #about(key: "name" | "description", label: string) {
    const { instance } = this.state;
    const value = instance[key] ?? "";
    const read = (text: string) =>
      text.trim() === value ? instance : { ...instance, [key]: text.trim() || undefined };
    return html`<label class="field">
      <span>${label}</span>
      ${this.#editor.typing.input({ key, place: key, label, value, read })}
    </label>`;
  }
}

define("twostage-edit-view", EditView);
