/** The ways to hand on what a playground shows: a link, two snippets and a page. */
import { writeSettings } from "../state/settings.ts";
import type { State } from "../state/state.ts";
import { elementHtml, escapeHtml, standalonePage } from "./standalone.js";
import { writeFragment } from "./link.ts";

/** Known only while the script first runs. Empty if it stands in the page itself, or is a module. */
const scriptAddress = (document.currentScript as HTMLScriptElement | null)?.src ?? "";

/** The site's folder, or "" if this script is hosted alone or stands in a saved page. */
export const KNOWN_SITE = besideSite && scriptAddress ? new URL(".", scriptAddress).href : "";
export const SAMPLE_SITE = "https://example.org/twostage/";

export interface Choices {
  /** The site's address as it was typed; it may be empty. */
  site: string;
  /** Whether embedded copies show the toolbar. */
  toolbar: boolean;
  /** Whether copies open on Figure, from which Share cannot be reached. */
  figure?: boolean;
}

export interface Snippets {
  link: string;
  iframe: string;
  script: string;
}

function attributesOf(state: State, { toolbar, figure }: Choices): Record<string, string> {
  const { example } = state;
  const view = figure ? "figure" : state.view;
  return {
    ...writeSettings({ ...state, view }, view),
    ...(!toolbar && { controls: "-toolbar" }),
    ...(example && { example: example.id }),
    ...(example?.parameter !== undefined && { parameter: String(example.parameter) }),
  };
}

/** Takes the address of the folder or of any page in it, with or without its scheme. */
function siteFolder(typed: string): string {
  const address = typed.trim().replace(/(\/(index|embed|lesson)\.(html|js))?([?#].*)?$/s, "");
  return address && `${address.includes("://") ? "" : "https://"}${address.replace(/\/?$/, "/")}`;
}

/** Null if the instance is too large for a link. */
export async function snippets(state: State, choices: Choices): Promise<Snippets | null> {
  const embedded = attributesOf(state, choices);
  const [whole, framed] = await Promise.all(
    [attributesOf(state, { ...choices, toolbar: true }), embedded].map((settings) =>
      writeFragment(settings, state.instance),
    ),
  );
  if (!whole || !framed) return null;
  const { instance } = state;
  const title = instance.name || "twostage playground";
  return snippetsFor(choices.site, { title, whole, framed, attributes: embedded, instance });
}

export interface Shared {
  title: string;
  /** The fragments of the link and of the iframe. */
  whole: string;
  framed: string;
  /** Of the element. */
  attributes: Record<string, string>;
  instance?: object;
}

export function snippetsFor(typedSite: string, shared: Shared): Snippets {
  const { whole, framed, attributes, instance } = shared;
  const site = siteFolder(typedSite);
  // A saved page opens links itself.
  const saved = document.querySelector("twostage-playground[data-page=file]");
  const page = site || (saved ? location.href.replace(/[?#].*/s, "") : SAMPLE_SITE);
  const script = site ? `${site}embed.js` : scriptAddress || `${SAMPLE_SITE}embed.js`;
  const title = escapeHtml(shared.title);
  const source = escapeHtml(`${site || SAMPLE_SITE}embed.html#${framed}`);
  return {
    link: `${page}#${whole}`,
    iframe: `<iframe title="${title}" width="100%" height="760" style="border: 0" allow="clipboard-write" src="${source}"></iframe>`,
    script: `<script src="${escapeHtml(script)}" defer></script>\n${elementHtml(attributes, instance)}`,
  };
}

/** The whole playground in one file, opening on this state. */
export function savedPage(state: State, choices: Choices): string {
  const attributes = attributesOf(state, choices);
  return standalonePage({ script: String(twostageScript), attributes, instance: state.instance });
}
