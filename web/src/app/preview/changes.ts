/** What a person does in the preview, as the next options of `parse`. */
import { lettersOf, rangeOf } from "#wasm/model";
import type { Area, ParseOptions, Part, Reading, Role } from "#wasm/model";
import { isOneCell, isSame, nearest, overlap, span, union, type Way } from "./areas.ts";
import { ROLES, USES, type Use } from "./roles.ts";

/** The options so far, and what the reader made of them. */
export interface Current {
  options: ParseOptions;
  reading: Reading;
  sheets: string[];
}

const addressOf = (way: Way, at: number) =>
  way === "row" ? `row ${at + 1}` : `column ${lettersOf(at)}`;

const startOf = (way: Way, { top, left }: Area) => (way === "row" ? top : left);

const linesOf = (way: Way, area: Area) =>
  way === "row" ? span(area.top, area.bottom) : span(area.left, area.right);

const unlessEmpty = <T>(list: T[]) => (list.length > 0 ? list : undefined);

/** Other cells or another layout have other parts, so the roles start afresh. */
export function afresh(
  { problem, sense, decimal }: ParseOptions,
  more: ParseOptions,
): ParseOptions {
  return { problem, sense, decimal, ...more };
}

const rangesOf = ({ sheets }: Current, areas: Area[]) =>
  unlessEmpty(areas.map((area) => rangeOf(area, sheets)));

/** Reads these cells and no others. */
export const withCells = (now: Current, area: Area): ParseOptions =>
  afresh(now.options, { range: rangesOf(now, [area]), layout: now.options.layout });

/** The rows and columns of matrices that are left out. A name that both have would find both. */
function marginsOf({ parts }: Reading): Part[] {
  const margins = parts.filter(({ kind, role }) => kind !== "matrix" && role === "ignored");
  return margins.map((part) => {
    const { kind, name, area } = part;
    const shared = margins.some((it) => it.name === name && it.kind !== kind);
    return shared ? { ...part, name: addressOf(kind as Way, startOf(kind as Way, area!)) } : part;
  });
}

/** Each matrix that is read, with its margins. Those that share a header are one range. */
function framesOf({ ranges, parts, layout }: Reading): Area[] {
  const shared = ranges.length > 1 && overlap(ranges[0], ranges[1]!);
  if (shared) return [{ ...ranges.reduce(union), left: 0, right: Infinity }];
  const margins = layout === "matrix" ? parts.filter(({ kind }) => kind !== "matrix") : [];
  const owners = margins.map(({ area }) => nearest(ranges, area!));
  return ranges.map((range) =>
    margins.reduce((all, { area }, at) => (owners[at] === range ? union(all, area!) : all), range),
  );
}

/** The table, or the matrix nearest to the selection, starts at its first row. */
function withHeadings(now: Current, selected: Area): ParseOptions {
  const { options, reading } = now;
  const frames = framesOf(reading);
  const own = nearest(frames, selected);
  const { sheet, top } = selected;
  const rest = { sheet, top, left: 0, bottom: Infinity, right: Infinity };
  const matrix = reading.layout === "matrix";
  const kept = own && own.bottom > top && (matrix || options.range);
  const moved = kept ? { ...own, top } : rest;
  const areas = own && matrix ? frames.map((it) => (it === own ? moved : it)) : [moved];
  const layout = matrix ? "matrix" : options.layout;
  return afresh(options, { range: rangesOf(now, areas), layout, header: true });
}

