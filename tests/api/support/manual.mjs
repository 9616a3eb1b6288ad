import { readFileSync } from "node:fs";

export const manualPage = (name) =>
  readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), "utf8");

/** The page's fenced blocks in one language, in order. */
export const blocksOf = (name, language) =>
  [...manualPage(name).matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, own]) => own === language)
    .map(([, , code]) => code);
