import { extname } from "node:path";
import { SETTINGS } from "#web/settings";
import { TwoStageError } from "../error.ts";
import type { DrawOptions, Result } from "../index.ts";
import { refuseTyped } from "../typed.ts";
import { usageError, type Arguments, type Command } from "./command.ts";
import { writeOutput } from "./files.ts";
import { chosen, FILE, pinOptions, READING, readingOptions } from "./instances.ts";
import { askedPlan, SAVED } from "./plans.ts";
import { withFile } from "./search.ts";
import { PLANNING, solveAsked, verdict } from "./solve.ts";
import { tell } from "./terminal.ts";

const EXTENSIONS = new Map<string, DrawOptions["format"]>([
  ["", "svg"],
  [".svg", "svg"],
  [".tex", "tikz"],
  [".tikz", "tikz"],
]);

/** The plan without pins only adds marks, so it gets as long as the page gives it. */
const UNPINNED_SECONDS = 10;

/** The element's attribute has the name that the other commands give to a column. */
const { scenario: column, ...reading } = READING;
const COLUMN = "scenario-column";

const PICTURE = [
  [SETTINGS.display, "S", "What is shown"],
  [SETTINGS.picture, "P", "How it is shown"],
  [SETTINGS.order, "O", "The order of a matrix's rows and columns"],
  [SETTINGS.weights, "W", "Whether weights are written"],
  [SETTINGS.theme, "T", "The colours, of which auto is light"],
] as const;

function formatOf(given: Arguments, path = ""): DrawOptions["format"] {
  const extension = extname(path).toLowerCase();
  const format = chosen(given, "format", ["svg", "tikz"]) ?? EXTENSIONS.get(extension);
  if (format) return format;
  throw usageError(
    `Cannot draw ${extension} files, only .svg and .tex. For a PDF, run pdflatex on the .tex; ` +
      "for a PNG, run a converter such as rsvg-convert on the .svg.",
  );
}

/** They are checked now, before a search that may be long. */
function pictureOptions({ texts }: Arguments): DrawOptions {
  const options = PICTURE.map(([{ attribute, spelling }]) => {
    const text = texts[attribute];
    if (text !== undefined && spelling.read(text.trim()) === undefined) {
      const hint = attribute === "scenario" ? ` To name a column, use --${COLUMN}.` : "";
      refuseTyped(`--${attribute}`, spelling.expected, text, hint);
    }
    return [attribute, text];
  });
  return Object.fromEntries(options) as DrawOptions;
}

/** A plan comes from one place. */
function checkSource(given: Arguments): void {
  const [fixed, ...others] = ["no-plan", ...Object.keys(SAVED), ...Object.keys(PLANNING)].filter(
    (name) => given.has(name),
  );
  if (others.length > 0 && !(fixed in PLANNING)) {
    throw usageError(`--${others[0]} does not go with --${fixed}.`);
  }
}

function withAdvice(error: unknown): never {
  if (!(error instanceof TwoStageError) || error.code !== "infeasible") throw error;
  throw new TwoStageError(error.code, `${error.message} --no-plan draws the instance alone.`);
}

export const draw: Command = {
  summary: "Write a plan's picture as SVG or TikZ",
  usage: ["FILE --out PICTURE [options]"],
  options: {
    out: ["FILE", "Write there and not to standard output"],
    format: ["F", "svg or tikz (default: tikz if the output ends in .tex, else svg)"],
    ...Object.fromEntries(
      PICTURE.map(([{ attribute, spelling, initial }, value, help]) => [
        attribute,
        [value, `${help}: ${spelling.expected} (default: ${spelling.write(initial as never)})`],
      ]),
    ),
    ...SAVED,
    "no-plan": ["", "Draw the instance alone"],
    ...PLANNING,
    ...reading,
    [COLUMN]: column,
    json: ["", "With --out, also print the result as JSON"],
  },
  notes: `FILE is in any format that solve reads; - is standard input.
The picture is the one that the page would export. TikZ is a whole document.

Examples:
  twostage draw roads.csv --problem spanning-tree --out plan.svg
  twostage draw costs.csv --scenario panels --out plan.tex && pdflatex plan.tex`,

  async run(given) {
    const [path, out = given.texts.out] = given.expect([FILE], given.has("out") ? 1 : 2);
    if (given.has("json") && (out ?? "-") === "-") {
      throw usageError("--json needs --out, since the result takes standard output.");
    }
    const options: DrawOptions = {
      format: formatOf(given, out),
      ...pictureOptions(given),
      ...pinOptions(given),
    };
    checkSource(given);
    const solve = solveAsked(given);
    const saved = await askedPlan(given, path);
    const how = {
      options: { ...readingOptions(given), scenario: given.texts[COLUMN] },
      flags: { scenario: COLUMN },
      whole: true,
    };
    const [result, { text, warnings }] = await withFile(
      path,
      given,
      async (thread, { scenarios: { length } }) => {
        if (Number(options.scenario) > length) {
          refuseTyped("--scenario", `at most ${length}, the number of scenarios`, options.scenario);
        }
        let result: Result | null = null;
        if (saved) {
          result = await thread.call("evaluate", [await thread.call("firstStageOf", [saved]), {}]);
        } else if (!given.has("no-plan")) {
          result = await solve.run(thread).catch(withAdvice);
          if (solve.algorithm === "exact" && result.status !== "optimal") {
            tell(`warning: The plan is not proven optimal: it is ${verdict(result)}.`);
          }
          if (options.take?.length || options.avoid?.length) {
            const timeLimit = Math.min(solve.timeLimit ?? Infinity, UNPINNED_SECONDS);
            const unpinned = solve.run(thread, { take: [], avoid: [], timeLimit });
            // An approximation may find no plan but with the pins.
            options.unpinned = await unpinned.catch(() => undefined);
          }
        }
        return [result, await thread.call("draw", [result, options])] as const;
      },
      how,
    );
    for (const warning of warnings) tell(`warning: ${warning}`);
    writeOutput(out, text);
    if (given.has("json")) process.stdout.write(`${JSON.stringify(result)}\n`);
  },
};
