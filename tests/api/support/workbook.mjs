/** Workbooks made from their XML. */
import { strToU8, zipSync } from "fflate";

/** The least that a workbook needs around the contents of one <worksheet>. */
export function workbook(sheet, parts = {}) {
  const links = Object.entries({ worksheet: "s.xml", sharedStrings: "t.xml", styles: "f.xml" }).map(
    ([type, path]) => `<Relationship Id="${type}1" Type="a/${type}" Target="${path}"/>`,
  );
  const files = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="A" r:id="worksheet1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/s.xml": `<worksheet>${sheet}</worksheet>`,
    ...parts,
  };
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: "2020-01-01" });
}

/** Text that starts with "<c" is a cell's own XML. */
export function sheetData(rows) {
  const cell = (value) => {
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    return value.startsWith("<c") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const lines = rows.map((row) => `<row>${row.map(cell).join("")}</row>`);
  return `<sheetData>${lines.join("")}</sheetData>`;
}

/** A workbook with these rows, by the sheets' names. */
export function workbookOf(sheets) {
  const names = Object.keys(sheets);
  const listed = names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`);
  const links = names.map((_, at) => `<Relationship Id="s${at}" Target="${at}.xml"/>`);
  return workbook("", {
    "xl/workbook.xml": `<workbook><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/${at}.xml`,
        `<worksheet>${sheetData(sheets[name])}</worksheet>`,
      ]),
    ),
  });
}
