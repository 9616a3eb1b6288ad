import { defineConfig } from "@playwright/test";
import { fileURLToPath } from "node:url";
import { launchOptions } from "./support/chromium.mjs";

// All three browsers inherit these, so that no test meets the machine's fonts, locale or time zone.
Object.assign(process.env, {
  FONTCONFIG_FILE: fileURLToPath(new URL("support/fonts.conf", import.meta.url)),
  LANGUAGE: "en_US",
  LC_ALL: "C.UTF-8",
  TZ: "UTC",
});

export default defineConfig({
  testMatch: "*.spec.mjs",
  outputDir: "../../build/browser-results",
  // All is plain JavaScript, and Babel would spend seconds on dist/ alone.
  build: { external: ["**/*"] },
  workers: 1,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Generous, because no test measures speed and a loaded machine must pass.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions,
    locale: "en-US",
    timezoneId: "UTC",
    actionTimeout: 60_000,
    viewport: { width: 1280, height: 800 },
    screenshot: "only-on-failure",
  },
});
