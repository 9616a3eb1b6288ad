/** The parts of a student's sheet that only tell something. */
import { html, nothing } from "lit";
import { isUniform, scoreOf, type Homework, type Instance, type Mark } from "#wasm/model";
import { download, fileStem } from "../export/download.ts";
import { formatCount } from "../format.ts";
import "../ui/copy-field.ts";
import { PER_PAGE } from "../ui/edge-list.ts";
import type { Attempt } from "./attempt.ts";
import type { Keeper } from "./keeper.ts";

const plainText = (text: string) => html`<p class="wording" .textContent=${text}></p>`;

export function introduction(homework: Homework) {
  const { title, text, questions } = homework;
  const whose = isUniform(homework) ? "" : ", on numbers that are yours alone";
  return html`<h2>${title}</h2>
    ${text ? plainText(text) : nothing}
    <p>
      This homework has ${formatCount(questions.length, "question")}${whose}. You see the solutions
      once you have handed in.
    </p>`;
}

export function wordingStrip({ text }: Homework, open: boolean) {
  if (!text) return nothing;
  return html`<details class="strip" ?open=${open}>
    <summary>The problem</summary>
    ${plainText(text)}
  </details>`;
}

/** Where the table has several pages, a student will want the numbers in a program of their own. */
export function numbersStrip({ edges }: Instance, save: () => unknown) {
  if (edges.length <= PER_PAGE) return nothing;
  return html`<div class="strip">
    <button class="link" @click=${save}>Save the numbers as CSV</button>
  </div>`;
}

/** `scorm` is whether the page expects a course system round it. */
export function warningStrip({ homework, kept, marks }: Attempt, keeper: Keeper, scorm: boolean) {
  const { managed, preview = false } = keeper;
  const previewed = isUniform(homework)
    ? "This is a preview. Nothing is kept, and it cannot be handed in."
    : "This is a preview, on other numbers than yours. Nothing is kept.";
  const warnings: [boolean, string][] = [
    [preview && !marks, previewed],
    [scorm && !managed, "The course system did not answer, so it will get no score."],
    [managed && !kept, "The course system did not take your work. Hand in, and keep the code."],
    [!managed && !kept && !marks, "This browser keeps nothing here. Hand in before you leave."],
  ];
  const text = warnings.find(([applies]) => applies)?.[1];
  return text ? html`<p class="notice warning" role="alert">${text}</p>` : nothing;
}

export function receiptStrip(attempt: Attempt, marks: Mark[], { managed, preview, trial }: Keeper) {
  const { homework, student, code, kept } = attempt;
  const sent = managed && kept && !trial;
  const fate = sent
    ? "The course system has your score. This code is your receipt."
    : "Nothing has been sent: give this code, or the file, to your lecturer.";
  const save = () => download(`${fileStem(`${student} ${homework.title}`)}.txt`, `${code}\n`);
  return html`<div class="strip">
    <twostage-copy-field name="Hand-in code" .text=${code} ?primary=${!sent}>
      <span role="status" tabindex="-1">
        <b>You scored ${scoreOf(marks)} of ${marks.length}.</b>
        ${preview ? "This was a preview, so the course system has kept no score." : fate}
      </span>
      <button slot="more" @click=${save}>Save as file</button>
    </twostage-copy-field>
  </div>`;
}
