import type { Instance } from "../../types.ts";

/** One line for each scenario, vertex and edge, so that a file reads and diffs well. */
export function writeJson(instance: Instance): string {
  const fields = Object.entries(instance).map(([key, value]: [string, unknown]) => {
    const text =
      Array.isArray(value) && value.length > 0
        ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
        : JSON.stringify(value);
    return `  "${key}": ${text}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
