import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import type { PanelContext } from "../ui/panel.ts";
import { define } from "../define.ts";
import { download, fileStem } from "../export/download.ts";
import { formatNumber } from "../format.ts";
import type { State } from "../state/state.ts";
import { shared } from "../styles/index.ts";
import { KNOWN_SITE, SAMPLE_SITE, savedPage, snippets } from "./snippets.ts";
import type { Choices, Snippets } from "./snippets.ts";

/** Mail programs and course systems cut links at about this many characters. */
const LONG_LINK = 8000;

const ROWS: [keyof Snippets, label: string, use: string][] = [
  ["link", "Link", "holds the instance and this view"],
  ["iframe", "Iframe", "for Canvas, Moodle and other editors that remove scripts"],
  ["script", "Script tag", "for a page whose HTML you write"],
];

/** Refusals that are the solver's alone: an instance that meets one still opens. */
const OPENS_ANYWAY = ["not-applicable", "no-plan", "infeasible"];

/** Kept from one opening of the dialog to the next. */
let lastChoices: Choices = { site: KNOWN_SITE, toolbar: true };

class SharePanel extends LitElement {
  static override properties = {
    state: { attribute: false },
    choices: { state: true },
    texts: { state: true },
    copied: { state: true },
  };
  static override styles = [
    shared,
    css`
      .stack {
        gap: 0.9em;
      }
      .line {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto;
        align-items: center;
        gap: 0.2em 0.5em;
      }
      .line > label {
        grid-column: 1 / -1;
      }
      .line > button {
        min-width: 5.5em;
      }
      textarea {
        height: 2.8em;
        overflow: hidden;
        background: var(--ts-panel);
        font: 0.82em/2.1 monospace;
        white-space: pre;
        resize: none;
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
  declare private copied?: { name: keyof Snippets; done: boolean };

  constructor() {
    super();
    this.choices = lastChoices;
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
    lastChoices = choices;
    this.copied = undefined;
    void snippets(state, choices).then((texts) => {
      if (choices === this.choices && state.instance === this.state.instance) this.texts = texts;
    });
  }

  override render() {
    const { site, toolbar } = this.choices;
    const choose = (change: Partial<Choices>) => (this.choices = { ...this.choices, ...change });
    type Input = { target: HTMLInputElement };
    return html`<div class="stack">
      ${this.texts === null ? nothing : ROWS.map((row) => this.#row(...row))}
      <div role="status">${this.#advice()}</div>
      <label class="field">
        <span>Where the twostage site is hosted</span>
        <input
          inputmode="url"
          spellcheck="false"
          placeholder=${SAMPLE_SITE}
          .value=${site}
          @input=${({ target }: Input) => choose({ site: target.value })}
        />
      </label>
      <label class="check">
        <input
          type="checkbox"
          .checked=${toolbar}
          @change=${({ target }: Input) => choose({ toolbar: target.checked })}
        />
        Show the toolbar when embedded or saved
      </label>
      <div class="row apart">
        <span class="muted small">A handout: one file that works with no network.</span>
        <button @click=${this.#save}>Save as page</button>
      </div>
    </div>`;
  }

  #row(name: keyof Snippets, label: string, use: string) {
    const copied = this.copied?.name === name && this.copied.done;
    return html`<div class="line">
      <label for=${name}><b>${label}</b> <span class="muted small">${use}</span></label>
      <textarea
        id=${name}
        readonly
        .value=${this.texts?.[name] ?? ""}
        @focus=${({ target }: { target: HTMLTextAreaElement }) => target.select()}
      ></textarea>
      <button
        class=${name === "link" ? "primary" : ""}
        aria-label="${copied ? "Copied" : "Copy"} the ${label.toLowerCase()}"
        ?disabled=${!this.texts}
        @click=${() => this.#copy(name)}
      >
        ${copied ? "Copied" : "Copy"}
      </button>
    </div>`;
  }

  #advice() {
    const link = this.texts?.link ?? "";
    const { status, error } = this.state.solution;
    const advice: [boolean, string][] = [
      [this.copied?.done === false, "This page may not copy for you. Press Ctrl+C or ⌘C now."],
      [
        this.texts === null,
        "This instance is too large for a link. Save it as a page, or export it and name the file in the element's src attribute.",
      ],
      [
        status === "refused" && !OPENS_ANYWAY.includes(error?.code ?? ""),
        `This instance will not open until it is mended. ${error?.message}`,
      ],
      [
        link.length > LONG_LINK,
        `The link has ${formatNumber(link.length)} characters. Some mail programs and course systems cut one so long.`,
      ],
      [
        Boolean(this.texts) && !this.choices.site.trim(),
        "Links and iframes need a hosted copy of the site. Give its address below.",
      ],
      [
        /^(file:|https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/.test(this.choices.site),
        "This address works only on your computer. For others, give a public one below.",
      ],
    ];
    return advice.map(([applies, text]) =>
      applies ? html`<p class="notice small">${text}</p>` : nothing,
    );
  }

  async #copy(name: keyof Snippets): Promise<void> {
    const field = this.renderRoot.querySelector<HTMLTextAreaElement>(`#${name}`)!;
    try {
      await navigator.clipboard.writeText(field.value);
      this.copied = { name, done: true };
    } catch {
      // Plain HTTP and most frames have no clipboard interface, but allow the older command.
      field.focus();
      this.copied = { name, done: document.execCommand("copy") };
    }
  }

  #save(): void {
    const name = `${fileStem(this.state.instance.name)}.html`;
    download(name, savedPage(this.state, this.choices), "text/html");
  }
}

define("twostage-share", SharePanel);

/** The content of the Share dialog. */
export const sharePanel = ({ store }: PanelContext) =>
  html`<twostage-share .state=${store.state}></twostage-share>`;
