/** Probabilities as they are typed in the preview. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { readNumber, type Inspection } from "#wasm/model";
import { formatPercent, shorten } from "../../format.ts";

/** With more scenarios, or unknown ones, they are typed as one list. */
const MOST_FIELDS = 8;

/** The scenarios' names. After a refusal they are known only if each is a column or a matrix. */
export function scenariosOf({ parsed, reading }: Inspection): string[] {
  if (parsed) return parsed.instance.scenarios.map(({ name }) => name);
  const parts = reading?.parts ?? [];
  if (parts.some(({ role }) => role === "stage")) return [];
  return parts.filter(({ role }) => role === "scenario").map(({ title, name }) => title || name);
}

const hasFields = (names: string[]) => names.length > 0 && names.length <= MOST_FIELDS;

/**
 * Reads 0.3, 30% and 1/3. If a number is above 1, all are percentages. The scenarios that are left
 * empty share the rest evenly. Throws if a text is no number.
 */
export function readProbabilities(typed: string[], names: string[]): number[] | undefined {
  const texts = hasFields(names)
    ? names.map((_, at) => typed[at]?.trim() ?? "")
    : (typed[0] ?? "").split(/,?\s+(?!%)|;|,(?=\d*\.)/).filter(Boolean);
  if (!texts.some(Boolean)) return undefined;
  const numbers = texts.map((text) => (text ? readNumber(text) : 0));
  if (numbers.some((it) => it < 0)) throw new Error("A probability cannot be negative.");
  const percent = numbers.some((it) => it > 1);
  const given = numbers.map((it, at) => (percent && !/[%/]/.test(texts[at]!) ? it / 100 : it));
  const rest = Math.max(0, 1 - given.reduce((sum, it) => sum + it, 0));
  const share = rest / texts.filter((text) => !text).length;
  return given.map((it, at) => Number((texts[at] ? it : share).toPrecision(12)));
}

export function probabilityFields(
  { parsed, refusal }: Inspection,
  names: string[],
  typed: string[],
  type: (typed: string[]) => void,
) {
  const wanted = names.length > 1 || typed.some(Boolean) || refusal?.message.includes("probabilit");
  if (!wanted) return nothing;
  const current = parsed?.instance.scenarios.map(({ probability }) => formatPercent(probability));
  const field = (label: string, name: string, at: number, placeholder = "") =>
    html`<label class="field">
      <span>${label}</span>
      <input
        aria-label=${name}
        autocomplete="off"
        placeholder=${placeholder}
        .value=${live(typed[at] ?? "")}
        @input=${({ target }: { target: HTMLInputElement }) =>
          type(Object.assign([...typed], { [at]: target.value }))}
      />
    </label>`;
  return hasFields(names)
    ? names.map((name, at) =>
        field(
          `Probability of ${shorten(name, 12, names)}`,
          `Probability of ${name}`,
          at,
          current?.[at],
        ),
      )
    : field(
        "Probabilities, in order",
        "Probabilities, in order",
        0,
        current?.slice(0, 9).join(" "),
      );
}
