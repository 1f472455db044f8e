import type { Span } from './plain-spans';

const SIGN = String.raw`(?:=|→|->|equals|stands\s+for|represents|means|is)`;
const PAIR = new RegExp(
  String.raw`(?<![^\s,;:(\[])["“']?(\d\d?|[^\s"“'])["”']?\s*(?:=|→|->|\s${SIGN}\s)\s*["“']?(\p{L})["”']?(?![\p{L}\d=])`,
  'giu',
);
const LABEL = String.raw`(?:(?:today['’]s|your|the|a|daily|cryptoquip|cipher)\s+)*(?:clue|hint|pista|indice|hinweis|dica)s?(?:\s+is)?\s*[:\-–—]?\s*`;
const PAIRS = String.raw`(?:${PAIR.source}(?:\s*(?:[,;&]|and)?\s*(?=\S))?)+`;
/** After a label anywhere, or else on a line of its own. */
const HINT = new RegExp(
  String.raw`[(\[]?\b${LABEL}${PAIRS}[.!)\]]*|^[ (]*${PAIRS}[.)]* *$`,
  'gimu',
);

export interface Hints {
  stretches: Span[];
  /** Each as it is printed: mostly the symbol and then its letter, but some print it the other way. */
  pairs: [string, string][];
}

/** Finds such lines as "Today's clue: Q equals E" and "Hint: X = T". */
export function findHints(text: string): Hints {
  const found = Array.from(text.matchAll(HINT));
  return {
    stretches: found.map(({ index, 0: hint }) => [index, index + hint.length]),
    pairs: found.flatMap(([hint]) =>
      Array.from(hint.matchAll(PAIR), ([, symbol, letter]): [string, string] => [symbol, letter]),
    ),
  };
}
