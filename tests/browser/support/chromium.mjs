import { findChromium } from "../../../wasm/scripts/setup.mjs";

/** Options for Playwright's `chromium.launch`: the installed browser, kept off the network. */
export const launchOptions = {
  executablePath: findChromium(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-gpu"],
};
