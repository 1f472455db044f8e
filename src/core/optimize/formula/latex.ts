/** Takes up a place and is then skipped, so that a fault is still pointed at where it was typed. */
const FILLER = '\u200b';

const lettersOf = (pairs: string): Record<string, string | undefined> =>
  Object.fromEntries(pairs.match(/\S+ \S+/g)?.map((pair) => pair.split(' ')) ?? []);

/** These are known with or without a backslash. */
export const GREEK = lettersOf(
  'alpha α beta β gamma γ delta δ theta θ lambda λ mu μ rho ρ sigma σ tau τ phi φ omega ω',
);
/** Without its backslash, xi is a product. */
const COMMANDS = {
  ...GREEK,
  ...lettersOf('epsilon ε zeta ζ eta η kappa κ nu ν xi ξ chi χ psi ψ'),
};

const LAYOUT =
  /\\[()[\]]|\$|\\(?:display|text)style(?![a-z])|\\(?:begin|end)\{(?:equation|align|aligned|displaymath|math)\*?\}|&(?=\s*=)/g;
const TYPEFACE =
  /\\(?:math(?:bf|it|cal|sf)|boldsymbol|bm|vec)(?![a-z])\s*(?:\{\s*(\u200b*\p{L}(?:_\w|_\{\w+\})?)\s*\}|(\u200b*\p{L}))/gu;
const FULL_STOP = /[.,](?=(?:\s|\\[,;! ])*$)/;

/** Drops braces that hold the whole text. */
function withoutOuterBraces(text: string): string {
  const [first, last] = [text.search(/\S/), text.trimEnd().length - 1];
  if (text[first] !== '{') return text;
  for (let at = first, depth = 0; at <= last; at++) {
    depth += Number(text[at] === '{') - Number(text[at] === '}');
    if (depth > 0) continue;
    return at < last ? text : ` ${text.slice(first + 1, last)}`.padStart(last).padEnd(text.length);
  }
  return text;
}

/** Strips what LaTeX says about appearance alone. Everything else keeps its place. */
export function withoutTypesetting(text: string): string {
  const plain = text
    .replace(LAYOUT, (layout) => ' '.repeat(layout.length))
    .replace(/\\(?:var)?([a-z]+)/gi, (command, name: string) =>
      Object.hasOwn(COMMANDS, name.toLowerCase())
        ? String(COMMANDS[name.toLowerCase()]).padStart(command.length, FILLER)
        : command,
    )
    .replace(TYPEFACE, (whole, braced?: string, bare?: string) =>
      String(braced ?? bare).padStart(whole.length, FILLER),
    );
  return text.includes('\\') ? withoutOuterBraces(plain).replace(FULL_STOP, ' ') : plain;
}
