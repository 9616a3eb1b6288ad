/** The fonts that a TikZ figure's names need. */
import { list } from "#wasm/model";

/** Of each, the first that is installed serves. They come with Linux, macOS and Windows. */
const WIDE_FONTS = ["DejaVu Sans", "Arial"];
const CJK_FONTS = ["Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei"];
const CJK = /[\p{sc=Han}\p{sc=Hangul}\u3001-\u30ff\uff01-\uffef]+/gu;
const SVG_ONLY = /[\p{Emoji_Presentation}\p{sc=Hebrew}\p{sc=Arabic}]/u;

/** Other pictures do without T1, whose fonts are bitmaps in a small installation. */
const NEEDS_T1 = /[^\p{ASCII}×–]|\\k\{/u;
const T1_LINES = [
  "\\usepackage{iftex}",
  "\\ifPDFTeX",
  "  \\usepackage[T1]{fontenc}",
  "  % Without Latin Modern, bold is scaled down, since Metafont fails on its small sizes.",
  "  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{",
  "    \\sffamily\\rmfamily\\DeclareFontShape{T1}{cmss}{bx}{n}{<-> ecsx1000}{}}",
  "\\fi",
];

/** Any character but those that pdfLaTeX reads as they are, with the T1 encoding. */
const BEYOND_T1 = /[^\p{ASCII}\u00a0-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-țẞ‐-‖‘-‚“-„†-•…‰‹›€№™←-↓]/gu;

/** The commands for combining marks, each shown on an o. */
const ACCENTS = new Map(
  "ò` ó' ô^ õ~ ō= ŏu ȯ. ö\" o̊r őH ǒv ọd o̧c ǫk o̱b o̦textcommabelow"
    .normalize("NFD")
    .split(" ")
    .map((entry) => [entry.charAt(1), entry.slice(2)]),
);

/** A letter with marks that T1 lacks, such as ẁ or ọ, built from its parts if LaTeX has them all. */
function accented(letter: string): string {
  const [base = "", ...marks] = letter.normalize("NFD");
  if (letter.search(BEYOND_T1) < 0 || !marks.every((mark) => ACCENTS.has(mark))) return letter;
  // An accent over a letter is lost unless it is set before what goes below.
  const below = (mark: string) => Number(mark >= "\u0323");
  marks.sort((a, b) => below(a) - below(b));
  return marks.reduce((inner, mark) => `\\${ACCENTS.get(mark)}{${inner}}`, base);
}

/** What to do, if pdfLaTeX cannot set some character outside the comments. */
export function fontAdvice(tex: string): string | null {
  const beyond = [...new Set(tex.replace(/^%.*/gm, "").match(BEYOND_T1))];
  if (beyond.length === 0) return null;
  const ways = beyond.some((character) => SVG_ONLY.test(character))
    ? "Use SVG: with emoji and right-to-left text, xelatex needs packages of your choice."
    : "Run xelatex, which reports what its fonts lack too, or use SVG.";
  return `pdflatex cannot set ${list(beyond, { last: "or" })}. ${ways}`;
}

/**
 * The picture's lines, spelt for its fonts. One for Chinese, Japanese or Korean lacks most accents,
 * so it sets those scripts alone.
 */
export function forFonts(lines: string[]): string[] {
  const spelt = lines.map((line) =>
    line
      .replace(/[a-zA-Z]\p{M}+|[\u0100-\u024f\u1e00-\u1eff]\p{M}*/gu, accented)
      .replace(CJK, "{\\tsCJK{}$&}"),
  );
  return lines.some((line) => line.search(CJK) >= 0)
    ? ["\\providecommand\\tsCJK{}", ...spelt]
    : spelt;
}

const firstOf = (fonts: string[], use: (name: string) => string) =>
  fonts.reduceRight((rest, name) => `\\IfFontExistsTF{${name}}{${use(name)}}{${rest}}`, "");

/** The preamble's lines. Under pdfLaTeX, fontspec stops with a message that names the others. */
export function fontLines(picture: string): string[] {
  const advice = fontAdvice(picture);
  if (!advice) return NEEDS_T1.test(picture) ? T1_LINES : [];
  return [
    `% ${advice}`,
    "\\usepackage{fontspec}",
    "\\tracinglostchars=3",
    firstOf(WIDE_FONTS, (name) => `\\setsansfont{${name}}[Scale=0.9]`),
    ...(picture.search(CJK) < 0
      ? []
      : [firstOf(CJK_FONTS, (name) => `\\newfontfamily\\tsCJK{${name}}`)]),
  ];
}
