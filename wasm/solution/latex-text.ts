// Strings, formulas and rules in LaTeX. Only listed characters pass as they are, so no text can become a command.

import type { Alternative, Atom, RuleLine, Text } from "./document.js";

/** LaTeX for text mode, after which a line or a table row may end. The width is an estimate in points. */
export interface Piece {
  tex: string;
  width: number;
}

/** The width past which a word or a run of symbols is given a place to break. */
export const LONGEST_RUN = 75;

const MATH_NAMES = new Map(
  (
    "→to ⇒Rightarrow ∅emptyset …ldots ⟨langle ⟩rangle ⊇supseteq ×times ÷div ·cdot ¬neg ∧land ∨lor ∪cup ∩cap ∈in ≤le " +
    "≥ge ≠ne αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho " +
    "σsigma τtau φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΛLambda ΠPi ΣSigma ΦPhi ΩOmega {{ }}"
  )
    .split(" ")
    .map((entry) => [entry[0], `\\${entry.slice(1)}`]),
);
const TEXT_SIGNS: Record<string, string> = { "'": "\\sign{13}", "`": "\\sign{18}", "\u00a0": "~" };
/** What pdflatex sets in its default fonts: of the accents, the ogonek is missing. */
const PLAIN = /[A-Za-z\d ()+,./:;=@!?‘’“”–—À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĹ-ľŁ-ňŌ-ťŨ-űŴ-ž]/;
const SUBSCRIPT = /[₀-₉ᵢⱼₖ-ₙ]/;

function character(char: string): string {
  if (PLAIN.test(char)) return char;
  // Braces keep these from joining into a dash, or from being read as the option of a command.
  if ("-[]*".includes(char)) return `{${char}}`;
  const math = char === "′" ? "{}'" : SUBSCRIPT.test(char) ? `{}_${char.normalize("NFKD")}` : MATH_NAMES.get(char);
  if (math) return `\\ensuremath{${math}}`;
  const code = char.codePointAt(0) ?? 0;
  const hex = code.toString(16).toUpperCase().padStart(4, "0");
  return TEXT_SIGNS[char] ?? (/[!-~]/.test(char) ? `\\sign{${code}}` : `\\missing{${hex}}`);
}

function escaped(text: string): string {
  return [...text].map(character).join("");
}

function measure(text: string): number {
  const widthOf = (char: string): number =>
    character(char).startsWith("\\missing") ? 33 : /[A-Zmw+=<>→⇒⊇…]/.test(char) ? 8.4 : 5.2;
  return [...text].reduce((sum, char) => sum + widthOf(char), 0);
}

export function totalWidth(pieces: Piece[]): number {
  return pieces.reduce((sum, piece) => sum + piece.width, 0);
}

/** Packs the pieces, in order, into groups no wider than `most`. A wider piece stands alone. */
export function packed(pieces: Piece[], most: number): Piece[][] {
  const groups: Piece[][] = [];
  let room = -1;
  for (const piece of pieces) {
    if (piece.width > room) {
      groups.push([]);
      room = most;
    }
    groups[groups.length - 1].push(piece);
    room -= piece.width;
  }
  return groups;
}

/** Neighbouring formulas merge: a bare dollar sign is always a delimiter. */
export function source(pieces: Piece[]): string {
  return pieces
    .map((piece) => piece.tex)
    .join("")
    .replaceAll("$$", "");
}

/** Joins short pieces into runs, with a place to break between the runs. */
function runs(pieces: Piece[], wrap: (tex: string) => string): Piece[] {
  return packed(pieces, LONGEST_RUN).map((run, at) => ({
    tex: (at > 0 ? "\\wrap\n" : "") + wrap(source(run)),
    width: totalWidth(run),
  }));
}

function letters(text: string): Piece[] {
  return [...text].map((char) => ({ tex: character(char), width: measure(char) }));
}

