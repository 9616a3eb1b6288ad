/** Serves dist/site/ on loopback. PORT chooses the port; without it, 8080 or any free one. */
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { root, whenMain } from "../../wasm/scripts/run.mjs";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/**
 * A request handler for the files in `folder`, with no special headers.
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export function fileHandler(folder) {
  return async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      const file = join(folder, normalize(path), path.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    }
  };
}

/**
 * Starts a server on loopback, by default on any free port.
 * @param {import("node:http").RequestListener} handler
 * @returns {Promise<{ origin: string, close: () => void }>}
 */
export function listen(handler, port = 0) {
  const server = createServer(handler);
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({
        origin: `http://127.0.0.1:${address.port}`,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}

export async function serveSite() {
  const handler = fileHandler(join(root, "dist/site"));
  const { origin } = await (process.env.PORT
    ? listen(handler, Number(process.env.PORT))
    : listen(handler, 8080).catch(() => listen(handler)));
  console.log(`twostage is at ${origin}/ (Ctrl+C stops it)`);
}

await whenMain(import.meta.url, serveSite);
