/** Users' names as LaTeX text. */

/** Those that a backslash alone does not mend, or that the default font prints as something else. */
const NAMED: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "$|$",
  '"': "{\\ttfamily\\char34}",
  "`": "{}`",
  // After \\ these would be read as its arguments.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "…": "\\dots{}",
};

/** What pdfLaTeX knows only as mathematics. Greek capitals that look Latin have no command. */
const SYMBOLS = new Map(
  (
    "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi " +
    "πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi " +
    "ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ∞infty ≤le ≥ge ≠ne ≈approx ∈in ∪cup ∅emptyset"
  )
    .split(" ")
    .map((entry) => [entry.charAt(0), `\\${entry.slice(1)}`]),
)
  .set("−", "-")
  .set("′", "'");
for (const [digit, mark] of [..."₀₁₂₃₄₅₆₇₈₉"].entries()) SYMBOLS.set(mark, `{}_${digit}`);

/** The text on one line, printing as it reads. Other alphabets are left for the document's fonts. */
export function latexText(text: string): string {
  const plain = text
    .normalize("NFC")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+|[\u2000-\u200a\u202f\u3000]/gu, " ")
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, ""); // Unseen, and unknown to pdfLaTeX.
  // A Greek word is no formula.
  const inGreek = plain.match(/\p{sc=Greek}/gu)?.some((letter) => !SYMBOLS.has(letter));
  return plain
    .replace(/[^\w ]|_/gu, (character) => {
      if ("#$%&_{}".includes(character)) return `\\${character}`;
      const symbol = inGreek && /\p{L}/u.test(character) ? undefined : SYMBOLS.get(character);
      return symbol ? `$${symbol}$` : (NAMED[character] ?? character);
    })
    .replace(/([-',])(?=\1)/g, "$1{}"); // Doubled, these would join into a dash or a quote.
}
