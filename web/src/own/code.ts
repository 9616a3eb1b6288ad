/** Where the code in the editor comes from: a starter, or what this browser's user typed last. */
import texts from "#starters";
import type { Store } from "../state/store.ts";
import { readDraft, writeDraft } from "../storage/draft.ts";

export const STARTERS = [
  { title: "The obvious choice", code: texts.obvious },
  { title: "2StageApx", code: texts["two-stage-apx"] },
  { title: "Round the relaxation", code: texts.rounding },
  { title: "Local search", code: texts["local-search"] },
];

/** As a file. Links and saved work drop the space around the code, so that must not count. */
export const asFile = (code: string): string => `${code.trim()}\n`;

export const starterOf = (code: string) => STARTERS.find((it) => it.code === asFile(code));

/** What the editor opens on where there is no code yet. */
export const firstCode = (): string => readDraft("code") || STARTERS[0].code;

export function typeCode(store: Store, text: string): void {
  // With no code at all the editor would close.
  store.update({ code: text || "\n" });
  // If this fails, the tab and links still hold it.
  writeDraft("code", text);
}

/** Puts other code in the editor, with a way back to any that would be lost. */
export function replaceCode(store: Store, code: string): void {
  const before = store.state.code;
  store.update({ code });
  if (!before.trim() || starterOf(before) || asFile(before) === asFile(code)) return;
  const notice = {
    kind: "info" as const,
    text: "Your code was replaced.",
    action: {
      label: "Bring it back",
      run() {
        store.dismiss(notice);
        replaceCode(store, before);
      },
    },
  };
  store.notify(notice);
}
