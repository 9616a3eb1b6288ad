/** XML as a stream of elements. No entity is expanded but the predefined ones. */
import { SaxesParser } from "saxes";
import { checkDepth } from "./limits.ts";
import { refuse } from "./notes.ts";

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace's prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes, line: number): void;
  /** `text` is what stands after the element's last child, or else before its first. */
  close?(name: string, text: string): void;
}

/** `part` names the document, if it is one of several in a file. */
export function readXml(xml: string, visitor: XmlVisitor, part = ""): void {
  const parser = new SaxesParser();
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  let [depth, text] = [0, ""];
  const leading: (string | undefined)[] = [];
  parser.on("error", ({ message }) => {
    const place = `${part && `${part}, `}line ${parser.line}, column ${parser.column}`;
    refuse(place, `not valid XML: ${message.replace(/^[\d:]+ |\.$/g, "").slice(0, 100)}.`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    checkDepth(++depth, parser.line);
    leading[depth - 1] ??= text;
    leading[depth] = undefined;
    text = "";
    visitor.open(local(name), attributes, parser.line);
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", ({ name }) => {
    // yEd writes a label's text before the elements that place it.
    const before = leading[depth]?.trim() && !text.trim() ? leading[depth] : undefined;
    depth--;
    visitor.close?.(local(name), before ?? text);
    text = "";
  });
  // Nothing may stand before the declaration, but blank lines often do.
  parser.write(xml.replace(/^(\s+)<\?xml[^>]*>/, "$1")).close();
}
