/** Pages that a lecturer does not control. `embed` always serves the script from another origin. */
import { CHAIN, expectView, playground } from "./support/hosts.mjs";
import { projectFile, TOWNS, UNPROVABLE, visitEveryView } from "./support/hosts.mjs";
import { clickEdge, drawnEdges, expectValue, openFile } from "./support/playground.mjs";
import { expect, expectedValue, test } from "./support/test.mjs";

const policy = (text) => ({ headers: { "content-security-policy": text } });
const graphOf = (scope) => scope.getByRole("application").first();

test("the script from another origin solves in workers, and fetches nothing more", async ({
  page,
  embed,
  site,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const host = await embed(CHAIN);
  await expect(expectedValue(page)).toHaveText("17");
  expect(page.workers()[0].url()).toContain(`blob:${host}`);
  expect(requests.filter((url) => url.startsWith("http"))).toEqual([
    `${host}/`,
    `${site}/embed.js`,
  ]);
});

test("every view runs under a strict policy, and breaks none of it", async ({
  page,
  embed,
  site,
}) => {
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      window.violations.push(event.violatedDirective),
    );
  });
  await embed(CHAIN, policy(`script-src ${site} 'wasm-unsafe-eval'; worker-src blob:`));
  await expect(expectedValue(page)).toHaveText("17");
  expect(page.workers().length).toBeGreaterThan(0);
  await visitEveryView(page);
  expect(await page.evaluate("violations")).toEqual([]);
});

test("where workers are forbidden, searches are short and say so", async ({
  page,
  embed,
  site,
}) => {
  await embed(
    playground('example="paper-chain" view="figure" time-limit="none"'),
    policy(`script-src ${site} 'wasm-unsafe-eval'; worker-src 'none'`),
  );
  await expect(expectedValue(page)).toHaveText("17");
  await openFile(page, UNPROVABLE);
  await expect(page.getByText("a search stops after 0.25 s")).toBeVisible();
  const result = await page.locator("twostage-playground").evaluate((element) => element.result);
  expect(result.status).toBe("feasible");
  expect(result.bound).toBeGreaterThan(result.value);
  expect(page.workers()).toEqual([]);
});

test("a policy that forbids WebAssembly is named", async ({ page, embed, site }) => {
  await embed(CHAIN, policy(`script-src ${site}`));
  await expect(page.getByRole("alert")).toContainText("add 'wasm-unsafe-eval'");
});

for (const [lack, script] of [
  ["WebAssembly", "delete window.WebAssembly"],
  [
    "its newer features",
    `WebAssembly.validate = () => false;
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError())`,
  ],
]) {
  test(`a browser without ${lack} gets a plain message`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto("/");
    await expect(page.getByRole("alert")).toHaveText(/^The solver needs WebAssembly.*Firefox 121/);
  });
}

for (const [lack, script] of [
  ["newer array methods", "delete Array.prototype.toSorted; delete Array.prototype.with"],
  [":has()", "CSS.supports = (rule) => !rule.includes(':has')"],
]) {
  test(`a browser without ${lack} is told that it is too old`, async ({ page, embed }) => {
    await page.addInitScript(script);
    await embed(CHAIN);
    await expect(page.getByRole("alert")).toHaveText(/^This browser is too old.*Firefox 121/);
  });
}

test("every view runs in a sandboxed frame, where storage throws", async ({
  page,
  embed,
  site,
}) => {
  await embed(
    `<iframe sandbox="allow-scripts" width="1200" height="760"
    src="${site}/embed.html?example=paper-tree"></iframe>`,
    { script: false },
  );
  const frame = page.frameLocator("iframe");
  await expect(expectedValue(frame)).toHaveText("9.4");
  await expect(page.frames()[1].evaluate("localStorage")).rejects.toThrow(/sandboxed/);
  await openFile(frame, TOWNS);
  await expect(expectedValue(frame)).toHaveText("6");
  await visitEveryView(frame);
});

test("beside RequireJS, and included twice, it works and leaves no trace", async ({
  page,
  embed,
  site,
}) => {
  const script = `<script src="${site}/embed.js"></script>`;
  await embed(CHAIN, {
    head: `<script src="/require.js"></script>${script}`,
    files: { "/require.js": projectFile("node_modules/requirejs/require.js") },
  });
  await expect(expectedValue(page)).toHaveText("17");
  await visitEveryView(page);
  // A stray anonymous `define` makes the host's next `require` fail.
  const answer = await page.evaluate(() => {
    window.define("answer", [], () => 42);
    return new Promise((resolve, reject) => window.require(["answer"], resolve, reject));
  });
  expect(answer).toBe(42);
});