/** Gives some columns, attributes or matrices a role. One that only one part can have is swapped. */
function withRole(now: Current, chosen: Part[], role: Role): ParseOptions {
  const { options, reading } = now;
  const { kind, role: former } = chosen[0]!;
  const single = role !== "scenario" && role !== "ignored";
  const given = new Set(single ? chosen.slice(0, 1) : chosen);
  const before = [...new Set([...reading.parts.filter((it) => it.kind === kind), ...given])];
  const parts = before.map((part) => {
    if (given.has(part)) return { ...part, role };
    return single && part.role === role ? { ...part, role: former } : part;
  });
  const named = (wanted: Use) => parts.filter((it) => it.role === wanted).map(({ name }) => name);
  const next: ParseOptions = { ...options, layout: reading.layout, probabilities: undefined };
  for (const use of kind === "column" ? USES : (["first"] as const)) {
    const { option } = ROLES[use];
    if (option) Object.assign(next, { [option]: named(use)[0] });
  }

  // Of very many scenarios only the first are parts, and naming those would drop the rest.
  const listed =
    kind === "column"
      ? before.length > (reading.ranges[0]?.right ?? 0) - (reading.ranges[0]?.left ?? 0)
      : before.length >= reading.ranges.length;
  const settled = [...before, ...parts].some((it) => it.role === "scenario");
  next.second = listed && settled ? named("scenario") : undefined;
  // In a long table `first` may name a stage instead of a column.
  const byLabel = named("stage").length > 0 && !before.some((it) => it.role === "first");
  if (byLabel) next.first ??= options.first;
  // What looked like stages are then the weights of every stage.
  if (role === "stage") next.first = next.second = undefined;

  const names = [...given].map(({ name }) => name);
  const others = options.ignore?.filter((name) => !names.includes(name)) ?? [];
  const ignore = [...others, ...(role === "ignored" ? names : [])];
  const used = new Set(parts.filter((it) => it.role !== "ignored").map(({ name }) => name));
  next.ignore = unlessEmpty(ignore.filter((name) => !used.has(name)));
  if (kind === "matrix" && options.range) next.ignore = options.ignore && (next.ignore ?? []);
  if (kind !== "column") return next;

  // The ends are named together, so a neighbour stands in for one that is yet to be chosen.
  const [[from], [to]] = [named("from"), named("to")];
  const at = chosen[0]!.area!.left;
  const neighbour = addressOf("column", role === "to" && at > 0 ? at - 1 : at + 1);
  const isEnd = role === "from" || role === "to";
  next.ends = isEnd || (from && to) ? [from ?? neighbour, to ?? neighbour] : undefined;
  return next;
}

function withTableColumns(now: Current, selected: Area, role: Role): ParseOptions {
  const chosen = linesOf("column", selected).map((at): Part => {
    const area = { ...selected, left: at, right: at };
    const known = now.reading.parts.find((it) => it.kind === "column" && it.area?.left === at);
    return (
      known ?? { kind: "column", name: addressOf("column", at), title: "", role: "ignored", area }
    );
  });
  const [table] = now.reading.ranges;
  if (table && table.sheet !== selected.sheet) {
    const sheet = { sheet: selected.sheet, top: 0, left: 0, bottom: Infinity, right: Infinity };
    return withCells(now, sheet);
  }
  const next = withRole(now, chosen, role);
  if (!table || !now.options.range || role === "ignored") return next;
  const wider = union(table, { ...selected, top: table.top, bottom: table.top });
  return { ...next, range: rangesOf(now, [wider]) };
}

/** What the options call the selected lines. A label finds its line in each of several matrices. */
const namesOf = ({ layout, ranges }: Reading, way: Way, selected: Area, labels: string[]) =>
  linesOf(way, selected).map((line, at) =>
    layout === "matrix" && ranges.length > 1 && /\p{L}/u.test(labels[at] ?? "")
      ? labels[at]!
      : addressOf(way, line),
  );

/** Leaves out rows, or a matrix's columns, or takes them in. `labels` has the label of each. */
function withLines(now: Current, way: Way, selected: Area, use: Use, labels: string[]) {
  const { options, reading } = now;
  const matrix = reading.layout === "matrix";
  const names = namesOf(reading, way, selected, labels);
  const frames = framesOf(reading);
  const own = nearest(frames, selected);
  const across =
    way === "row" ? { left: own?.left, right: own?.left } : { top: own?.top, bottom: own?.top };
  const lines = { ...selected, ...(own && across) } as Area;
  const margins = matrix ? marginsOf(reading) : [];
  const taken = margins.filter(
    ({ kind, area }) => kind === way && linesOf(way, selected).includes(startOf(way, area!)),
  );
  // With a range and a list to ignore, the reader skips nothing of its own accord.
  const all = [...new Set([...(options.ignore ?? []), ...margins.map(({ name }) => name)])];
  if (use === "ignored") {
    const kept = options.range ? all : (options.ignore ?? []);
    return { ...options, layout: reading.layout, ignore: [...new Set([...kept, ...names])] };
  }
  const back = [...names, ...taken.map(({ name }) => name)];
  const ignore = all.filter((name) => !back.includes(name));
  const next = {
    ...options,
    layout: reading.layout,
    ignore: matrix ? ignore : unlessEmpty(ignore),
  };
  if (
    way === "row" &&
    reading.headings.some((it) => overlap(it, { ...lines, left: 0, right: Infinity }))
  ) {
    return afresh(options, { range: options.range, layout: reading.layout, header: false });
  }
  if (!own || (!matrix && isSame(own, union(own, lines)))) return next;
  const areas = frames.map((it) => (it === own ? union(own, lines) : it));
  if (!matrix) return { ...next, range: rangesOf(now, areas) };
  // The ranges now say which matrices are read, and which is the first stage.
  const matrices = reading.parts.filter(({ kind }) => kind === "matrix").map(({ name }) => name);
  return {
    ...next,
    range: rangesOf(now, areas),
    first: options.first !== undefined && areas.length > 1 ? "matrix 1" : undefined,
    second: undefined,
    ignore: ignore.filter((name) => !matrices.includes(name)),
  };
}

