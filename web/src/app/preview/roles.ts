/** The roles that a person gives to a file's parts, as options of `parse`. */
import type { Reading, ParseOptions, Role } from "#wasm/model";

const SINGLE: Role[] = ["from", "to", "first"];

/** The roles that a part may be given, with their names. */
export function roleChoices({ layout }: Reading): [Role, string][] {
  const ends: [Role, string][] = [
    ["from", "One end"],
    ["to", "Other end"],
  ];
  return [
    ...(layout === "edges" ? ends : []),
    ["first", "Now"],
    ["scenario", "Scenario"],
    ["ignored", "Ignore"],
  ];
}

/** A role that only one part can have is swapped with the part that had it. */
export function withRole(outline: Reading, index: number, role: Role): Reading {
  const before = outline.parts[index]!.role;
  const parts = outline.parts.map((part, at) => {
    if (at === index) return { ...part, role };
    return part.role === role && SINGLE.includes(role) ? { ...part, role: before } : part;
  });
  return { ...outline, parts };
}

/** The options that give these roles, or a sentence that says what is still to choose. */
export function optionsFor({ parts, layout }: Reading): ParseOptions | string {
  const noun = layout ? { edges: "column", matrix: "matrix" }[layout] : "attribute";
  const named = (role: Role) => parts.filter((it) => it.role === role).map(({ name }) => name);
  const [[from], [to], [first]] = [named("from"), named("to"), named("first")];
  const second = named("scenario");
  if (noun === "column" && (from === undefined || to === undefined)) {
    return "Choose the two columns that name an edge's ends.";
  }
  const labelled = parts.some((it) => it.role === "stage");
  if (first === undefined && !labelled) return `Choose the ${noun} that holds the weights now.`;
  return { ends: noun === "column" ? [from!, to!] : undefined, first, second };
}
