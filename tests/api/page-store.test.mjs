/** What the page's store keeps through an edit, and while something is being opened. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";

const page = await importFromPage(
  "state/opening.ts",
  "state/scenario-edits.ts",
  "state/store.ts",
  "views/edit/actions.ts",
  "views/edit/graph-edits.ts",
);

const edge = ([u, v], at) => ({ u, v, first: at + 1, second: [2] });
const graph = (...pairs) => ({
  format: "twostage/1",
  problem: "matching",
  scenarios: [{ name: "s", probability: 1 }],
  edges: pairs.map(edge),
});

/** The last two edges are parallel. */
function pinnedStore() {
  const store = new page.Store();
  store.open(graph("ab", "bc", "cd", "de", "de"), { take: [2], avoid: [1, 4], picks: [0, 3] });
  return store;
}
const listsOf = ({ state: { take, avoid, picks } }) => [take, avoid, picks];
const noticesOf = ({ state }) => state.notices.map(({ text }) => text).join(" ");
const AT_FIRST = [[2], [1, 4], [0, 3]];

test("pins and picks stay through an edit that keeps their edges", () => {
  for (const edit of [
    ({ instance }) => page.addEdge(instance, "d", "e"),
    ({ instance }) => page.setWeight(instance, 4, 0, 9),
    ({ instance }) => page.addScenario(instance),
    ({ instance }) => ({ ...instance, problem: "spanning-tree" }),
    (state) => page.renameVertex(state, "d", "Depot"),
  ]) {
    const store = pinnedStore();
    store.edit(edit(store.state));
    assert.deepEqual([listsOf(store), noticesOf(store)], [AT_FIRST, ""], String(edit));
  }
  const store = pinnedStore();
  page.layOutAgain({ store, state: store.state });
  assert.deepEqual(listsOf(store), AT_FIRST);
});

test("they follow edges that move, and those that are lost are named until undo", () => {
  const removing = (item) => (state) => page.remove(state, item);
  for (const [edit, lists, lost] of [
    [removing({ kind: "edge", index: 3 }), [[2], [1, 3], [0]], "1 pick (d – e)"],
    [removing({ kind: "vertex", id: "b" }), [[0], [2], [1]], "1 pin (b – c) and 1 pick (a – b)"],
    [(state) => page.moveEnd(state, 2, "v", "a"), [[], [1, 4], [0, 3]], "1 pin (c – d)"],
    // A pasted table shares no edge, so parallel ones cannot be told apart.
    [
      () => graph("de", "dc", "de", "ab", "bc"),
      [[1], [4], [3]],
      "1 pin (d – e) and 1 pick (d – e)",
    ],
  ]) {
    const store = pinnedStore();
    store.edit(edit(store.state));
    assert.deepEqual(listsOf(store), lists, lost);
    assert.ok(noticesOf(store).includes(`removed ${lost}.`), noticesOf(store));
    store.undo();
    assert.deepEqual([listsOf(store), noticesOf(store)], [AT_FIRST, ""]);
  }
});

test("they outlast another reading of their file, but not another file", () => {
  const store = pinnedStore();
  store.open(graph("ab", "bc", "cd", "de", "de"), { reread: true });
  assert.deepEqual([listsOf(store), noticesOf(store)], [AT_FIRST, ""]);
  store.open(graph("bc", "cd"), { reread: true, notices: [{ kind: "info", text: "Read." }] });
  assert.deepEqual(listsOf(store), [[1], [0], []]);
  assert.match(noticesOf(store), /^Read\. The change removed 1 pin \(d – e\) and 2 picks /);
  store.open(graph("bc", "cd"));
  assert.deepEqual([listsOf(store), noticesOf(store)], [[[], [], []], ""]);
});

test("a pin on an edge that the instance lacks is named", () => {
  const store = new page.Store();
  store.open(graph("ab", "bc"), { take: [1, 6] });
  assert.deepEqual(store.state.take, [1]);
  assert.equal(noticesOf(store), "Ignored 1 pin (edge 7): the instance has 2 edges.");
});

test("what is chosen while saved work opens outranks the settings that come with it", async () => {
  const saved = { view: "steps", algorithm: "myopic", algorithmChosen: false, theme: "light" };
  async function restored(meanwhile, settings = saved) {
    const store = new page.Store();
    store.showView("edit");
    store.showView("solve");
    const read = async () => ({ instance: graph("ab", "bc"), warnings: [] });
    const opening = page.openFrom(store, "it", read, { ...settings, take: [1] });
    meanwhile(store);
    assert.ok(await opening);
    const { view, algorithm, theme, take } = store.state;
    assert.deepEqual(take, [1]);
    return `${view} ${algorithm} ${theme}`;
  }
  const showing = (view) => (store) => store.showView(view);
  assert.equal(await restored(() => {}), "steps myopic light");
  assert.equal(await restored(showing("lab")), "lab exact light");
  assert.equal(await restored(showing("solve")), "solve exact light");
  assert.equal(await restored(showing("steps"), { algorithm: "apx" }), "steps apx auto");
  // A pin that is set meanwhile is about the instance before.
  const darken = (store) => store.update({ theme: "dark", take: [0] });
  assert.equal(await restored(darken), "steps myopic dark");
});