/** The options that name one row or column of a matrix. */
const NAMING: string[] = [
  "ends",
  ...USES.flatMap((use) => (use === "first" ? [] : (ROLES[use].option ?? []))),
];

/** The options that give the selected rows or columns a role. */
export function withUse(
  now: Current,
  way: Way,
  selected: Area,
  use: Use,
  labels: string[] = [],
): ParseOptions {
  const { options, reading } = now;
  if (use === "heading") return withHeadings(now, selected);
  if (way === "column" && reading.layout !== "matrix") {
    return withTableColumns(now, selected, use as Role);
  }
  if (use === "first") return { ...options, first: labels[0], probabilities: undefined };
  const at = startOf(way, selected);
  const [name] = namesOf(reading, way, selected, labels) as [string];
  const aliases = [addressOf(way, at), name, labels[0]];
  // Once the reader is told what to ignore it guesses no margins, so those that it found are named.
  const found = reading.parts.flatMap(({ kind, role, name, area }) => {
    const { option } = ROLES[role];
    const other = kind !== way || startOf(way, area!) !== at;
    return option && kind !== "matrix" && other ? [[option, name] as const] : [];
  });
  // The line gives up whatever role it had.
  const freed: ParseOptions = Object.fromEntries(
    [...(reading.layout === "matrix" ? found : []), ...Object.entries(options)].filter(
      ([key, value]) => !NAMING.includes(key) || !aliases.includes([value].flat()[0] as string),
    ),
  );
  if (use === "read" || use === "ignored") {
    return withLines({ ...now, options: freed }, way, selected, use, labels);
  }
  return {
    ...freed,
    layout: "matrix",
    ignore: freed.ignore?.filter((it) => !aliases.includes(it)),
    // The matrices are then others.
    ...(use === "stage" && { first: undefined, second: undefined, probabilities: undefined }),
    ...(use === "from" ? { ends: [name, "1"] as const } : { [ROLES[use].option!]: name }),
  };
}

/** The matrix that the selection stands for, if it is one that the reader has found. */
export const matrixAt = ({ parts }: Reading, selected: Area): Part | undefined =>
  parts.find(
    ({ kind, area }) =>
      kind === "matrix" &&
      (isOneCell(selected) ? overlap(area, selected) : isSame(area!, selected)),
  );

/** Gives a matrix a role, or makes the selected cells a matrix in place of those that they touch. */
export function withBlock(now: Current, selected: Area, role: Role): ParseOptions {
  const { options, reading } = now;
  const known = matrixAt(reading, selected);
  if (known) return withRole(now, [known], role);
  const frames = reading.layout === "matrix" ? framesOf(reading) : [];
  const kept = (area: Area) => !overlap(area, selected);
  const touched = frames.findIndex((area) => !kept(area));
  const placed = touched > 0 ? frames.with(touched, selected) : [...frames, selected];
  const areas =
    role === "first"
      ? [selected, ...frames.slice(1).filter(kept)]
      : placed.filter((area) => (area === selected ? role === "scenario" : kept(area)));
  const first = areas.length > 1 && role === "first" ? "matrix 1" : undefined;
  return afresh(options, { range: rangesOf(now, areas), layout: "matrix", first });
}

export const withAttribute = (now: Current, part: Part, role: Role): ParseOptions =>
  withRole(now, [part], role);
