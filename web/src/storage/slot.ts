/** A name for one element with one instance on one page, which is the same after a reload. */

/** Frames of one tab share its storage. A frame may count its siblings, whatever their origin. */
function framePlace(frame: Window): number[] {
  const { parent } = frame;
  if (!parent || parent === frame) return [];
  const siblings = Array.from({ length: parent.length }, (_, i) => parent[i]);
  return [...framePlace(parent), siblings.indexOf(frame)];
}

function elementPlace(element: Element): (string | number)[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const own =
    element.id && root.getElementById(element.id) === element
      ? element.id
      : [...root.querySelectorAll(CSS.escape(element.localName))].indexOf(element);
  return root instanceof ShadowRoot ? [...elementPlace(root.host), own] : [own];
}

/** 64 bits of FNV-1a in two lanes. SubtleCrypto is missing on pages served without TLS. */
function digest(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(i), 0x5bd1e995) ^ (b >>> 15);
  }
  return [a, b].map((lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
}

/** Elements that a script adds one before another each stand first for a while. */
const claimed = new Set<string>();

/** `source` tells apart the instances that the element may be given. */
export function claimSlot(element: Element, source: string | null): string {
  const page = location.pathname.replace(/index\.html$/, "") + location.search;
  let slot = digest(JSON.stringify([page, framePlace(window), elementPlace(element), source]));
  while (claimed.has(slot)) slot += "+";
  claimed.add(slot);
  return slot;
}

export const releaseSlot = (slot: string): void => void claimed.delete(slot);