test("a page in another encoding does not garble the playground's text", async ({
  page,
  embed,
}) => {
  const headers = { "content-type": "text/html; charset=windows-1252" };
  await embed(playground('example="paper-chain" algorithm="heuristic"'), { headers });
  await expect(page.getByText("α = 0.8", { exact: true })).toBeVisible();
});

test("in a hidden tab it waits, then draws to the size that it is given", async ({
  page,
  embed,
}) => {
  await embed(
    `<button onclick="tab.hidden = !tab.hidden">Toggle</button><div id="tab" hidden>${CHAIN}</div>`,
  );
  await expect(page.locator("twostage-app")).toHaveCount(0);
  for (const width of [1280, 600]) {
    await page.setViewportSize({ width, height: 800 });
    await page.getByRole("button", { name: "Toggle" }).click();
    await expect(expectedValue(page)).toHaveText("17");
    await expect(async () => {
      const graph = await graphOf(page).boundingBox();
      const [left, right] = await Promise.all(
        ["1", "7"].map((id) => page.locator(`[data-vertex="${id}"]`).boundingBox()),
      );
      expect(right.x - left.x).toBeGreaterThan(graph.width / 2);
      expect(left.x).toBeGreaterThanOrEqual(graph.x);
      expect(right.x + right.width).toBeLessThanOrEqual(graph.x + graph.width);
    }).toPass();
    await page.getByRole("button", { name: "Toggle" }).click();
  }
});

test("on a scaled reveal.js slide, clicks land and arrow keys stay", async ({ page, embed }) => {
  const reveal = (name) => projectFile(`node_modules/reveal.js/dist/reveal.${name}`);
  await embed(
    `<div class="reveal"><div class="slides">
      <section>Before</section>
      <section>${playground('view="play" height="900"', TOWNS)}</section>
      <section>After</section>
    </div></div>
    <script src="/reveal.js"></script>
    <script>Reveal.initialize({ width: 1600, height: 1100, transition: "none" })</script>`,
    {
      head: `<style>${reveal("css")}</style>`,
      files: { "/reveal.js": reveal("js") },
    },
  );
  const slide = () => page.evaluate("Reveal.getIndices().h");
  await page.waitForFunction("Reveal.isReady()");
  await page.keyboard.press("ArrowRight");
  expect(await page.evaluate("Reveal.getScale()")).toBeLessThan(0.75);

  await expectValue(page, 6);
  await clickEdge(page, 1);
  await expectValue(page, 1);
  expect(await drawnEdges(page, "first")).toEqual([1]);

  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "Space"]) {
    await page.keyboard.press(key);
    expect(await slide(), key).toBe(1);
  }
  await page.getByRole("tab", { name: "Solve" }).click();
  await page.keyboard.press("ArrowRight");
  await expectView(page, "Solve");
  expect(await slide()).toBe(1);

  // A presenter's clicker must still turn it.
  await page.keyboard.press("PageDown");
  expect(await slide()).toBe(2);
});

test("the wheel scrolls the host page, and zooms only with Ctrl", async ({ page, embed }) => {
  await embed(`${CHAIN}<div style="height: 3000px"></div>`);
  await expect(expectedValue(page)).toHaveText("17");
  const place = async () => (await page.locator('[data-vertex="2"]').boundingBox()).x;
  const before = await place();

  await graphOf(page).hover();
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate("scrollY")).toBe(60);
  // The picture may still settle by a fraction of a pixel. A zoom moves it by more than ten.
  expect(Math.abs((await place()) - before)).toBeLessThan(2);

  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -60);
  await expect.poll(place).toBeLessThan(before - 10);
  expect(await page.evaluate("scrollY")).toBe(60);
});

test("the README's snippet runs as it is printed", async ({ page, embed }) => {
  const [, snippet] = projectFile("README.md").match(/^```html\n([^]*?)^```/m);
  await embed(snippet, { script: false, files: { "/embed.js": projectFile("dist/embed.js") } });
  await expect(page.locator("twostage-steps-view [data-vertex]").first()).toBeVisible();
});
