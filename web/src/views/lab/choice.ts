/** The `study` setting: a preset's name, options of `twostage experiment`, or the one and then the other. */
import { differences, PRESET_NAMES, PRESETS, readStudy, SETTINGS } from "#wasm/experiment";
import type { PresetName, Settings, Study } from "#wasm/experiment";
import { describeError } from "../../state/latest.ts";
import { readForm, type Reading } from "./form.ts";

export interface Choice {
  preset: PresetName | "own";
  settings: Settings;
  reading: Reading;
}

function known<T extends string>(text: string, names: readonly T[], what: string): T {
  const name = names.find((name) => name === text);
  if (name) return name;
  throw new Error(`The study has no ${what} “${text}”. There are ${names.join(", ")}.`);
}

/** `code` stands for the reader's algorithm, of which the text has no say. */
export function readChoice(text: string, code?: string): Choice {
  try {
    const [start, ...options] = text.replace(/^--preset[\s=]/, "").split(/(?:^|\s+)--(?=[a-z])/);
    const preset = known(start.trim() || "paper", PRESET_NAMES, "preset");
    const settings: Settings = { ...PRESETS[preset].settings };
    for (const option of options) {
      const [, name, value] = /^([^\s=]+)[\s=]*(.*)$/s.exec(option)!;
      settings[known(name, SETTINGS, "option")] =
        value || (["times", "relax"].includes(name) ? "" : undefined);
    }
    settings.code = code;
    // The form has lists for these, and so cannot show a bad one.
    const { family, problem, sense } = settings;
    readStudy({ ...PRESETS.paper.settings, family, problem, sense });
    return { preset: options.length > 0 ? "own" : preset, settings, reading: readForm(settings) };
  } catch (error) {
    const { settings } = PRESETS.paper;
    return { preset: "own", settings, reading: { fault: describeError(error).message } };
  }
}

/** As they were typed, faults and all. */
export const writeChoice = (settings: Settings): string =>
  SETTINGS.filter((name) => name !== "code" && settings[name] !== undefined)
    .map((name) => `--${name} ${settings[name]}`.trim())
    .join(" ");

export const presetOf = (study: Study): PresetName | undefined =>
  PRESET_NAMES.find(
    (name) =>
      differences(readStudy(PRESETS[name].settings), { ...study, code: undefined }).length === 0,
  );
