import { css, html, LitElement, nothing } from "lit";
import { define } from "../define.ts";
import { formatCount } from "../format.ts";
import { iconButton } from "../styles/icons.ts";
import { shared } from "../styles/index.ts";
import { listSaved, removeSaved, savedAt, type About } from "./saved-work-db.ts";

/** `<twostage-saved-work .choose>`: all that was edited on this site. `choose` is given an id. */
class SavedWork extends LitElement {
  static override properties = { all: { state: true }, confirming: { state: true } };
  static override styles = [
    shared,
    css`
      ul {
        max-height: 11.5em;
        margin: 0.3em 0 0;
        padding: 3px;
      }
      li {
        display: flex;
        align-items: center;
        gap: 0.3em;
      }
      .open {
        flex: 1;
        flex-wrap: wrap;
        justify-content: space-between;
        gap: 0 1em;
        min-width: 0;
        text-align: left;
        overflow-wrap: anywhere;
      }
    `,
  ];
  declare choose: (id: string) => void;
  declare private all?: About[];
  /** Deleting cannot be undone, so it is asked for twice. */
  declare private confirming?: string;

  protected override firstUpdated(): void {
    void this.#list();
  }

  async #list(): Promise<void> {
    this.all = (await listSaved()).filter(({ edited }) => edited);
  }

  override render() {
    if (!this.all?.length && !this.confirming) return nothing;
    return html`<details>
      <summary>Your saved work (${this.all!.length})</summary>
      <ul class="scroll">
        ${this.all!.map((about) => this.#row(about))}
      </ul>
    </details>`;
  }

  #row(about: About) {
    const { id, name, edges } = about;
    return html`<li>
      <button class="quiet open" @click=${() => this.choose(id)}>
        ${name} <span class="small muted">${formatCount(edges, "edge")} · ${savedAt(about)}</span>
      </button>
      ${
        this.confirming === id
          ? html`<button class="confirm small" @click=${() => this.#remove(id)}>
              Delete for good
            </button>`
          : iconButton("trash", `Delete ${name}`, () => void this.#ask(id))
      }
    </li>`;
  }

  async #ask(id: string): Promise<void> {
    this.confirming = id;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".confirm")?.focus();
  }

  async #remove(id: string): Promise<void> {
    this.renderRoot.querySelector("summary")?.focus();
    // If it fails, the list still shows the entry.
    await removeSaved(id).catch(() => {});
    await this.#list();
  }
}

define("twostage-saved-work", SavedWork);
