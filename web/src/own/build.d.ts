/** What the bundler supplies; see web/scripts/bundle.mjs. */
declare module "#starters" {
  /** The text of each file in web/starters, by its name without the extension. */
  const starters: Record<string, string>;
  export default starters;
}

declare module "prism-code-editor/layout.css" {
  const text: string;
  export default text;
}
