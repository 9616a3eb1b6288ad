/** What the tests of embedding and sharing have in common. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { solver } from "../../api/support/solver.mjs";
import { button, showView } from "./playground.mjs";
import { expect, root } from "./test.mjs";

/** No search ends on this: its last gap is one of parity, which no linear bound sees. */
export const UNPROVABLE = solver.generate({ family: "pool", size: 100, scenarios: 20 });

/** Waiting is best, for 0.25 * 12 + 0.75 * 4 = 6. */
export const TOWNS = {
  format: "twostage/1",
  name: "Three towns",
  problem: "matching",
  scenarios: [
    { name: "dry", probability: 0.25 },
    { name: "wet", probability: 0.75 },
  ],
  edges: [
    { u: "a", v: "b", first: 5, second: [2, 4] },
    { u: "b", v: "c", first: 1, second: [12, 0] },
  ],
};

/** A general graph with many weights, whose search has to branch. */
export function hardInstance(vertices = 120, scenarioCount = 20) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const scenarios = Array.from({ length: scenarioCount }, (_, s) => ({
    name: `s${s}`,
    probability: 1 / scenarioCount,
  }));
  const edges = [];
  for (let u = 0; u < vertices; u++) {
    for (let v = 0; v < u; v++) {
      if (random() > 0.1) continue;
      const second = scenarios.map(() => Math.round(1000 * random()));
      edges.push({ u: `${u}`, v: `${v}`, first: Math.round(700 + 200 * random()), second });
    }
  }
  return { format: "twostage/1", problem: "matching", scenarios, edges };
}

export const playground = (attributes = "", instance) =>
  `<twostage-playground ${attributes}>${
    instance ? `<script type="application/json">${JSON.stringify(instance)}</script>` : ""
  }</twostage-playground>`;

export const CHAIN = playground('example="paper-chain"');

export const projectFile = (path) => readFileSync(join(root, path), "utf8");

/** Presses a button that saves a file, and returns the file. */
export async function save(page, name, scope = page) {
  const started = page.waitForEvent("download");
  await button(scope, name).click();
  const download = await started;
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export const expectView = (scope, name) =>
  expect(scope.getByRole("tab", { name })).toHaveAttribute("aria-selected", "true");

/** Shows each view in turn, and checks that it draws something and reports no error. */
export async function visitEveryView(scope) {
  for (const name of ["Edit", "Steps", "Play", "Analysis", "Lab", "Solve", "Figure"]) {
    await showView(scope, name);
    const view = scope.locator(`twostage-${name.toLowerCase()}-view`);
    const drawn = { Lab: "button", Analysis: "svg text" }[name] ?? "[data-vertex]";
    await expect(view.locator(drawn).first()).toBeVisible();
    await expect(scope.getByRole("alert").filter({ hasText: /\S/ })).toHaveCount(0);
  }
}
