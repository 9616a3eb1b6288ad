import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { LONGEST_NAME, QUESTION_IDS, seedFor, writeHomework, type Homework } from "#wasm/model";
import { define } from "../define.ts";
import { download, fileStem } from "../export/download.ts";
import { hostedSite, siteField, snippetRows } from "../share/fields.ts";
import { snippetsFor } from "../share/snippets.ts";
import { standalonePage } from "../share/standalone.js";
import { shared } from "../styles/index.ts";
import { checkbox, problemSelect, selectField, SIZE_OPTIONS } from "../ui/choices.ts";
import { scormPackage } from "./scorm.ts";
import { PRACTICE_ONLY, TITLES } from "./wording.ts";

/** Kept from one opening of the dialog to the next. */
let homework: Omit<Homework, "seed"> = {
  title: "Homework",
  problem: "matching",
  sense: "max",
  large: false,
  questions: ["first-stage", "evpi", "vss"],
};

/** `<twostage-set-homework>`: the lecturer's choices, and the ways to hand the homework out. */
class Setting extends LitElement {
  static override styles = [
    shared,
    css`
      .columns {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(15em, 1fr));
      }
    `,
  ];

  #change(change: Partial<Homework>): void {
    homework = { ...homework, ...change };
    this.requestUpdate();
  }

  override render() {
    const { title, large, questions } = homework;
    const toggle = (toggled: string) =>
      this.#change({
        questions: QUESTION_IDS.filter((id) => questions.includes(id) !== (id === toggled)),
      });
    return html`<div class="stack">
      <label class="field">
        <span>Title. A new title gives new numbers.</span>
        <input
          maxlength=${LONGEST_NAME}
          .value=${live(title)}
          @input=${({ target }: { target: HTMLInputElement }) => this.#change({ title: target.value })}
        />
      </label>
      <div class="fields">
        ${problemSelect(homework, (choice) => this.#change(choice))}
        ${selectField("Size", SIZE_OPTIONS, large ? "large" : "small", (size) =>
          this.#change({ large: size === "large" }),
        )}
      </div>
      <div class="field" role="group" aria-label="Questions">
        <span>Questions. Each student gets numbers of their own.</span>
        <div class="columns">
          ${QUESTION_IDS.map((id) => checkbox(TITLES[id], questions.includes(id), () => toggle(id)))}
        </div>
      </div>
      <p class="notice small" role="status">
        ${questions.length > 0 ? PRACTICE_ONLY : "Choose at least one question."}
      </p>
      ${questions.length > 0 ? this.#handOut() : nothing}
    </div>`;
  }

  #handOut() {
    const title = homework.title.trim() || "Homework";
    const set = { ...homework, title, seed: seedFor(title) };
    const attributes = { homework: writeHomework(set) };
    const fragment = `homework=${attributes.homework}`;
    const texts = snippetsFor(hostedSite(), {
      title,
      whole: fragment,
      framed: fragment,
      attributes,
    });
    const page = (more = {}) =>
      standalonePage({
        script: String(twostageScript),
        attributes: { ...attributes, ...more },
        title,
      });
    const savePage = () => download(`${fileStem(title)}.html`, page(), "text/html");
    const savePackage = () =>
      download(`${fileStem(title)}.zip`, scormPackage(set, page({ "data-scorm": "" })));
    return html`${snippetRows(texts, "for your students; keep a copy for marking")}
      ${siteField(() => this.requestUpdate())}
      <div class="row">
        <button @click=${savePage}>Save as page</button>
        <button @click=${savePackage}>Save as SCORM package</button>
        <span class="muted small">SCORM 1.2 sends the score to Moodle or Canvas.</span>
      </div>`;
  }
}

define("twostage-set-homework", Setting);
