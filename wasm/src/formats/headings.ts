/** The usual names of columns and attributes, and the probabilities that they may carry. */
import { readName, tidy } from "./names.ts";
import { looseNumber } from "./numbers.ts";
import type { Cell } from "./reading.ts";
import { fold } from "./words.ts";

export interface Heading {
  /** As written. */
  text: string;
  /** Without its probability. */
  name: string;
  /** The name folded, and without a unit in brackets. */
  key: string;
  probability?: number;
}

const words = (pattern: string) => new RegExp(`^(?:${pattern})$`);

const COST = "costs?|length|distance|dist|km|time|cout|kosten";
const WEIGHT = `weights?|w|values?|profits?|gain|reward|benefit|score|price|poids|gewicht|${COST}`;
const aWeight = (pattern: string) => words(`(?:${WEIGHT}|c)?(?:${pattern})(?:${WEIGHT})?`);
const VERTEX = "node|vertex|end|endpoint|city|point";
const anEnd = (pattern: string) => words(`(?:${VERTEX})?(?:${pattern})(?:${VERTEX})?(?:id|name)?`);
const PROBABILITY =
  "probability|probabilities|probabilite|probabilidad|wahrscheinlichkeit|proba|probs?";

export const WORDS = {
  weight: words(`(?:edge)?(?:${WEIGHT})`),
  costWord: words(`${COST}|distances|times|hours|minutes|miles|minimi[sz]e`),
  cost: new RegExp(`^(?:${COST})|(?:${COST})$`),
  first: aWeight(
    "first|(?:first|1st)stage|stage(?:1|one)|now|hereandnow|today|maintenant|jetzt|heute|ahora",
  ),
  /** The first stage, if nothing has a name from `first`. */
  zeroth: words(`(?:${WEIGHT}|c)0|${aWeight("initial|current").source}`),
  /** The first stage, or a scenario counted from zero. */
  zero: words("(?:s|t|p|stage|scenario)?0"),
  second: aWeight("second|(?:second|2nd)stage|stage(?:2|two)|later|tomorrow|recourse"),
  probability: words(`(?:scenario)?(?:${PROBABILITY}|pr?|likelihood|chance)`),
  /** Captures the scenario. */
  probabilityOf: words(`(?:${PROBABILITY}|p)(?:of)?(.+)|(.+?)(?:${PROBABILITY})`),
  scenario: words("(?:scenarios?|szenario|escenario|scen)(?:id|name)?"),
  /** The same, if the column beside it is a weight: pandas' melt and R's pivot_longer among them. */
  maybeScenario: words("variable|name|state|case|outcome|s|stage"),
  edgeId: words("edge|edgeid|edgename|id|key|arc|link"),
  /** Never weights, though they may be numbers. */
  neverWeight: words(
    "(?:edge|arc|link|row)?(?:id|key|index|name|label|no|nr|number)|edge|arc|link|notes?|comments?|" +
      "remarks?|description|type|kind|colou?r|width|capacity|date|year|geometry|networkxkey|" +
      "penalty|penalties|supply|max(?:imum)?(?:jobs|tasks|shifts|load)|flow|onroute|assigned|chosen|selected",
  ),
  /** Weights only where the edges have no other number. */
  lastResort: words("capacity|width|edgelabel"),
  /** Such as s1 and "Scenario 2". */
  numbered: words(`(?:${WEIGHT}|scenario|scen|s|c)\\d+`),
  /** What a spreadsheet's owner works out from the scenarios. */
  derived: aWeight("total|sum|mean|average|avg|expected|expectation"),
  total: words("(?:grand|sub)?totals?|sum|summe|somme|mean|average"),
  /** A vertex's terms. */
  capacity: words(
    "(?:worker|machine|staff)?capacit(?:y|ies)|max(?:imum)?(?:jobs|tasks|shifts)|slots|places",
  ),
  penalty: /penalt(y|ies)/,
  /** The sides of an assignment, where worker 1 is not job 1. */
  left: anEnd(
    "worker|employee|staff|person|agent|student|driver|applicant|technician|engineer|nurse|crew",
  ),
  right: anEnd("job|task|project|shift|machine|school|position|course"),
};

const IDENTIFIER = /^(?:osm|su|uu|gu|u|f|g|o|e|object|feature|way)ids?$|^(?:ref|identifier)$/;

type Named = Pick<Heading, "name" | "key">;

export const isIdentifier = ({ name, key }: Named) =>
  /[ _.:-](id|ID|Id)s?$|[a-z](Id|ID)s?$/.test(name.slice(-8)) || IDENTIFIER.test(key);

/** Whether the heading is of something that may be a number, but is no weight. */
export const isNeverWeight = (heading: Named) =>
  isIdentifier(heading) || WORDS.neverWeight.test(heading.key);

/** Whether a title, such as "Cost of each van", has one of these words. */
export function hasWord(title: string, words: RegExp): boolean {
  const parts = title.slice(0, 200).split(/[^\p{L}\p{N}]+/u);
  return parts.some(
    (part, at) => words.test(fold(part)) || words.test(fold(part + (parts[at + 1] ?? ""))),
  );
}

