/** The reader's files for a study. They last as long as the page, and a study holds their digest. */
import { html, nothing } from "lit";
import { filesSettings, type Settings, type Study, type StudyFile } from "#wasm/experiment";
import { checkBytes } from "#wasm/model";
import { formatCount, problemName } from "../../format.ts";
import { SolverClient } from "../../solver/client.ts";
import { describeError, Latest } from "../../state/latest.ts";
import { problemSelect, type ProblemChoice } from "../../ui/choices.ts";

/** What became of the files that were given together. */
interface Batch {
  given: File[];
  read: StudyFile[];
  /** Each names a file, and says why it could not be read. */
  unread: string[];
  /** What reading had to assume. */
  warnings: string[];
}

interface Screened extends Batch {
  /** Those of `read` that the study takes, and why it leaves out each of the rest. */
  files: StudyFile[];
  unsuited: string[];
}

/** By the `files` setting. */
const held = new Map<string | undefined, Screened>();

export const filesOf = ({ files }: Study): StudyFile[] | undefined => held.get(`#${files}`)?.files;

export const FILES_GONE =
  "The browser keeps a study's results, but not its files. To run it or open an instance, give the same files again.";

const about = (name: string, error: unknown) => `${name}: ${describeError(error).message}`;

async function readAll(
  given: File[],
  asked: ProblemChoice | undefined,
  solver: SolverClient,
  signal: AbortSignal,
): Promise<Batch> {
  const batch: Batch = { given, read: [], unread: [], warnings: [] };
  // In order of name, so that the same files make the same study however they were picked.
  for (const file of given.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))) {
    const { name } = file;
    try {
      checkBytes(file.size, "It");
      const data = new Uint8Array(await file.arrayBuffer());
      const { instance, warnings } = await solver.call("parse", [data, { ...asked, name }], {
        signal,
      });
      batch.read.push({ name, instance });
      batch.warnings.push(...warnings.map((warning) => `${name}: ${warning}`));
    } catch (error) {
      signal.throwIfAborted();
      batch.unread.push(about(name, error));
    }
  }
  return batch;
}

async function screen(batch: Batch, study: Study, solver: SolverClient, signal: AbortSignal) {
  const screened: Screened = { ...batch, files: [], unsuited: [] };
  for (const file of batch.read) {
    try {
      await solver.call("internal.screen", [file.instance, study], { signal });
      screened.files.push(file);
    } catch (error) {
      signal.throwIfAborted();
      screened.unsuited.push(about(file.name, error));
    }
  }
  return screened;
}

function listNotice(heading: string, items: string[]) {
  if (items.length === 0) return nothing;
  return html`<div class="notice warning" role="alert">
    <div>
      <p>${heading}</p>
      <ul class="small remarks" tabindex="0" aria-label=${heading}>
        ${items.map((item) => html`<li>${item}</li>`)}
      </ul>
    </div>
  </div>`;
}

/** Reads files, names those that would stop the study, and makes a study of the rest. */
export class FileDesk {
  busy = false;
  /** The last files, if none of them could be studied, and the study on show at the time. */
  #refused?: { files: Screened; instead: Study };
  readonly #turns = new Latest();

  constructor(private readonly onChange: (settings?: Settings) => void) {}

  /** Puts these files in the place of the study's instances. `asked` overrides the files' problems. */
  take(given: File[], study: Study, asked?: ProblemChoice): void {
    this.#prepare(study, (solver, signal) => readAll(given, asked, solver, signal));
  }

  /** A file that suited some algorithms may not suit others. */
  screenAgain(study: Study): void {
    const batch = held.get(`#${study.files}`);
    if (batch) this.#prepare(study, () => Promise.resolve(batch));
  }

  #prepare(study: Study, read: (solver: SolverClient, signal: AbortSignal) => Promise<Batch>) {
    this.busy = true;
    this.onChange();
    void this.#turns.run(async (turn) => {
      const [solver, { signal }] = [new SolverClient(), turn];
      try {
        const screened = await screen(await read(solver, signal), study, solver, signal);
        if (!turn.current) return;
        const settings = screened.files.length > 0 ? filesSettings(screened.files) : undefined;
        if (settings) held.set(settings.files, screened);
        this.#refused = settings ? undefined : { files: screened, instead: study };
        this.busy = false;
        this.onChange(settings);
      } finally {
        solver.dispose();
      }
    });
  }

  /** What the reader must know about the files of the study on show. */
  notices(study: Study) {
    const refused = this.#refused?.instead === study ? this.#refused.files : undefined;
    const screened = refused ?? held.get(`#${study.files}`);
    if (!screened) return study.files ? html`<p class="notice">${FILES_GONE}</p>` : nothing;
    const out = [...screened.unread, ...screened.unsuited];
    const all = formatCount(out.length + screened.files.length, "file");
    const heading = refused
      ? "None of the files can be studied:"
      : `Left out ${out.length} of ${all}:`;
    return [
      this.#problem(screened, study),
      listNotice(heading, out),
      listNotice("Please check:", screened.warnings),
    ];
  }

  /** A table does not say which problem it is for, so the reader must see it, and may change it. */
  #problem({ given, read }: Batch, study: Study) {
    const names = [...new Set(read.map(({ instance }) => problemName(instance)))];
    if (names.length === 0) return nothing;
    if (names.length > 1) return html`<p>The files' problems are: ${names.join(", ")}.</p>`;
    return html`<div class="row launch">
      ${problemSelect(read[0].instance, (asked) => this.take(given, study, asked))}
      <p class="muted small">That of all the files. Choose another to read them again.</p>
    </div>`;
  }
}
