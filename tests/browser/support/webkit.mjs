/** WebKitGTK on a screen of its own, driven by WebDriver. Its windows are private ones. */
import { spawn } from "node:child_process";
import { findWebKit } from "../../../wasm/scripts/setup.mjs";
import { listen } from "../../../web/scripts/serve.mjs";
import { expect } from "./test.mjs";

export async function launchWebKit() {
  const { origin, close } = await listen(() => {});
  close();
  const driver = ["WebKitWebDriver", `--port=${new URL(origin).port}`, "--host=127.0.0.1"];
  const { pid } = spawn("xvfb-run", ["-a", "dbus-run-session", "--", ...driver], {
    detached: true,
    stdio: "ignore",
    // There is no graphics card, and imitating one is slow.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  const stop = () => process.kill(-pid);

  async function post(path, body = {}) {
    const response = await fetch(origin + path, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  async function openSession() {
    await expect(() => fetch(`${origin}/status`)).toPass({ timeout: 60_000 });
    const options = { binary: findWebKit(), args: ["--automation"] };
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": options } };
    return post("/session", { capabilities }).then(({ sessionId }) => sessionId);
  }

  const session = await openSession().catch((error) => {
    stop();
    throw error;
  });
  const send = (path, body) => post(`/session/${session}/${path}`, body);
  const evaluate = (code) => send("execute/sync", { script: `return ${code}`, args: [] });
  const element = async (code) => `element/${Object.values(await evaluate(code))[0]}`;
  const keys = async (code, text) => send(`${await element(code)}/value`, { text });
  return {
    goto: (url) => send("url", { url }),
    reload: () => send("refresh"),
    evaluate,
    click: async (code) => send(`${await element(code)}/click`),
    upload: keys,
    keys,
    stop,
  };
}
