/** In a browser that is too old, takes the playground's name for an element that says so. */
import { OLDEST_BROWSERS } from "#wasm/engine";
import { define } from "../define.ts";

const NEWEST_STYLES = ["color: color-mix(in srgb, red, red)", "selector(:has(a))"];

class TooOld extends HTMLElement {
  constructor() {
    super();
    const message = document.createElement("p");
    message.setAttribute("role", "alert");
    message.textContent = `This browser is too old for twostage, which runs in ${OLDEST_BROWSERS} and later.`;
    this.attachShadow({ mode: "open" }).append(message);
  }
}

if (!("toSorted" in Array.prototype) || !NEWEST_STYLES.every((rule) => CSS.supports(rule))) {
  define("twostage-playground", TooOld);
}
