/** The parts of a dialog that hands something on. */
import { html, nothing } from "lit";
import { formatNumber } from "../format.ts";
import "../ui/copy-field.ts";
import { KNOWN_SITE, SAMPLE_SITE, type Snippets } from "./snippets.ts";

let typedSite = KNOWN_SITE;

/** The site's address, as it was last typed in any dialog. */
export const hostedSite = (): string => typedSite;

/** `linkUse` says what the link is good for. */
export function snippetRows(texts: Snippets | undefined, linkUse: string) {
  const rows: [keyof Snippets, label: string, use: string][] = [
    ["link", "Link", linkUse],
    ["iframe", "Iframe", "for Canvas, Moodle and other editors that remove scripts"],
    ["script", "Script tag", "for a page whose HTML you write"],
  ];
  return rows.map(
    ([key, label, use]) =>
      html`<twostage-copy-field name=${label} .text=${texts?.[key]} ?primary=${key === "link"}>
        <b>${label}</b> <span class="muted small">${use}</span>
      </twostage-copy-field>`,
  );
}

/** Mail programs and course systems cut links at about this many characters. */
const LONG_LINK = 8000;

export function longLinkAdvice({ length }: string) {
  if (length <= LONG_LINK) return nothing;
  return html`<p class="notice small">
    The link has ${formatNumber(length)} characters. Some mail programs and course systems cut one
    so long.
  </p>`;
}

function siteAdvice(site: string): string | undefined {
  if (!site.trim())
    return "Links and iframes need a hosted copy of the site. Give its address below.";
  if (/^(file:|https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/.test(site)) {
    return "This address works only on your computer. For others, give a public one below.";
  }
}

export function siteField(change: (site: string) => void) {
  const advice = siteAdvice(typedSite);
  return html`${advice ? html`<p class="notice small">${advice}</p>` : nothing}
    <label class="field">
      <span>Where the twostage site is hosted</span>
      <input
        inputmode="url"
        spellcheck="false"
        placeholder=${SAMPLE_SITE}
        .value=${typedSite}
        @input=${({ target }: { target: HTMLInputElement }) => change((typedSite = target.value))}
      />
    </label>`;
}
