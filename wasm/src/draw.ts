/** `draw`: checks what a caller gives, and has the page's own code make the picture. */
import { drawFile } from "#web/draw";
import { SETTINGS } from "#web/settings";
import { checkInstance, isFields } from "./formats/check.ts";
import { readOptions, refuseOption, type Options } from "./option-reader.ts";
import type { Solver } from "./solver.ts";
import type { Instance, Pins, Result } from "./types.ts";

/** But for `format` and those about pins, these are the element's attributes, with the same values. */
export interface DrawOptions extends Pins {
  /** `"svg"` by default. `"tikz"` is a whole LaTeX document. */
  format?: "svg" | "tikz";
  /** All scenarios overlaid (the default), a panel for each, the first stage alone, or one by its number from 1. */
  scenario?: "overlay" | "panels" | "now" | number;
  /** `"auto"`, the default, is a matrix where the graph has two sides and its lines would tangle. */
  picture?: "auto" | "graph" | "matrix";
  /** Of a matrix's rows and columns. `"diagonal"` puts the first stage there. */
  order?: "given" | "diagonal";
  weights?: "show" | "hide";
  /** `"auto"`, the default, is light. */
  theme?: "auto" | "light" | "dark";
  /** The result without `take` and `avoid`. What they change in its first stage is marked. */
  unpinned?: DrawnPlan;
}

/** What a picture needs of a result. */
export type DrawnPlan = Pick<Result, "first" | "second" | "penalties">;

const FORMATS = ["svg", "tikz"] as const;

/** Rows of the element's table of settings. */
const PICTURE_SETTINGS = ["display", "picture", "order", "weights", "theme"] as const;

function readSettings(options: Options) {
  const settings = PICTURE_SETTINGS.map((key) => {
    const { attribute, spelling, initial } = SETTINGS[key];
    const given = options.get(attribute);
    if (given === undefined) return [key, initial];
    const isText = typeof given === "string" || typeof given === "number";
    const value = isText ? spelling.read(String(given).trim()) : undefined;
    return [key, value ?? refuseOption(attribute, spelling.expected, given)];
  });
  return Object.fromEntries(settings) as Parameters<typeof drawFile>[2];
}

function edgesIn({ edges }: Instance, given: unknown, name: string): number[] {
  const isList = Array.isArray(given) || ArrayBuffer.isView(given);
  if (!isList) refuseOption(name, "a list of edge indices", given);
  return Array.from(given as ArrayLike<number>, (edge, at) =>
    Number.isInteger(edge) && edge >= 0 && edge < edges.length
      ? edge
      : refuseOption(`${name}[${at}]`, `the index of one of the ${edges.length} edges`, edge),
  );
}

/** A copy, since pictures remember what they have worked out for an object. */
function planIn(instance: Instance, given: unknown, name: string): Result | undefined {
  if (given == null) return undefined;
  const { first, second, penalties } = isFields(given) ? given : ({} as Partial<Result>);
  if (!first) refuseOption(name, "what solve or evaluate returns, or null", given);
  const { length } = instance.scenarios;
  if (!Array.isArray(second) || second.length !== length) {
    const found = Array.isArray(second) ? second.length : second;
    refuseOption(`${name}.second`, `${length} lists of edges, one for each scenario`, found);
  }
  return {
    first: edgesIn(instance, first, `${name}.first`),
    second: second.map((edges, s) => edgesIn(instance, edges, `${name}.second[${s}]`)),
    penalties: penalties as number[] | undefined,
  } as Result;
}

/**
 * As `draw`, with what the picture lacks of what was asked.
 * @internal
 */
export function drawTelling(solver: Solver, given: Instance, plan: unknown, options: unknown) {
  solver.internal.validate(given);
  const instance = checkInstance(given);
  const { format, free, ...settings } = readOptions(options, (it) => ({
    format: it.oneOf("format", FORMATS) ?? FORMATS[0],
    ...readSettings(it),
    take: edgesIn(instance, it.get("take") ?? [], "take"),
    avoid: edgesIn(instance, it.get("avoid") ?? [], "avoid"),
    free: planIn(instance, it.get("unpinned"), "unpinned"),
  }));
  const { length } = instance.scenarios;
  if (typeof settings.display === "number" && settings.display >= length) {
    refuseOption("scenario", `at most ${length}, the number of scenarios`, settings.display + 1);
  }
  const result = planIn(instance, plan, "result") ?? null;
  const obstacle = result ? null : solver.internal.obstacle(instance);
  const { text, warnings } = drawFile(instance, { result, free, obstacle }, settings, format);
  return { text, warnings: obstacle ? [obstacle.message, ...warnings] : warnings };
}
