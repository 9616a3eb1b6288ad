import { css, unsafeCSS } from "lit";
import { DARK, LIGHT, PAINTS, type Palette } from "../scene/palette.ts";
import { FONT } from "../scene/text.ts";

/** Each colour is `--ts-NAME` inside, and a host page sets it as `--twostage-NAME`. */
const colours = (palette: Palette) =>
  unsafeCSS(
    PAINTS.map((name) => `--ts-${name}:var(--twostage-${name},${palette[name]});`).join(""),
  );

/** For the shell alone. Everything inside inherits these, and nothing from the host page. */
export const tokens = css`
  :host {
    all: initial;
    ${colours(LIGHT)}
    color-scheme: light;
    --ts-radius: 8px;
    --ts-shadow: 0 6px 24px rgb(16 24 40 / 0.16);
    --ts-tint: color-mix(in srgb, var(--ts-accent) 10%, var(--ts-surface));
    font: 400 15px/1.45 var(--twostage-font, ${unsafeCSS(FONT)});
    color: var(--ts-ink);
    direction: ltr;
    visibility: inherit;
    pointer-events: inherit;
    -webkit-text-size-adjust: 100%;
  }
  :host([theme="dark"]) {
    ${colours(DARK)}
    color-scheme: dark;
  }
  @media (prefers-color-scheme: dark) {
    :host([theme="auto"]) {
      ${colours(DARK)}
      color-scheme: dark;
    }
  }
`;
