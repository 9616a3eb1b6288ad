import { findProgram } from "../../../wasm/scripts/run.mjs";

/** Options for Playwright's `chromium.launch`: the installed browser, kept off the network. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ?? findProgram("chromium", "google-chrome", "chromium-browser"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-gpu"],
};
