/**
 * Installs what a job needs and this machine lacks: `node wasm/scripts/setup.mjs build|lint|test`.
 * It runs before any npm package is installed, so it imports none.
 */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findProgram, root, run, whenMain } from "./run.mjs";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const MAC_FIREFOX = "/Applications/Firefox.app/Contents/MacOS/firefox";

const OS_RELEASE = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
const ON_UBUNTU = /^ID(_LIKE)?=.*ubuntu/m.test(OS_RELEASE);
const ON_DEBIAN = /^ID=debian$/m.test(OS_RELEASE);

/** The headless shell opens a page for a third of the work that the whole browser does. */
export const findChromium = () =>
  process.env.CHROMIUM ??
  findProgram("chromium-headless-shell", "chromium", "google-chrome", "chromium-browser") ??
  [MAC_CHROME].find(existsSync);

export const findFirefox = () =>
  process.env.FIREFOX ?? findProgram("firefox-esr", "firefox") ?? [MAC_FIREFOX].find(existsSync);

/** WebKitGTK's own small browser, which its driver starts. */
export const findWebKit = () =>
  process.env.WEBKIT ??
  ["x86_64", "aarch64"]
    .flatMap((chip) => ["4.1", "4.0"].map((api) => `/usr/lib/${chip}-linux-gnu/webkit2gtk-${api}`))
    .concat("/usr/libexec/webkit2gtk-4.1")
    .map((folder) => join(folder, "MiniBrowser"))
    .find(existsSync);

/**
 * Versions format and warn differently, so prefer the one that the sources are kept clean with.
 * @param {string} name
 */
export const clangTool = (name) => findProgram(`${name}-14`) ?? name;

/**
 * Looks where core/cmake/header_library.cmake does.
 * @param {string} header
 */
function hasHeader(header) {
  const prefixes = ["/usr", "/usr/local", "/opt/homebrew", "/opt/local"];
  const folders = prefixes.map((prefix) => join(prefix, "include"));
  folders.push(...(process.env.CMAKE_INCLUDE_PATH?.split(delimiter) ?? []));
  return folders.some((folder) => existsSync(join(folder, header)));
}

/**
 * @typedef {object} Need
 * @property {string} name
 * @property {() => unknown} found
 * @property {string} debian Its package.
 * @property {string} [ubuntu] Its package, where that differs.
 * @property {string} elsewhere How to get it.
 */

/** @type {Need[]} */
const BUILD = [
  {
    name: "CMake",
    found: () => findProgram("cmake"),
    debian: "cmake",
    elsewhere: "https://cmake.org/download/",
  },
  {
    name: "Ninja or Make",
    found: () => findProgram("ninja", "make"),
    debian: "ninja-build",
    elsewhere: "https://ninja-build.org/",
  },
  {
    name: "Emscripten",
    found: () => findProgram("emcmake"),
    debian: "emscripten",
    elsewhere: "install the emsdk from https://emscripten.org/ and source its emsdk_env.sh",
  },
  {
    name: "LEMON 1.3.1",
    found: () => hasHeader("lemon/matching.h"),
    debian: "liblemon-dev",
    elsewhere:
      "install it from https://lemon.cs.elte.hu/ under /usr/local, or put the folder that holds " +
      "lemon/ in CMAKE_INCLUDE_PATH",
  },
];

/** @type {Need[]} */
const LINT = [
  {
    name: "a C++17 compiler",
    found: () => process.env.CXX ?? findProgram("c++"),
    debian: "g++",
    elsewhere: "install GCC or Clang",
  },
  {
    name: "doctest",
    found: () => hasHeader("doctest/doctest.h"),
    debian: "doctest-dev",
    elsewhere: "put doctest/doctest.h, from https://github.com/doctest/doctest, beside lemon/",
  },
  ...["clang-format", "clang-tidy"].map((name) => ({
    name,
    found: () => findProgram(`${name}-14`, name),
    debian: name,
    elsewhere: "https://releases.llvm.org/",
  })),
];

