/** Defines a custom element unless it exists, so that a page may include the script twice. */
export function define(name: `twostage-${string}`, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
