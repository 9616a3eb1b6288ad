import { html, LitElement, nothing } from "lit";
import { classCsv, markClass, MOST_SUBMISSION_BYTES, readHomework, scoreOf } from "#wasm/model";
import type { ClassRow, Homework, Submission } from "#wasm/model";
import { define } from "../define.ts";
import { download, fileStem } from "../export/download.ts";
import { formatCount } from "../format.ts";
import { SolverClient } from "../solver/client.ts";
import { describeError, Latest } from "../state/latest.ts";
import { shared } from "../styles/index.ts";
import { submitButton } from "../ui/submit.ts";

async function readSubmission(file: File): Promise<Submission> {
  const { name, size } = file;
  if (size > MOST_SUBMISSION_BYTES) return { name, fault: "It is too large for a hand-in." };
  return file.text().then(
    (text) => ({ name, text }),
    () => ({ name, fault: "It could not be read." }),
  );
}

/** `<twostage-mark-homework>`: a class's hand-ins, marked again from their answers. */
export class Marking extends LitElement {
  static override properties = {
    marked: { state: true },
    progress: { state: true },
    fault: { state: true },
  };
  static override styles = shared;
  declare private marked?: { homework: Homework; rows: ClassRow[] };
  /** Hand-ins marked so far, while marking goes on. */
  declare private progress?: number;
  declare private fault?: string;
  #solver!: SolverClient;
  readonly #runs = new Latest();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#solver = new SolverClient();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runs.cancel(0);
    this.#solver.dispose();
  }

  async #mark(form: HTMLFormElement): Promise<void> {
    const data = new FormData(form);
    const files = (name: string) => (data.getAll(name) as File[]).filter((file) => file.name);
    const [link, pasted] = ["link", "codes"].map((name) => String(data.get(name)).trim());
    this.marked = this.fault = undefined;
    try {
      await this.#runs.run(async (turn) => {
        const homework = await readSet(link, files("set")[0]);
        const submissions = await Promise.all(files("files").map(readSubmission));
        if (pasted) submissions.push({ name: "Pasted", text: pasted });
        if (submissions.length === 0) throw new Error("Paste the codes, or choose their files.");
        this.progress = 0;
        const rows = await markClass(homework, submissions, (handIn) => {
          this.progress!++;
          return this.#solver.call("internal.markHandIn", [homework, handIn], turn);
        });
        if (turn.current) this.marked = { homework, rows };
      });
    } catch (error) {
      this.fault = describeError(error).message;
    }
    this.progress = undefined;
    await this.updateComplete;
    this.renderRoot
      .querySelector("[role=status], [role=alert]")
      ?.scrollIntoView({ block: "nearest" });
  }

  override render() {
    // The link and the file are two ways to name one homework, so each empties the other.
    const empty = (name: string) => () =>
      (this.renderRoot.querySelector<HTMLInputElement>(`[name=${name}]`)!.value = "");
    return html`<form class="stack">
      <label class="field">
        <span>The homework's link</span>
        <input name="link" spellcheck="false" autocomplete="off" @input=${empty("set")} />
      </label>
      <label class="field">
        <span>Or its saved page or package</span>
        <input name="set" type="file" @change=${empty("link")} />
      </label>
      <label class="field">
        <span>The students' codes, with any text round them</span>
        <textarea name="codes" rows="3" spellcheck="false"></textarea>
      </label>
      <label class="field">
        <span>Or their files</span>
        <input name="files" type="file" multiple />
      </label>
      <div class="row">
        ${submitButton("Mark the class", (form) => this.#mark(form))}
        ${this.progress ? html`<span class="muted">Hand-in ${this.progress}</span>` : nothing}
      </div>
      ${this.fault ? html`<p class="notice error" role="alert">${this.fault}</p>` : nothing}
      ${this.marked ? results(this.marked.homework, this.marked.rows) : nothing}
    </form>`;
  }
}

async function readSet(link: string, file?: File): Promise<Homework> {
  if (!link && !file) throw new Error("Give the homework's link, or its file.");
  try {
    return readHomework(link || (await file!.slice(0, MOST_SUBMISSION_BYTES).text()));
  } catch (error) {
    throw new Error(`Could not read the homework. ${describeError(error).message}`, {
      cause: error,
    });
  }
}

function results(homework: Homework, rows: ClassRow[]) {
  const unmarked = rows.filter(({ marks }) => !marks).length;
  const save = () =>
    download(`${fileStem(homework.title)}-marks.csv`, classCsv(homework, rows), "text/csv");
  return html`<div class="row apart">
      <p role="status">
        Marked ${formatCount(rows.length - unmarked, "hand-in")} for <b>${homework.title}</b>.
        ${unmarked ? `${unmarked} could not be marked.` : ""}
      </p>
      <button type="button" @click=${save}>Save as CSV</button>
    </div>
    <table aria-label="Marks">
      <thead>
        <tr>
          <th scope="col">Student</th>
          <th scope="col" class="number">Of ${homework.questions.length}</th>
          <th scope="col">Note</th>
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ({ student = "–", marks, source, note }) =>
            html`<tr>
              <td><p>${student}</p></td>
              <td class="number">${marks ? scoreOf(marks) : "–"}</td>
              <td><p>${note && `${source}: ${note}`}</p></td>
            </tr>`,
        )}
      </tbody>
    </table>`;
}

define("twostage-mark-homework", Marking);