/** @type {Need[]} */
const BROWSERS = [
  {
    name: "Chromium",
    found: () =>
      ON_DEBIAN ? (process.env.CHROMIUM ?? findProgram("chromium-headless-shell")) : findChromium(),
    debian: "chromium-headless-shell",
    ubuntu: "chromium-browser",
    elsewhere: "install Chrome or Chromium, and set CHROMIUM to its path",
  },
  {
    name: "Firefox",
    found: findFirefox,
    debian: "firefox-esr",
    ubuntu: "firefox",
    elsewhere: "install Firefox, and set FIREFOX to its path",
  },
  {
    // The tests of the layout measure real text.
    name: "the Liberation fonts",
    found: () =>
      process.platform !== "linux" ||
      /Liberation Sans/.test(String(spawnSync("fc-list", [":", "family"]).stdout)),
    debian: "fonts-liberation",
    elsewhere: "install the Liberation fonts",
  },
];

/**
 * WebKitGTK, with the screen and the bus that it cannot do without. It is for Linux alone.
 * @type {Need[]}
 */
const WEBKIT = Object.entries({
  WebKitWebDriver: "webkit2gtk-driver",
  "xvfb-run": "xvfb",
  xauth: "xauth",
  "dbus-run-session": "dbus-daemon",
}).map(([name, debian]) => ({
  name,
  found: () => process.platform !== "linux" || findProgram(name),
  debian,
  elsewhere: "install the package of your system that holds this program",
}));

/** @type {Record<string, Need[]>} */
const JOBS = {
  build: BUILD,
  lint: [...BUILD, ...LINT],
  test: [...BUILD, ...LINT, ...BROWSERS, ...WEBKIT],
};

/** @param {Need[]} needs */
async function installSystemPackages(needs) {
  const missing = needs.filter((need) => !need.found());
  if (missing.length === 0) return;

  if (!findProgram("apt-get")) {
    const lines = missing.map(({ name, elsewhere }) => `  ${name}: ${elsewhere}`);
    throw new Error(["These are missing. Install them, then try again.", ...lines].join("\n"));
  }

  const packages = missing.map(({ debian, ubuntu }) => (ON_UBUNTU && ubuntu) || debian);
  const install = ["install", "--yes", "--no-install-recommends", ...packages];
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !findProgram("sudo")) {
    throw new Error(`System packages are missing. As root, run: apt-get ${install.join(" ")}`);
  }

  console.error(`Installing missing system packages with apt-get: ${packages.join(", ")}`);
  /** @param {string[]} args */
  const apt = (args) =>
    run(isRoot ? "env" : "sudo", ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...args]);
  // One unreachable source fails the update, though the others may hold all that we need.
  await apt(["update"]).catch(() => {});
  await apt(install);
}

async function installNpmPackages() {
  /** @param {string} path */
  const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
  const { packages } = readJson("package-lock.json");
  const current = Object.keys(readJson("package.json").devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const locked = packages[`node_modules/${name}`]?.version;
    return existsSync(join(root, manifest)) && readJson(manifest).version === locked;
  });
  if (current) return;
  console.error("Installing npm packages");
  // The last two undo what an enclosing `npm install -g` or `npm pack --dry-run` would pass down.
  await run("npm", [
    "ci",
    "--include=dev",
    "--ignore-scripts",
    "--global=false",
    "--dry-run=false",
  ]);
}

await whenMain(import.meta.url, async () => {
  if (process.platform === "win32") {
    throw new Error(
      "On Windows the build needs WSL. Run `wsl --install -d Debian`, then install Node, clone " +
        "and build inside it. The package that `npm pack` writes runs on Windows itself.",
    );
  }
  await installSystemPackages(JOBS[process.argv[2]] ?? JOBS.test);
  await installNpmPackages();
});
