/** The main job, for the browsers that Playwright cannot drive. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listen } from "../../../web/scripts/serve.mjs";
import { CHAIN, TOWNS } from "./hosts.mjs";
import { screenOf } from "./screen.mjs";
import { expect, root, test } from "./test.mjs";

export const PAGES = {
  "the site": (site) => `${site}/`,
  "the single file": () => pathToFileURL(join(root, "dist/twostage.html")).href,
};

/** Searches through shadow roots. */
function findAll(selector, root = document) {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(selector, element.shadowRoot) : []),
  ]);
}

const all = (selector) => `(${findAll})(${JSON.stringify(selector)})`;
const one = (selector, text = "") =>
  `${all(selector)}.find((found) => found.textContent.includes(${JSON.stringify(text)}))`;

/** Apart from `goto`, the driver's functions take the text of an expression. */
export function driven({ goto, reload, evaluate, click, upload, keys }) {
  const texts = (selector) => evaluate(`${all(selector)}.map((found) => found.textContent.trim())`);
  const expectValue = (value) => expect.poll(() => texts("output#value")).toEqual([value]);

  async function openFile(instance) {
    const file = test.info().outputPath("instance.json");
    writeFileSync(file, JSON.stringify(instance));
    await upload(one("input[type=file]"), file);
  }

  async function doMainJob(address) {
    await goto(`${address}#example=paper-chain`);
    await expectValue("17");
    await openFile({ ...TOWNS, problem: "spanning-tree" });
    await expectValue("8");
    await expect.poll(() => texts('path[data-edge="0"][data-stage="first"]')).toHaveLength(1);
    const algorithm = one("select[aria-label=Algorithm]");
    await evaluate(
      `Object.assign(${algorithm}, { value: "myopic" }).dispatchEvent(new Event("change"))`,
    );
    await expectValue("6.5");

    for (const view of ["Edit", "Steps", "Play", "Analysis", "Lab"]) {
      await click(one("[role=tab]", view));
      await expect.poll(() => texts(`twostage-${view.toLowerCase()}-view`)).toHaveLength(1);
      await expect.poll(async () => (await texts("h2, h3")).length).toBeGreaterThan(0);
    }
    expect((await texts("[role=alert]")).join("")).toBe("");
  }

  /** Play's picks, and the Lab's study with its results, are there after a reload. */
  async function keepAcrossReloads(site) {
    const screen = () => evaluate(`(${screenOf})()`);
    const shows = (text) => expect.poll(screen).toContainEqual(expect.stringContaining(text));
    async function expectKept(text) {
      await shows(text);
      const before = await screen();
      await reload();
      await expect.poll(screen).toEqual(before);
    }
    await goto(`${site}/#example=festival&study=--sizes 4 --scenarios 2 --repetitions 3`);
    await expectValue("31.2");
    await click(one("[role=tab]", "Lab"));
    await click(one("button.primary", "Run"));
    await shows("Run again");
    await click(one("button", "Tables"));
    await expectKept("Finished 6 instances");

    await click(one("[role=tab]", "Play"));
    await expect.poll(() => texts("button:enabled")).toContain("Hint");
    await click(one("summary", "Pick from a list"));
    await click(one("details input[type=checkbox]"));
    await expect.poll(() => texts("[data-stage=first][data-edge]")).not.toEqual([]);
    await expect.poll(() => texts("output#value[aria-busy=false]")).toHaveLength(1);
    const value = await texts("output#value");
    await reload();
    await expect.poll(() => texts("twostage-play-view")).toHaveLength(1);
    await expect.poll(() => texts("[data-stage=first][data-edge='0']")).not.toEqual([]);
    await expect.poll(() => texts("output#value[aria-busy=false]")).toEqual(value);
  }

  /** Opens a page on another origin that embeds the paper's chain under this policy. */
  async function embedUnder(policy, site) {
    const host = await listen((_, response) => {
      response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy });
      response.end(`<!doctype html>${CHAIN}<script src="${site}/embed.js"></script>`);
    });
    await goto(host.origin).finally(host.close);
  }

  const press = (text) => click(one("button.primary", text));
  const type = (text) => keys(one("textarea"), text);

  return {
    goto,
    evaluate,
    press,
    type,
    texts,
    expectValue,
    openFile,
    doMainJob,
    keepAcrossReloads,
    embedUnder,
  };
}
