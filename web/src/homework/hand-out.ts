import { html } from "lit";
import { writeHomework, type Homework } from "#wasm/model";
import { download, fileStem } from "../export/download.ts";
import { hostedSite, longLinkAdvice, siteField, snippetRows } from "../share/fields.ts";
import { snippetsFor } from "../share/snippets.ts";
import { standalonePage } from "../share/standalone.js";
import { scormPackage } from "./scorm.ts";

/** The ways to give a homework to a class. `redraw` is called when the site's address changes. */
export function handOut(homework: Homework, redraw: () => void) {
  const { title } = homework;
  const attributes = { homework: writeHomework(homework) };
  const fragment = `homework=${attributes.homework}`;
  const texts = snippetsFor(hostedSite(), { title, whole: fragment, framed: fragment, attributes });
  const page = (more = {}) =>
    standalonePage({
      script: String(twostageScript),
      attributes: { ...attributes, ...more },
      title,
    });
  const savePage = () => download(`${fileStem(title)}.html`, page(), "text/html");
  const savePackage = () =>
    download(`${fileStem(title)}.zip`, scormPackage(homework, page({ "data-scorm": "" })));
  return html`${snippetRows(texts, "for your students; keep a copy for marking")}
    ${longLinkAdvice(texts.link)} ${siteField(redraw)}
    <div class="row">
      <button @click=${savePage}>Save as page</button>
      <button @click=${savePackage}>Save as SCORM package</button>
      <span class="muted small">SCORM 1.2 sends the score to Moodle or Canvas.</span>
    </div>`;
}
