/** A stand-in for anywidget and its model. It runs in the page, and returns Python's side. */
export async function makeWidget(given) {
  // As in a notebook, each widget evaluates a copy of the module.
  const module = await import(URL.createObjectURL(window.widgetModule));
  const hooks = module.default();
  const events = new EventTarget();
  const traits = { instance: null, result: null, settings: {}, ...given };
  const unsaved = new Set();
  const kernel = { ...traits };
  const heard = [];
  const change = (name, value) => {
    if (JSON.stringify(traits[name]) === JSON.stringify(value)) return false;
    traits[name] = value;
    events.dispatchEvent(new Event(`change:${name}`));
    return true;
  };
  const model = {
    get: (name) => traits[name],
    set: (name, value) => change(name, value) && unsaved.add(name),
    on: (event, listener) => events.addEventListener(event, listener),
    off: (event, listener) => events.removeEventListener(event, listener),
    save_changes() {
      if (unsaved.size === 0) return;
      for (const name of unsaved) kernel[name] = structuredClone(traits[name]);
      unsaved.clear();
      heard.push({ ...kernel });
    },
  };
  return {
    kernel,
    /** The kernel's traits after each message from the page. */
    heard,
    close: hooks.initialize({ model }),
    assign(changes) {
      Object.assign(kernel, changes);
      for (const name in changes) change(name, changes[name]);
    },
    display(id) {
      return hooks.render({ model, el: document.getElementById(id) });
    },
  };
}
