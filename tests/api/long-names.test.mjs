/** Long names are cut to fit, and never to the same text. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { instanceOf } from "./support/solver.mjs";

const page = await importFromPage(
  ...["scene/scene.ts", "scene/layout/index.ts", "format.ts", "ui/words.ts"],
);
const SIX = [1, 2, 3, 4, 5, 6];
const depots = SIX.map((n) => `Regional distribution centre of the north-east, dock ${n}`);
const assertApart = (texts) => assert.equal(new Set(texts).size, texts.length, texts.join(" | "));

test("a cut name keeps its start, and the part in which it differs", () => {
  assert.equal(page.shorten(depots[0], 20, [depots[0], "Gate"]), "Regional distributi…");
  assert.equal(page.shorten(depots[2], 20, depots), "Regional distribut…3");
  assert.equal(page.shorten(depots[2], 20), "Regional …st, dock 3");
  const shifts = ["Monday", "Friday"].map(
    (day) => `Early morning shift on ${day} at the main gate`,
  );
  assert.equal(page.shorten(shifts[1], 20, shifts), "Early m…Friday at t…");
});

test("names that differ in one or two places are never cut alike, nor too long", () => {
  const names = [];
  for (let i = 0; i < 24; i++) {
    for (let j = i; j < 24; j += 5) {
      names.push(
        Array.from({ length: 24 }, (_, at) => (at === i || at === j ? "🚚" : "a")).join(""),
      );
    }
  }
  for (let length = 4; length < 28; length++) {
    const cut = names.map((name) => page.shorten(name, length, names));
    assertApart(cut);
    for (const text of cut) assert.ok([...text].length <= length && text.isWellFormed(), text);
  }
});

test("pictures, sentences and keys tell six long names apart", () => {
  const jobs = SIX.map((n) => `Overnight_refrigerated_delivery_route_number_${n}`);
  const instance = instanceOf(
    depots.flatMap((u) => jobs.map((v) => [u, v, 1, ...SIX])),
    { scenarios: depots.map((name) => ({ name, probability: 1 / 6 })) },
  );
  assertApart(depots.map(page.wordsFor(instance).vertex));
  assertApart(SIX.map((n) => page.scenarioName(instance, n - 1, 10)));
  for (const picture of ["graph", "matrix"]) {
    for (const width of [360, 700, 1280]) {
      const drawing = { instance, layout: page.arrange(instance), plan: null, picture };
      const { nodes, labels } = page.buildScene(drawing, { width, height: 420 });
      const written = (id) =>
        nodes.find((node) => node.id === id)?.text ||
        labels.flatMap(({ vertex, spans }) => (vertex === id ? spans[0].text : [])).join(" ");
      assertApart([...depots, ...jobs].map(written));
    }
  }
});
