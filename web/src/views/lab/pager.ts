import { html, nothing } from "lit";
import { formatCount } from "../../format.ts";
import { iconButton } from "../../styles/icons.ts";

/** The items on the current page, and the buttons that turn it if there are more. */
export type Pager = <T>(items: readonly T[], perPage: number, noun: string) => [T[], unknown];

export const pagerAt =
  (wanted: number, turn: (page: number) => void): Pager =>
  (items, perPage, noun) => {
    if (items.length <= perPage) return [[...items], nothing];
    const page = Math.min(wanted, Math.ceil(items.length / perPage) - 1);
    const from = page * perPage;
    const to = Math.min(items.length, from + perPage);
    const buttons = html`<div class="row small">
      ${iconButton("previous", `Previous ${noun}s`, () => turn(page - 1), page === 0)}
      <span role="status">${from + 1} to ${to} of ${formatCount(items.length, noun)}</span>
      ${iconButton("next", `Next ${noun}s`, () => turn(page + 1), to === items.length)}
    </div>`;
    return [items.slice(from, to), buttons];
  };
