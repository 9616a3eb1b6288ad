import { css, html, LitElement, type TemplateResult } from "lit";
import type { PanelContext } from "../ui/panel.ts";
import { define } from "../define.ts";
import type { OpenOptions, Store } from "../state/store.ts";
import "../storage/list.ts";
import { readSaved } from "../storage/saved-work-db.ts";
import { openWork } from "../storage/work.ts";
import { shared } from "../styles/index.ts";
import { paperInFull } from "../ui/paper.ts";
import type { Example } from "./example.ts";
import { EXAMPLES, GROUPS } from "./examples.ts";
import { openExample } from "./open.ts";
import { thumbnail } from "./thumbnail.ts";

const thumbnails = new Map<string, TemplateResult>();

class Gallery extends LitElement {
  static override properties = { context: { attribute: false } };
  static override styles = [
    shared,
    css`
      :host {
        container-type: inline-size;
        display: grid;
        gap: 0.5em;
      }
      .cards {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(10em, 1fr));
        gap: 0.6em;
        margin-bottom: 0.4em;
      }
      .cards button {
        display: grid;
        grid-template: auto auto 1fr / minmax(0, 1fr);
        align-items: start;
        gap: 0.2em;
        padding: 0.3em 0.6em 0.6em;
        border-color: var(--ts-line);
        font-weight: 400;
        text-align: left;
      }
      .cards button:is(:hover, [aria-current="true"]) {
        border-color: var(--ts-accent);
      }
      .picture {
        aspect-ratio: 9 / 5;
      }
      svg {
        display: block;
      }
      strong {
        font-size: 0.93em;
        font-weight: 600;
      }
      .summary {
        font-size: 0.82em;
      }
      @container (width < 480px) {
        .cards {
          grid-template-columns: 1fr;
        }
        .cards button {
          grid-template: auto 1fr / 7em minmax(0, 1fr);
          column-gap: 0.6em;
          padding-top: 0.6em;
        }
        .picture {
          grid-row: span 2;
        }
      }
    `,
  ];
  declare context: PanelContext;

  protected override firstUpdated(): void {
    // A card without its picture still opens its example, which reports any fault.
    this.#drawThumbnails().catch(() => {});
  }

  async #drawThumbnails(): Promise<void> {
    for (const { id } of EXAMPLES) {
      if (!this.isConnected) return;
      if (!thumbnails.has(id))
        thumbnails.set(id, await thumbnail(this.context.store.quickSolver, id));
      this.requestUpdate();
    }
  }

  override render() {
    const resume = (id: string) =>
      this.#open((store, options) => openWork(store, () => readSaved(id), options));
    return html`<twostage-saved-work .choose=${resume}></twostage-saved-work> ${GROUPS.map(
        ([heading, examples]) =>
          html`<h3>${heading}</h3>
            <div class="cards">${examples.map((example) => this.#card(example))}</div>`,
      )}
      <p class="small muted">“The paper”, whose theorems these are, is ${paperInFull}.</p>`;
  }

  #open(open: (store: Store, options: OpenOptions) => Promise<boolean>): void {
    const { store, close } = this.context;
    // The lab shows no instance, so nothing would seem to happen there.
    void open(store, store.state.view === "lab" ? { view: "solve" } : {});
    close();
  }

  #card({ id, title, summary }: Example) {
    const choose = () => this.#open((store, options) => openExample(store, id, options));
    return html`<button
      aria-current=${this.context.store.state.example?.id === id}
      @click=${choose}
    >
      <span class="picture">${thumbnails.get(id)}</span>
      <strong>${title}</strong>
      <span class="summary muted">${summary}</span>
    </button>`;
  }
}

define("twostage-gallery", Gallery);

/** The content of the Examples dialog. */
export const galleryPanel = (context: PanelContext) =>
  html`<twostage-gallery .context=${context}></twostage-gallery>`;
