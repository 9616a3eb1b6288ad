/** Two functions that run in the page, in any browser, and so refer to nothing outside themselves. */

/** What the view on show says and draws, and how its controls stand. Null while it is at work. */
export function screenOf() {
  const lines = [];
  let busy = false;
  const visit = (node, inView) => {
    if (node.nodeType === Node.TEXT_NODE && inView) lines.push(node.data.trim());
    if (node.nodeType !== Node.ELEMENT_NODE || node.localName === "style") return;
    inView ||= /^twostage-\w+-view$/.test(node.localName);
    if (inView) {
      busy ||= node.ariaBusy === "true" || node.matches("p.late");
      const { edge, stage } = node.dataset;
      const standing = [node.ariaPressed, node.ariaExpanded, node.open, node.checked, edge, stage];
      if (node.matches("input, select")) standing.push(node.value);
      if (standing.some((it) => it != null)) lines.push(`${node.localName} ${standing}`);
      // Labels depend on the room, and remarks to screen readers on what was done last.
      if (node.matches("svg text, twostage-legend, [aria-live]")) return;
    }
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) {
      visit(child, inView);
    }
  };
  visit(document.body, false);
  // A column of times comes and goes with the clock.
  const untimed = lines.map((line) => line.replace(/^Time$|[\d.,]+\s(µs|ms|s)\b/g, ""));
  return busy || !untimed.some(Boolean) ? null : untimed.filter(Boolean);
}

/**
 * Changes the view's first control that it has not changed yet, and returns its name. So it knows
 * no view, and finds a new control by itself. `spared` matches the names of those to leave alone.
 */
export function stir(spared) {
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((it) => [
      it,
      ...(it.shadowRoot ? within(it.shadowRoot) : []),
    ]);
  const view = within(document).find(({ localName }) => /^twostage-\w+-view$/.test(localName));
  const stirred = (view.stirred ??= new Set());
  const kinds =
    "select, summary, [type=checkbox], [type=range], [aria-pressed=false], " +
    "[aria-expanded=false], button[aria-label^='Next ']";
  // Of a group's buttons, the last is pressed.
  const controls = within(view.shadowRoot).filter(
    (it) =>
      it.matches(kinds) &&
      !it.disabled &&
      !it.matches("[aria-pressed]:has(~ [aria-pressed=false])"),
  );
  for (const control of controls) {
    const named = control.closest(".segmented, .topics, label") ?? control;
    const name = control.ariaLabel ?? named.ariaLabel ?? named.textContent.trim().split("\n")[0];
    if (stirred.has(name) || stirred.has(control) || new RegExp(spared).test(name)) continue;
    stirred.add(name).add(control);
    if (!control.matches("select, [type=range]")) control.click();
    else {
      if (control.options) control.selectedIndex = (control.selectedIndex + 1) % control.length;
      else control.value = (Number(control.min) + 2 * control.max) / 3;
      for (const type of ["input", "change"]) {
        control.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }
    return name;
  }
  return null;
}
