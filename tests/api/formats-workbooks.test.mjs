import { zipSync } from "fflate";
import { test } from "node:test";
import { assertInvalid, assertReads, ROADS } from "./support/files.mjs";
import { sheetData, workbook } from "./support/workbook.mjs";

const HEADER = ["u", "v", "first", "dry (0.4)", "wet (0.6)"];
const ROWS = [HEADER, ...ROADS.slice(1)];

/** With another cell in place of the last edge's weight of 3, or of another of its cells. */
const withCell = (cell, parts, at = 2) =>
  workbook(sheetData([HEADER, ROADS[1], ROADS[2].with(at, cell)]), parts);

const STYLES = {
  "xl/f.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\-mmm"/>
    <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
    <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="16"/></cellXfs>
    </styleSheet>`,
};

test("a cell gives its value, however it is shown or worked out", () => {
  assertReads(withCell("<c><f>1+2</f><v>3</v></c>"), ROADS);
  assertReads(withCell(" 3 "), ROADS);
  assertReads(withCell('<c s="2"><v>3</v></c>', STYLES), ROADS);
  const rich = "<sst><si><r><t>Ag</t></r><r><t>_x0064_e</t></r><rPh><t>x</t></rPh></si></sst>";
  assertReads(withCell('<c t="s"><v>0</v></c>', { "xl/t.xml": rich }, 1), ROADS);
});

test("a cell that is no number is refused, with its row and column", () => {
  for (const [cell, cause] of [
    ['<c s="1"><v>45779</v></c>', /2025-05-02.*date/],
    ['<c s="3"><v>45779</v></c>', /2025-05-02.*date/],
    ["<c><f>1+2</f></c>", /works formulas out/],
    ['<c t="e"><v>#DIV/0!</v></c>', /#DIV/],
    ['<c t="b"><v>1</v></c>', /TRUE/],
    ["<c/>", /no weight/],
  ]) {
    assertInvalid(withCell(cell, STYLES), new RegExp(`^row 3, column first: .*${cause.source}`));
  }
});

test("a cell that is left out does not shift the others", () => {
  const row = ["a", "b", '<c r="D2"><v>1</v></c>', 2];
  assertInvalid(workbook(sheetData([HEADER, row])), /^row 2, column first: no weight/);
});

test("hidden rows are read, with a warning", () => {
  assertReads(workbook(sheetData(ROWS).replace("<row>", '<row hidden="1">')), ROADS, /hidden/);
});

test("a header merged over a row of probabilities", () => {
  const rows = [["u", "v", "first", "dry", "wet"], ["", "", "", 0.4, 0.6], ...ROADS.slice(1)];
  const merges = [..."ABC"].map((column) => `<mergeCell ref="${column}1:${column}2"/>`);
  assertReads(workbook(sheetData(rows) + merges.join("")), ROADS);
});

test("lines of CSV in one column", () => {
  assertReads(workbook(sheetData(ROWS.map((row) => [row.join()]))), ROADS);
});

test("a damaged workbook, or another archive, is refused", () => {
  const whole = workbook(sheetData(ROWS));
  assertInvalid(whole.subarray(0, -30), /damaged or cut short/);
  const sheet = Buffer.from(whole).indexOf("xl/s.xml");
  assertInvalid(whole.with(sheet + 60, whole[sheet + 60] ^ 1), /damaged/);
  assertInvalid(zipSync({ "content.xml": new Uint8Array(1) }), /no .xlsx workbook/);
  assertInvalid(workbook("<sheetData/>"), /No edges were found/);
});