/** Names for the two ends of an edge, the surest first. */
const ENDS: [RegExp, RegExp][] = [
  [anEnd("u|source|src|from|origin"), anEnd("v|target|tgt|to|dst|dest|destination")],
  [words(`(?:${VERTEX}|name)[1a]`), words(`(?:${VERTEX}|name)[2b]`)],
  [WORDS.left, WORDS.right],
  ...["tail head", "start end", "left right", "parent child", "von nach", "de a|vers"]
    .concat("depart arrivee", "origen|origine destino|destination", "v1 v2", "i j", "a b", "x y")
    .map((pair) => pair.split(" ").map(anEnd) as [RegExp, RegExp]),
];

const ANY_END = new RegExp(
  ENDS.flat()
    .map(({ source }) => source)
    .join("|"),
);

/** The columns that name the ends, if two have usual names. */
export function findEnds(keys: readonly string[]): [number, number] | undefined {
  const where = (end: RegExp) => keys.flatMap((key, at) => (end.test(key) ? at : []));
  if (keys.filter((key) => ANY_END.test(key)).length < 2) return undefined;
  for (const pair of ENDS) {
    const found = pair.map(where);
    // Of "from id" and "from name", the same one must be taken for both ends.
    for (const suffix of [/^(?!.*(id|name)$)/, /id$/, /name$/, /^/]) {
      const [u, v] = found.map((columns) => columns.find((at) => suffix.test(keys[at])));
      if (u !== undefined && v !== undefined && u !== v) return [u, v];
    }
  }
  return undefined;
}

/** Whether these are names that hardly anything but an edge's ends would have. */
export const areSureEnds = (u: string, v: string) =>
  ENDS.some(([one, other], at) => (at === 0 || one === WORDS.left) && one.test(u) && other.test(v));

export function keyOf(text: string): string {
  if (/^(p|pr|prob|probability) ?[([]\p{L}/iu.test(text)) return fold(text.slice(0, 80));
  return fold(text.slice(0, 80).replace(/(?<=.)[([][^\d)\]]*[)\]]$/, ""));
}

const CHANCE = "chance|probability|prob\\.?|likely|likelihood";
const SAID = `(?:${CHANCE}|pr|p)(?: of)? ?[=:]? ?`;
const FRACTIONAL = "0?[.,]\\d+|\\d+(?:[.,]\\d+)? ?%|\\d+/\\d+";
/** Each ends a heading, and captures its probability. */
const PROBABILITY_AT_END = [
  ` ?[([] ?(?:${SAID})?([^()[\\]]+?)(?: (?:${CHANCE}|of (?:the )?\\w+))?[)\\]]`,
  `(?:^|[ ,;:_–—-]+)(?:with )?${SAID}(${FRACTIONAL})`,
  `(?:^|[ ,;:_–—-]+)(${FRACTIONAL}) (?:${CHANCE})`,
  ` ?[:=@] ?([^:=@]+)`,
  // R's read.csv turns "dry (0.4)" into "dry..0.4.".
  "\\.\\.(\\d+(?:\\.\\d+)?)\\.\\.?",
  `(?:^|[ _]+(?:- )?)(${FRACTIONAL})`,
].map((pattern) => new RegExp(`${pattern}$`, "i"));

/** Such as "30% chance of rain", and "Dry (30%), estimated". Each captures what stands around it. */
const PROBABILITY_WITHIN = new RegExp(
  `^(?:(${FRACTIONAL}) (?:${CHANCE})(?: of|:|,)? (.+)|(.+?) ?\\((?:${SAID})?(${FRACTIONAL}) (?:${CHANCE})\\).+)$`,
  "i",
);

export function readHeading(cell: Cell): Heading {
  const text = tidy(String(cell));
  if (/(^| )\d\d?:\d\d(:\d\d)?$/.test(text.slice(-12)) && !/^(sc|s\b|case)/i.test(text)) {
    return { text, name: text, key: keyOf(text) };
  }
  // R heads a matrix's first column with [,1].
  if (/^\[,\d+\]$/.test(text)) return { text, name: text, key: keyOf(text) };
  // Only the end is searched, so a long heading takes no longer.
  const skipped = Math.max(0, text.length - 60);
  const end = text.slice(skipped).replace(/[！-～]/g, (wide) => wide.normalize("NFKC"));
  for (const pattern of PROBABILITY_AT_END) {
    const found = pattern.exec(end);
    const probability = found ? looseNumber(found[1].trim()) : NaN;
    // Something larger is a year, or a size.
    if (!found || !(probability <= 100) || /^unnamed:/i.test(text)) continue;
    const bare = text.slice(0, skipped + found.index);
    return { text, name: bare ? readName(bare) : text, key: keyOf(bare), probability };
  }
  const within = skipped === 0 ? PROBABILITY_WITHIN.exec(text) : null;
  if (within) {
    const name = within[2] ?? within[3];
    return { text, name, key: keyOf(name), probability: looseNumber(within[1] ?? within[4]) };
  }
  return { text, name: readName(text), key: /^unnamed: \d+$/i.test(text) ? "" : keyOf(text) };
}

/** Equal for "dry", "Cost dry" and "w_dry", and for "1", "w1" and "Scenario 1". */
export function scenarioKey(name: string): string {
  const prefix = `^(?:${WEIGHT}|scenario|s|c)(?:[ _.-]+|(?=\\d))`;
  return fold(name.replace(new RegExp(prefix, "i"), "")) || name;
}
