/** What a user typed last in a field, in localStorage: a write is done at once, and outlives the tab. */
import { MOST_IN_TAB } from "./tab.ts";

/** Each name is part of a stored key, so it must not change. `cells` is the text of Paste. */
type Draft = "cells" | "code" | "homework title" | "homework text";

const keyOf = (draft: Draft) => `twostage/1 ${draft}`;

export function readDraft(draft: Draft): string {
  try {
    return localStorage.getItem(keyOf(draft)) ?? "";
  } catch {
    return "";
  }
}

/** Returns whether it was kept. If not, no older text stays behind to pass for it. */
export function writeDraft(draft: Draft, text: string): boolean {
  try {
    localStorage.removeItem(keyOf(draft));
    if (text.length > MOST_IN_TAB) return false;
    if (text) localStorage.setItem(keyOf(draft), text);
    return true;
  } catch {
    return !text;
  }
}
