import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { root } from "../../wasm/scripts/run.mjs";
import { circles } from "./circles.mjs";
import { layers } from "./layers.mjs";

export default defineConfig(
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["web/**/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.ts", "web/{site,offline}/*.js"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: {
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
    },
  },
  { plugins: { house: { rules: { circles, layers } } } },
  { files: ["{wasm,web}/src/**"], rules: { "house/layers": "error" } },
  { files: ["wasm/src/**"], rules: { "house/circles": "error" } },
  {
    // These run in Node and in workers too.
    files: ["web/src/{scene,draw}/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["lit", "**/element.ts", "**/define.ts"] }],
      "no-restricted-globals": ["error", "document", "window", "getComputedStyle"],
    },
  },
  {
    // These hand functions to a browser, and Playwright's fixtures must destructure their argument.
    files: ["tests/**/*.mjs"],
    languageOptions: { globals: globals.browser },
    rules: { "no-empty-pattern": "off" },
  },
);
