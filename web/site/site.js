/** What the site's own pages add to the element: working offline, and telling a frame its height and score. */

/** Beside this script, whichever folder the page is in. */
const WORKER = new URL(
  "service-worker.js",
  /** @type {HTMLScriptElement} */ (document.currentScript).src,
);

async function keepForOffline() {
  try {
    await navigator.serviceWorker.register(WORKER);
  } catch {
    // Plain HTTP, file:// and sandboxed frames have no service workers. The page works without.
  }
}

function reportHeight() {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  // `subject` is the name under which Canvas resizes a frame.
  parent.postMessage({ type: "twostage:height", subject: "lti.frameResize", height }, "*");
}

addEventListener("load", () => void keepForOffline());
if (parent !== window) {
  new ResizeObserver(reportHeight).observe(document.body);
  addEventListener("marked", (event) =>
    parent.postMessage(
      { type: "twostage:marked", .../** @type {CustomEvent} */ (event).detail },
      "*",
    ),
  );
}
