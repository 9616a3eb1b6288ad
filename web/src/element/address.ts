/** On our own pages, which mark their element with `data-page`, the address stands for attributes. */

/** The fragment's parameters, if the element follows the page's address. */
export function linkOf(element: HTMLElement): URLSearchParams | undefined {
  return element.dataset.page ? new URLSearchParams(location.hash.slice(1)) : undefined;
}

/** From the fragment, else the query, else the element itself. */
export function attributeOf(element: HTMLElement, name: string): string | null {
  const link = linkOf(element);
  const fromAddress = link && (link.get(name) ?? new URLSearchParams(location.search).get(name));
  // A link with an instance is the whole state: a saved page's own settings do not apply to it.
  return fromAddress ?? (link?.has("data") ? null : element.getAttribute(name));
}
