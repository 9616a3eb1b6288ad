/** Makes the course's pages from web/course/: each lesson in a frame, with its formulas as MathML. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import temml from "temml";
import { root } from "../../wasm/scripts/run.mjs";

/**
 * @typedef {{ term: string, meaning: string, page: string }} Term
 * @typedef {{ page: string, title: string, lede: string, source: string, terms: Term[] }} Lesson
 */

/** @param {string} path */
const read = (path) => readFileSync(join(root, "web/course", path), "utf8");

/** @param {string} name */
export const readInstance = (name) => JSON.parse(read(`instances/${name}.json`));

/** @param {string} markup */
export const textOf = (markup) =>
  markup
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();

/**
 * Finds a term in a text, in the singular or plural. A capital is part of a name.
 * @param {string} term
 */
export const termPattern = (term) =>
  new RegExp(`\\b(${term}|${term[0].toUpperCase()}${term.slice(1)})s?\\b`);

const LEDE = /<p class="lede">(.*?)<\/p>/s;

/**
 * @param {string} file
 * @returns {Lesson}
 */
function readPage(file) {
  const source = read(file);
  const page = file.replace(/^lessons\/\d+-/, "");
  const [title, lede] = [/<h1>(.*?)<\/h1>/s, LEDE].map((part) =>
    textOf(part.exec(source)?.[1] ?? ""),
  );
  const terms = [...source.matchAll(/<dt>(.*?)<\/dt>\s*<dd>(.*?)<\/dd>/gs)].map(
    ([, term, meaning]) => ({ term, meaning: textOf(meaning), page }),
  );
  return { page, title, lede, source, terms };
}

/** In the order of the numbers that their files' names start with. Addresses leave those out. */
export const readLessons = () =>
  readdirSync(join(root, "web/course/lessons"))
    .sort()
    .map((file) => readPage(`lessons/${file}`));

/** @param {string} markup */
const withMathML = (markup) =>
  markup.replace(/\\\((.*?)\\\)/gs, (_, tex) =>
    temml.renderToString(tex, { throwOnError: true, wrap: "none" }),
  );

/**
 * Fills each `<table data-weights>` from the instance that it names.
 * @param {string} markup
 */
function withWeights(markup) {
  return markup.replace(/<table data-weights="(.*?)">(.*?)<\/table>/gs, (_, name, caption) => {
    /** @type {import("../../wasm/src/types.ts").Instance} */
    const { scenarios, edges } = readInstance(name);
    const later = scenarios.map(({ name, probability }) => `${name} (${100 * probability}%)`);
    const head = ["Choice", "Today", ...later].map((text) => `<th scope="col">${text}</th>`);
    const rows = edges.map(({ u, v, first, second }) => {
      const cells = [first, ...second].map((weight) => `<td>${weight ?? "closed"}</td>`);
      return `<tr><th scope="row">${u} – ${v}</th>${cells.join("")}</tr>`;
    });
    return `<table>${caption}<thead><tr>${head.join("")}</tr></thead>
<tbody>\n${rows.join("\n")}\n</tbody></table>`;
  });
}

/**
 * The data that the pictures name, so that a page needs no other file for it.
 * @param {string} markup
 */
function instanceScripts(markup) {
  const names = new Set([...markup.matchAll(/src="#(.*?)"/g)].map(([, name]) => name));
  const script = (/** @type {string} */ name) =>
    `<script type="application/json" id="${name}">\n${read(`instances/${name}.json`)}</script>`;
  return [...names].map(script).join("\n");
}

/** @param {Term[]} terms */
function termList(terms) {
  const entries = terms
    .toSorted((a, b) => a.term.localeCompare(b.term, "en"))
    .map(({ term, meaning, page }) => `<dt><a href="${page}">${term}</a></dt><dd>${meaning}</dd>`);
  return `<dl>\n${entries.join("\n")}\n</dl>`;
}

/** @param {{ title: string, lede: string, body: string, scripts?: string[] }} page */
function wholePage({ title, lede, body, scripts = [] }) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="${lede}">
<title>${title} · twostage</title>
<link rel="icon" href="../icon.svg">
<style>
${read("course.css")}</style>
</head>
<body>
${body}
${[...scripts, "../site.js"].map((src) => `<script src="${src}"></script>`).join("\n")}
</body>
</html>
`;
}

/**
 * @param {Lesson[]} lessons
 * @param {number} at
 */
function lessonPage(lessons, at) {
  const { title, lede, source } = lessons[at];
  const [previous, next] = [lessons[at - 1], lessons[at + 1]];
  const borrowed = lessons
    .slice(0, at)
    .flatMap(({ terms }) => terms)
    .filter(({ term }) => termPattern(term).test(textOf(source)));
  const reminder = `<details class="borrowed"><summary>Words from earlier lessons</summary>
${termList(borrowed)}</details>`;
  const main = withMathML(withWeights(source))
    .replace(LEDE, (found) => (borrowed.length ? `${found}\n${reminder}` : found))
    .replace('<dl class="terms">', "<h2>New words</h2>\n$&");
  const body = `<header><nav aria-label="Course">
<span><a href="index.html">Course</a> · Lesson ${at + 1} of ${lessons.length}</span>
<a href="../index.html">Playground</a>
</nav></header>
<main>
<noscript><p>The pictures in this lesson need JavaScript.</p></noscript>
${main}</main>
<footer>
<nav aria-label="Lessons">
${previous ? `<a rel="prev" href="${previous.page}">Back: ${previous.title}</a>` : ""}
<a rel="next" href="${next?.page ?? "index.html"}">${next ? `Next: ${next.title}` : "All lessons"}</a>
</nav>
<details class="reuse"><summary>Use this lesson</summary>
<twostage-lesson-reuse></twostage-lesson-reuse>
</details>
</footer>
${instanceScripts(source)}`;
  return wholePage({ title, lede, body, scripts: ["../embed.js", "course.js"] });
}

/** @param {Lesson[]} lessons */
function contentsPage(lessons) {
  const { title, lede, source } = readPage("index.html");
  const items = lessons.map(
    ({ page, title, lede }) =>
      `<li><a href="${page}"><strong>${title}</strong> <span>${lede}</span></a></li>`,
  );
  const main = source
    .replace('<ol class="lessons">', `$&\n${items.join("\n")}\n`)
    .replace('<dl class="glossary"></dl>', termList(lessons.flatMap(({ terms }) => terms)));
  const body = `<header><nav aria-label="Course">
<span>twostage</span> <a href="../index.html">Playground</a>
</nav></header>
<main>\n${main}</main>`;
  return wholePage({ title, lede, body });
}

/** The pages' text, by their names within the site's folder `course/`. */
export function coursePages() {
  const lessons = readLessons();
  const pages = new Map(lessons.map(({ page }, at) => [page, lessonPage(lessons, at)]));
  return pages.set("index.html", contentsPage(lessons));
}
