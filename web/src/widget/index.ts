/** The anywidget front-end module: one store for a widget, and an element for each display of it. */
import type { Playground } from "../element/playground.ts";
import { Link, type Model } from "./link.ts";
import { SHOWN_ATTRIBUTES, textsOf } from "./settings.ts";

function display(link: Link, model: Model, box: HTMLElement): () => void {
  // In a browser that is too old, the name is taken by the element that says so.
  const element = new (customElements.get("twostage-playground") as typeof Playground)(link.store);
  const dress = () => {
    const texts = textsOf(model.get("settings"));
    for (const name of SHOWN_ATTRIBUTES) {
      if (texts[name]) element.setAttribute(name, texts[name]);
      else element.removeAttribute(name);
    }
  };
  dress();
  model.on("change:settings", dress);
  // JupyterLab hears keys before the element does, and would take a typed "dd" to delete the cell.
  element.toggleAttribute("data-lm-suppress-shortcuts", true);
  element.toggleAttribute("data-jp-suppress-context-menu", true);
  box.append(element);
  link.enter();
  return () => {
    model.off("change:settings", dress);
    element.remove();
    link.leave();
  };
}

export function widget() {
  let link: Link;
  return {
    initialize({ model }: { model: Model }) {
      link = new Link(model);
      return () => link.close();
    },
    render: ({ model, el }: { model: Model; el: HTMLElement }) => display(link, model, el),
  };
}
