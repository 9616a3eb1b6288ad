/** The options of `parse` as they are typed on the command line. */
import type { ParseOptions } from "../types.ts";

const forShell = (text: string) =>
  /^[\w.,:/+-]+$/.test(text)
    ? text
    : /["$`\\!]/.test(text)
      ? `'${text.replaceAll("'", "'\\''")}'`
      : `"${text}"`;

const inList = (item: unknown) =>
  /[",]/.test(String(item)) ? `"${String(item).replaceAll('"', '""')}"` : String(item);

/** Such as `--range B3:F8 --header yes --ignore "Row min"`. */
export function flagsOf(options: ParseOptions): string {
  const flag = ([name, value]: [string, unknown]) => {
    if (value === undefined || name === "name") return [];
    if (typeof value === "boolean") return `--${name} ${value ? "yes" : "no"}`;
    const listed = Array.isArray(value) || name === "range";
    const text = listed ? [value].flat().map(inList).join(",") : (value as string);
    return `--${name}${text[0] === "-" ? "=" : " "}${forShell(text)}`;
  };
  return Object.entries(options).flatMap(flag).join(" ");
}
