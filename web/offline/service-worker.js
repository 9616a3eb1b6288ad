/**
 * Keeps the site's own files for use without a network. The network is asked first, so a new
 * deployment shows on the next load. Other files in the same folder are left alone.
 */
/* global DEPLOYMENT -- put in front by web/scripts/build.mjs */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

// Several copies of the site may share an origin, and with it the caches.
const CACHE_PREFIX = `twostage ${scope} `;
const CACHE = CACHE_PREFIX + DEPLOYMENT.version;
/** Milliseconds to wait for a network that neither answers nor fails. */
const PATIENCE = 3000;

async function store() {
  const cache = await caches.open(CACHE);
  await Promise.all(
    DEPLOYMENT.files.map(async (file) => {
      const response = await fetch(scope + file, { cache: "no-cache" });
      // Whoever hosts the site may leave out a page, such as the sample lesson.
      if (response.status === 404) return;
      if (!response.ok) throw new Error(`${file} answered ${response.status}`);
      // A copy, because a response that came by a redirect may not answer a navigation.
      await cache.put(scope + file, new Response(response.body, response));
    }),
  );
  await worker.skipWaiting();
}

async function dropOlderDeployments() {
  const names = await caches.keys();
  const older = names.filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} file
 * @returns {Promise<Response>}
 */
async function answer(request, file) {
  const stored = await caches.match(scope + file, { cacheName: CACHE, ignoreVary: true });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!stored) return fresh;
  return new Promise((resolve) => {
    setTimeout(() => resolve(stored), PATIENCE);
    fresh.then(
      (response) => resolve(response.status >= 500 ? stored : response),
      () => resolve(stored),
    );
  });
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderDeployments()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url
    .slice(scope.length)
    .replace(/[?#].*/, "")
    .replace(/(^|\/)$/, "$1index.html");
  // Some hosts serve lesson.html as "lesson".
  const file = DEPLOYMENT.files.find((name) => name === path || name === `${path}.html`);
  if (file) event.respondWith(answer(event.request, file));
  // As a host does, so that the folder's relative links hold.
  else if (DEPLOYMENT.files.includes(`${path}/index.html`)) {
    event.respondWith(Response.redirect(url.replace(/[?#]|$/, "/$&")));
  }
});
