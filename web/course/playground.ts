import { borrow, type Lent } from "../src/lent.ts";

/** A page may name course.js alone, which then loads the site's embed.js itself. */
function load(): Promise<Lent> {
  const src = new URL("../embed.js", (document.currentScript as HTMLScriptElement).src).href;
  return new Promise((resolve, reject) => {
    const settle = () => {
      const lent = borrow();
      if (lent) resolve(lent);
      else reject(new Error(`The lesson's pictures need ${src}, which could not be loaded.`));
    };
    const script = document.createElement("script");
    document.head.append(Object.assign(script, { src, onload: settle, onerror: settle }));
  });
}

/** The parts of embed.js. Once they are here, `<twostage-graph>` is defined too. */
export const playground: Promise<Lent> = Promise.resolve(borrow() ?? load());
