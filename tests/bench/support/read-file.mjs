/** Reads one file in a process of its own, and prints the time and the peak memory that it took. */
import { readFileSync } from "node:fs";
import { load } from "../../../dist/index.js";

const solver = await load();
const [warmUp, bytes] = process.argv.slice(2).map((path) => readFileSync(path));
for (let run = 0; run < 3; run++) solver.parse(warmUp);

const before = process.memoryUsage.rss();
const start = process.cpuUsage();
const { edges } = solver.parse(bytes).instance;
const { user, system } = process.cpuUsage(start);
const seconds = (user + system) / 1e6;
const memory = Math.max(0, 1024 * process.resourceUsage().maxRSS - before);
console.log(JSON.stringify({ edges: edges.length, seconds, memory }));
