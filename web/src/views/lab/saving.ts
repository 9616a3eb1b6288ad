/** The files of an experiment, byte for byte those of the command line. */
import { html } from "lit";
import {
  writeLatex,
  writeMarkdown,
  writeResults,
  type CellSummary,
  type Study,
} from "#wasm/experiment";
import { download } from "../../export/download.ts";
import { icon } from "../../styles/icons.ts";

const save = (text: string, extension: string, type: string, write: () => string) =>
  html`<button class="quiet" @click=${() => download(`experiment.${extension}`, write(), type)}>
    ${icon("export")} ${text}
  </button>`;

export function saveButtons(study: Study, cells: readonly CellSummary[], release: string) {
  const trials = () => cells.flatMap((cell) => cell.trials);
  const rows = () => writeResults({ study, release }, trials());
  return html`<div class="row small saves">
    ${save("Rows as CSV", "csv", "text/csv", rows)}
    ${save("Markdown", "md", "text/markdown", () => writeMarkdown({ study, cells }))}
    ${save("LaTeX", "tex", "application/x-tex", () => writeLatex({ study, cells }))}
  </div>`;
}
