/**
 * Derives web/src/gallery/flights.json from the flight and airport records in vega-datasets.
 * That package is large and only this script reads it, so it is installed into build/ on demand.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { format } from "prettier";
import { root, run, whenMain } from "../../wasm/scripts/run.mjs";

const DATASETS = "vega-datasets@3.3.1";
const READERS = ["hyparquet@1.33.0", "hyparquet-compressors@1.1.2"];
const FOLDER = join(root, "build/flight-records");

/** Large airports that stand well apart on a map. */
const AIRPORTS = "SEA SFO LAX PHX SLC DEN DFW MSP STL ORD ATL DCA BOS".split(" ");
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun"];
/** The Bureau counts an arrival as late from this many minutes. */
const LATE_MINUTES = 15;
const MOST_MILES = 1000;
/** In each month, both directions together. Fewer would make the shares noisy. */
const LEAST_FLIGHTS = 200;

/** @typedef {{ date: Date, delay: bigint, distance: bigint, origin: string, destination: string }} Flight */

/** @param {string} name */
const dataFile = (name) => join(FOLDER, "node_modules/vega-datasets/data", name);

/** @returns {AsyncGenerator<Flight[]>} */
async function* flightBatches() {
  const { resolve } = createRequire(join(FOLDER, "index.js"));
  const [parquet, { compressors }] = await Promise.all(
    READERS.map((name) => import(pathToFileURL(resolve(name.split("@")[0])).href)),
  );
  const file = await parquet.asyncBufferFromFile(dataFile("flights-3m.parquet"));
  let rowStart = 0;
  for (const group of (await parquet.parquetMetadataAsync(file)).row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    yield await parquet.parquetReadObjects({ file, compressors, rowStart, rowEnd });
    rowStart = rowEnd;
  }
}

/** Each route's ends, then the percentage of its flights that were late in each month. */
async function routes() {
  /** @type {Map<string, { flights: number, late: number }[]>} */
  const counts = new Map();
  for await (const batch of flightBatches()) {
    for (const { date, delay, distance, origin, destination } of batch) {
      if (!AIRPORTS.includes(origin) || !AIRPORTS.includes(destination)) continue;
      if (distance > MOST_MILES || date.getUTCMonth() >= MONTHS.length) continue;
      const route = [origin, destination].sort().join(" ");
      const months = counts.get(route) ?? MONTHS.map(() => ({ flights: 0, late: 0 }));
      counts.set(route, months);
      months[date.getUTCMonth()].flights++;
      if (delay >= LATE_MINUTES) months[date.getUTCMonth()].late++;
    }
  }
  return [...counts]
    .filter(([, months]) => months.every(({ flights }) => flights >= LEAST_FLIGHTS))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([route, months]) => ({
      ends: route.split(" "),
      late: months.map(({ flights, late }) => Math.round((100 * late) / flights)),
    }));
}

function airports() {
  /** @type {Record<string, string>[]} */
  const rows = Papa.parse(readFileSync(dataFile("airports.csv"), "utf8"), { header: true }).data;
  return AIRPORTS.map((code) => {
    const row = rows.find(({ iata }) => iata === code);
    if (!row) throw new Error(`airports.csv has no ${code}.`);
    const degrees = (/** @type {string} */ text) => Number(Number(text).toFixed(2));
    return { code, latitude: degrees(row.latitude), longitude: degrees(row.longitude) };
  });
}

await whenMain(import.meta.url, async () => {
  await run("npm", ["install", "--prefix", FOLDER, "--ignore-scripts", DATASETS, ...READERS]);
  const data = {
    credit:
      "Flights: U.S. Bureau of Transportation Statistics, January to June 2001. " +
      `Airports: Federal Aviation Administration. Both from ${DATASETS.replace("@", " ")}.`,
    months: MONTHS,
    airports: airports(),
    routes: await routes(),
  };
  const text = await format(JSON.stringify(data), { parser: "json", printWidth: 100 });
  writeFileSync(join(root, "web/src/gallery/flights.json"), text);
});