export function prose(text: string): Piece[] {
  const words = text.replace(/(?<=[a-z])'(?=[a-z])/g, "’").split(/(?<= )/);
  return words.flatMap((word) => runs(letters(word), (tex) => tex));
}

function markMath(char: string): string {
  return char === " " ? "\\;" : /[(),]/.test(char) ? char : `{${MATH_NAMES.get(char) ?? escaped(char)}}`;
}

/** For math mode. A long name comes in several pieces. */
function symbol({ kind, text, sub = "", primes = 0, struck, underlined }: Atom): Piece[] {
  const font =
    kind === "mark" ? "textrm" : kind !== "terminal" ? "textit" : /^[\p{L}\d_]+$/u.test(text) ? "textbf" : "texttt";
  const bare = /^[A-Za-z\d()[\]/.]$/.test(text)
    ? text
    : /^[-+*=<>,;:!?@]$/.test(text) && kind !== "mark"
      ? `{${text}}`
      : [...text].every((char) => MATH_NAMES.has(char) || /[ ,]/.test(char)) && (kind === "mark" || text.length === 1)
        ? [...text].map(markMath).join("")
        : "";
  const parts = bare
    ? [{ tex: bare, width: measure(text) }]
    : packed(letters(text), LONGEST_RUN).map((run) => ({
        tex: `\\${font}{${source(run).replaceAll(" ", "\\ ")}}`,
        width: totalWidth(run) * 1.1,
      }));
  const lowered = packed(letters(sub), LONGEST_RUN).map((run, at) => ({
    tex: `${at > 0 ? "{}" : ""}_{${/^[A-Za-z\d]+$/.test(sub) ? source(run) : `\\textit{${source(run)}}`}}`,
    width: totalWidth(run) * 0.85,
  }));
  const tail = lowered.shift();
  const last = parts.pop() ?? { tex: "", width: 0 };
  parts.push(
    { tex: last.tex + (tail?.tex ?? "") + "'".repeat(primes), width: last.width + (tail?.width ?? 0) + 3 * primes },
    ...lowered,
  );
  const command = struck ? "struck" : underlined ? "added" : "";
  return command ? parts.map(({ tex, width }) => ({ tex: `\\${command}{${tex}}`, width })) : parts;
}

/** A line breaks between symbols if it can, and inside a name only if it must. */
function formula({ atoms, change }: Alternative): Piece[] {
  const symbols: Piece[] = [];
  for (const atom of atoms) {
    const [last, parts] = [symbols.at(-1), symbol(atom)];
    const clings = atom.kind === "mark" && /^[ ,)}]/.test(atom.text);
    if (last && clings && parts.length === 1) {
      last.tex += parts[0].tex;
      last.width += parts[0].width;
    } else symbols.push(...parts);
  }
  return runs(symbols, (tex) => (change ? `$\\${change}{${tex}}$` : `$${tex}$`));
}

export function label(atom: Atom): string {
  return `$${source(symbol(atom))}$`;
}

export function isShort(head: Atom): boolean {
  return symbol(head).length === 1;
}

/** With `aligned`, the rule is a paragraph whose arrow stands under those before it. */
export function rule({ head, bodies, more }: RuleLine, aligned = false): Piece[] {
  const name = formula({ atoms: [head] });
  const start =
    aligned && isShort(head)
      ? [{ tex: `\\head{${label(head)}}`, width: totalWidth(name) }]
      : [{ tex: aligned ? "\\longhead " : "", width: 0 }, ...name];
  const rest = bodies.flatMap((body, at) => [
    { tex: at === 0 ? "\\gives " : "\\alt\n", width: at === 0 ? 16 : 9 },
    ...formula(body),
    ...prose(body.more ? ` … ${body.more.label}` : ""),
  ]);
  return [...start, ...rest, ...prose(more ? ` … ${more.label}` : "")];
}

export function sentence(text: Text): Piece[] {
  return text.flatMap((item) =>
    typeof item === "string" ? prose(item) : "atoms" in item ? formula(item) : rule(item),
  );
}
