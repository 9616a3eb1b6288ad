import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { root } from "../../wasm/scripts/run.mjs";

const pages = [
  join(root, "README.md"),
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(root, "docs", name)),
];

const prose = (page) => readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");

/** As GitHub makes them from headings, with a number after each repeat. */
function anchorsOf(page) {
  const anchors = new Set();
  for (const [, heading] of prose(page).matchAll(/^#+ (.*)/gm)) {
    const stem = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = stem;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${stem}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

const linksIn = (page) =>
  [
    ...prose(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ].map(([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }));

const links = pages.flatMap(linksIn);

test("every link in the manual leads to a file, and to a heading in it", () => {
  const broken = links
    .filter(
      ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).has(anchor)),
    )
    .map(
      ({ page, target, anchor }) => `${relative(root, page)}: ${relative(root, target)}#${anchor}`,
    );
  assert.ok(links.length > pages.length);
  assert.deepEqual(broken, []);
});

test("the README leads to every page, and some page shows every picture", () => {
  const unreached = readdirSync(join(root, "docs")).filter((name) => {
    const from = name.endsWith(".md") ? linksIn(pages[0]) : links;
    return !from.some(({ target }) => target === join(root, "docs", name));
  });
  assert.deepEqual(unreached, []);
});
