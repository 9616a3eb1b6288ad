/** The course's text: every number is worked out again, and every term is defined before its use. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../../wasm/scripts/run.mjs";
import { coursePages, readLessons, termPattern, textOf } from "../../web/scripts/course.mjs";
import { CLAIMS, sampleLessonClaims } from "./support/course-claims.mjs";

const LESSONS = readLessons();

/** Each claim must stand in the text, and together they must account for all of its digits. */
function assertClaims(markup, claims) {
  const text = textOf(markup.replace(/<\/(td|th|summary|small)>|<small>/g, " "))
    .replace(/\\[()]/g, "")
    .replace(/ +/g, " ");
  let rest = text;
  for (const claim of claims.toSorted((a, b) => b.length - a.length)) {
    // A claim that ends in 1 is not borne out by 16, nor by 1.5.
    const escaped = claim.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const whole = new RegExp(`(?<!\\d\\.?)${escaped}(?!\\.?\\d)`, "g");
    assert.match(text, whole, `the text does not say “${claim}”`);
    rest = rest.replace(whole, "");
  }
  const unchecked = rest.replace(/[A-Za-z]_\d|2Stage/g, "").match(/.{0,30}\d.{0,30}/g);
  assert.deepEqual(unchecked ?? [], [], "numbers that nothing checks");
}

for (const { page, source } of LESSONS) {
  test(`every number is right in ${page}`, async () =>
    assertClaims(source, await CLAIMS[page](source)));
}

test("every number is right in lesson.html", async () => {
  const page = readFileSync(`${root}/web/site/lesson.html`, "utf8");
  const [script, json] = /<script type="application\/json".*?>(.*?)<\/script>/s.exec(page);
  const body = page
    .slice(page.indexOf("<main>"))
    .replace(script, "")
    .replace(/<h2>\d\./g, "<h2>");
  assertClaims(body, await sampleLessonClaims(JSON.parse(json)));
});

test("a term is first used where it is defined", () => {
  // Headings and the opening question may announce a term. Plain words precede their narrow sense.
  const plain = ["plan", "tree", "price"];
  const course = LESSONS.map(({ source }) => source)
    .join("")
    .replace(/<(h[12])>.*?<\/\1>|<p class="lede">.*?<\/p>/gs, "");
  for (const { term, page } of LESSONS.flatMap(({ terms }) => terms)) {
    const defined = course.search(new RegExp(`<dfn\\s*>${term.replaceAll(" ", "\\s+")}</dfn`));
    assert.ok(defined >= 0, `${page} does not define “${term}”`);
    if (!plain.includes(term))
      assert.doesNotMatch(textOf(course.slice(0, defined)), termPattern(term));
  }
  const listed = LESSONS.flatMap(({ terms }) => terms).length;
  assert.equal(course.match(/<dfn/g).length, listed, "a term is missing from its lesson's list");
});

test("formulas are MathML, and every link within the course leads somewhere", () => {
  const pages = coursePages();
  for (const [name, page] of pages) {
    assert.doesNotMatch(page, /\\\(|\\\)/);
    if (name !== "index.html") assert.match(page, /<math/);
    for (const [, target, id] of page.matchAll(/href="([\w-]+\.html)(?:#(\w+))?"/g)) {
      assert.ok(pages.get(target)?.includes(id ? `id="${id}"` : ""), `${name} links to ${target}`);
    }
  }
});

test("the course stays out of embed.js and the single file", () => {
  for (const file of ["embed.js", "site/embed.js", "twostage.html"]) {
    assert.doesNotMatch(readFileSync(`${root}/dist/${file}`, "utf8"), /twostage-lesson-/);
  }
});
