/** The guard round a user's code, checked alike in every browser. */
import { listen } from "../../../web/scripts/serve.mjs";
import { expect } from "./test.mjs";

export const SMALL_STUDY = "--kinds uncorrelated --sizes 4 --scenarios 2 --repetitions 3";

export const linkWith = (site, code, more = {}) =>
  `${site}/#${new URLSearchParams({ example: "paper-chain", view: "lab", study: SMALL_STUDY, code, ...more })}`;

/** Tries each way out, and logs which were open. */
const probe = (origin) => `const ways = {
  fetch: () => fetch("${origin}/fetch", { mode: "no-cors" }),
  import: () => import("${origin}/import.js"),
  scripts: () => importScripts("${origin}/scripts.js"),
  request() {
    const request = new XMLHttpRequest();
    request.open("GET", "${origin}/request", false);
    request.send();
  },
  socket: () => new Promise((onopen, onerror) =>
    Object.assign(new WebSocket("${origin.replace("http", "ws")}/socket"), { onopen, onerror })),
  worker: () => new Promise((done, onerror) => {
    const onmessage = ({ data }) => (data ? done() : onerror());
    const text = 'fetch("${origin}/worker", { mode: "no-cors" }).then(() => postMessage(1), () => postMessage(0))';
    Object.assign(new Worker(URL.createObjectURL(new Blob([text]))), { onmessage, onerror });
  }),
  database: () => new Promise((onsuccess, onerror) =>
    Object.assign(indexedDB.open("twostage"), { onsuccess, onerror })),
  // WebKit has caches without an origin too, but they must not be the page's.
  cache: async () => (await caches.keys()).find((name) => name === "kept").length,
  caching: async () => (await caches.open("other")).add("${origin}/caching"),
  storage: () => localStorage.length,
  page: () => parent.document.title,
};
const open = [];
for (const [name, way] of Object.entries(ways)) {
  try { await way(); open.push(name); } catch {}
}
console.log("origin", self.origin, "open", open, "<img src=${origin}/markup>");
export default () => [];`;

/** Runs in the page. The 10 s that the code is allowed then pass in 2. */
function hurry() {
  const wait = setTimeout;
  window.setTimeout = (task, time) => wait(task, time === 10_000 ? 2000 : time);
}

/** `browser` is what `driven` gives. */
export async function checkSandbox({ goto, evaluate, texts, press, type }, site) {
  const requests = [];
  const server = await listen(({ url }, response) => {
    requests.push(url);
    response.writeHead(200, { "access-control-allow-origin": "*" }).end();
  });
  const shows = (selector, text) =>
    expect.poll(async () => (await texts(selector)).join("\n")).toContain(text);
  async function run(code) {
    await goto(linkWith(site, code));
    await shows(".pce-line", code.split("\n").at(-1));
    await shows("button.primary", "Run");
    await press("Run");
  }
  try {
    await goto(linkWith(site, probe(server.origin)));
    await shows(".token.keyword", "export");
    await shows("[role=status]", "3 instances to solve");
    expect([...(await texts("iframe")), ...(await texts("pre"))]).toEqual([]);
    await evaluate(`caches.open("kept").then(() => true)`);
    await press("Run");
    await shows("[role=status]", "Finished 3 instances");
    await shows("pre", `origin null open [] <img src=${server.origin}/markup>`);
    // The server would have heard.
    await fetch(`${server.origin}/control`);
    expect(requests).toEqual(["/control"]);
  } finally {
    server.close();
  }

  await run("export default function () {\n  let a;\n  return [1 2];\n} // syntax");
  await shows("[role=alert]", "Yours, line 3: SyntaxError");
  await run("export default function (instance) {\n  return instance.no.such;\n} // throws");
  await shows("[role=alert]", "Yours, line 2: TypeError");
  await shows(".faulty", "instance.no.such");
  await evaluate(`(${hurry})()`);
  await run("export default function () {\n  for (;;);\n} // endless");
  await shows("[role=alert]", "was stopped");
  await expect.poll(() => texts("iframe")).toEqual([]);
  await type("typed");
  await shows(".pce-line", "typed");
  await shows("p", "The code has changed");
}
