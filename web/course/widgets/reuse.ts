import { css, html, LitElement } from "lit";
import { define } from "../../src/define.ts";
import { download, fileStem } from "../../src/export/download.ts";
import { escapeHtml } from "../../src/share/standalone.js";
import { shared } from "../../src/styles/index.ts";
import { tokens } from "../../src/styles/tokens.ts";
import { playground } from "../playground.ts";

const address = () => location.href.replace(/[?#].*/s, "");

/** The lesson alone, as one file that holds its scripts. Its links lead back to where it came from. */
async function lessonFile(): Promise<string> {
  const scripts = [(await playground).script, twostageScript];
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  for (const part of page.querySelectorAll("header, footer, script:not([type])")) part.remove();
  for (const open of page.querySelectorAll("details")) open.open = false;
  for (const link of page.querySelectorAll("a")) link.setAttribute("href", link.href);
  page.querySelector("link")!.href = "data:,";
  const script = scripts.map((it) => `<script>(${String(it)})(false);</${"script"}>\n`).join("");
  return `<!doctype html>\n${page.outerHTML.replace("</body>", (end) => script + end)}\n`;
}

/** `<twostage-lesson-reuse>`: the ways to hand on the lesson that it stands in. */
class Reuse extends LitElement {
  static override styles = [
    tokens,
    shared,
    css`
      :host {
        display: block;
        margin-top: 0.6em;
      }
    `,
  ];

  override connectedCallback(): void {
    super.connectedCallback();
    this.setAttribute("theme", "auto");
  }

  override render() {
    const title = document.querySelector("h1")!.textContent;
    const frame =
      `<iframe title="${escapeHtml(title)}" width="100%" height="800" style="border: 0" ` +
      `src="${escapeHtml(address())}"></iframe>`;
    const save = async () => download(`${fileStem(title)}.html`, await lessonFile(), "text/html");
    const field = (label: string, text: string) =>
      html`<label class="field">
        <span>${label}</span>
        <input
          readonly
          .value=${text}
          @focus=${({ target }: { target: HTMLInputElement }) => target.select()}
        />
      </label>`;
    return html`<div class="stack">
      ${field("Link to it", address())} ${field("Embed it in a course page", frame)}
      <div class="row">
        <button @click=${save}>Save a copy</button>
        <span class="small muted">One file, which you can edit and which needs no network.</span>
      </div>
    </div>`;
  }
}

define("twostage-lesson-reuse", Reuse);
