/** Playwright's `test` with servers for the built site, and what most specs need beside it. */
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { join } from "node:path";
import { root } from "../../../wasm/scripts/run.mjs";
import { fileHandler, listen } from "../../../web/scripts/serve.mjs";

export { expect, root };

export const test = base.extend({
  /**
   * The origin that serves dist/site/, without its service worker. It is the base URL, so
   * `page.goto("/")` opens the site.
   */
  site: [
    async ({}, use) => {
      const files = fileHandler(join(root, "dist/site"));
      // Storing the site for use offline would be a third of the cost of opening a page.
      const server = await listen((request, response) =>
        request.url === "/service-worker.js"
          ? response.writeHead(404).end()
          : files(request, response),
      );
      await use(server.origin);
      server.close();
    },
    { scope: "worker" },
  ],

  baseURL: ({ site }, use) => use(site),

  /** An uncaught error in the page fails the test. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
    await use(page);
    expect(errors, "uncaught errors in the page").toEqual([]);
  },

  /**
   * `await embed(body)` opens a course page on another origin, which holds `body` and then loads
   * embed.js. Options: `head`, response `headers`, `files` by path, and `script: false`.
   */
  embed: async ({ page, site }, use) => {
    const servers = [];
    await use(async (body, { head = "", headers = {}, files = {}, script = true } = {}) => {
      const tag = script ? `<script src="${site}/embed.js"></script>` : "";
      const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>
        <meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
        ${head}<body>${body}${tag}</body></html>`;
      const server = await listen(({ url }, response) => {
        if (url === "/") response.writeHead(200, { "content-type": "text/html", ...headers });
        else if (!(url in files)) response.writeHead(404);
        else if (url.endsWith(".html")) response.writeHead(200, { "content-type": "text/html" });
        response.end(url === "/" ? html : files[url]);
      });
      servers.push(server);
      await page.goto(server.origin);
      return server.origin;
    });
    for (const server of servers) server.close();
  },
});

/** The output that shows the plan's value, within a page, frame or element. */
export const expectedValue = (scope) =>
  scope.getByRole("status", { name: "Expected value", exact: true });

/** Fails on any serious or critical finding of axe. */
export async function expectAccessible(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const findings = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect(findings).toEqual([]);
}
