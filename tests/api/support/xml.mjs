import { SaxesParser } from "saxes";

/** Every element of an XML file. It throws unless the file is well formed. */
export function elementsOf(xml) {
  const [all, open] = [[], []];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ name, attributes }) => {
    const values = Object.values(attributes).map(({ name, value }) => [name, value]);
    open.push({ ...Object.fromEntries(values), name, text: "" });
  });
  parser.on("text", (text) => open.forEach((element) => (element.text += text)));
  parser.on("closetag", () => all.push(open.pop()));
  parser.write(xml).close();
  return all;
}
