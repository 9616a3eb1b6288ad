import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import type { PanelContext } from "../ui/panel.ts";
import { define } from "../define.ts";
import { download, fileStem } from "../export/download.ts";
import type { State } from "../state/state.ts";
import { shared } from "../styles/index.ts";
import { checkbox } from "../ui/choices.ts";
import { hostedSite, longLinkAdvice, siteField, snippetRows } from "./fields.ts";
import { savedPage, snippets } from "./snippets.ts";
import type { Choices, Snippets } from "./snippets.ts";

/** Refusals that are the solver's alone: an instance that meets one still opens. */
const OPENS_ANYWAY = ["not-applicable", "no-plan", "infeasible"];

/** Kept from one opening of the dialog to the next. */
let lastChoices: Omit<Choices, "site"> = { toolbar: true };

class SharePanel extends LitElement {
  static override properties = {
    state: { attribute: false },
    choices: { state: true },
    texts: { state: true },
  };
  static override styles = [
    shared,
    css`
      .stack {
        gap: 0.9em;
      }
      .apart {
        padding-top: 0.9em;
        border-top: 1px solid var(--ts-line);
      }
    `,
  ];
  declare state: State;
  declare private choices: Choices;
  /** Undefined until they are made; null if the instance is too large. */
  declare private texts?: Snippets | null;
  declare showHomework: () => void;

  constructor() {
    super();
    this.choices = { ...lastChoices, site: hostedSite() };
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { state, choices } = this;
    const before = changed.get("state") as State | undefined;
    if (
      this.hasUpdated &&
      !changed.has("choices") &&
      (before ?? state).instance === state.instance
    ) {
      return;
    }
    lastChoices = { ...choices, figure: false };
    void snippets(state, choices).then((texts) => {
      if (choices === this.choices && state.instance === this.state.instance) this.texts = texts;
    });
  }

  override render() {
    const { toolbar, figure = false } = this.choices;
    const choose = (change: Partial<Choices>) => (this.choices = { ...this.choices, ...change });
    return html`<div class="stack">
      ${this.texts === null ? nothing : snippetRows(this.texts, "holds the instance and this view")}
      <div role="status">${this.#advice()} ${longLinkAdvice(this.texts?.link ?? "")}</div>
      ${siteField((site) => choose({ site }))}
      <div class="row">
        ${checkbox("The picture alone, as in Figure", figure, () => choose({ figure: !figure }))}
        ${checkbox("Show the toolbar when embedded or saved", toolbar, () => choose({ toolbar: !toolbar }))}
      </div>
      <div class="row apart">
        <span class="muted small">A handout: one file that works with no network.</span>
        <button @click=${this.#save}>Save as page</button>
      </div>
      <div class="row apart">
        <span class="muted small">Questions on this instance, or on exercises.</span>
        <button @click=${this.showHomework}>Set or mark homework</button>
      </div>
    </div>`;
  }

  #advice() {
    const { status, error } = this.state.solution;
    const advice: [boolean, string][] = [
      [
        this.texts === null,
        "This instance is too large for a link. Save it as a page, or export it and name the file in the element's src attribute.",
      ],
      [
        status === "refused" && !OPENS_ANYWAY.includes(error?.code ?? ""),
        `This instance will not open until it is mended. ${error?.message}`,
      ],
    ];
    return advice.map(([applies, text]) =>
      applies ? html`<p class="notice small">${text}</p>` : nothing,
    );
  }

  #save(): void {
    const name = `${fileStem(this.state.instance.name)}.html`;
    download(name, savedPage(this.state, this.choices), "text/html");
  }
}

define("twostage-share", SharePanel);

/** The content of the Share dialog. */
export const sharePanel = ({ store, showHomework }: PanelContext) =>
  html`<twostage-share .state=${store.state} .showHomework=${showHomework}></twostage-share>`;
