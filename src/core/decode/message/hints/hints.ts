import { findKeyTables, type PrintedPairs } from './key-tables';
import { cutPieces } from '../reading/read-message';

// Every repeat in these patterns is bounded, so that they run in linear time.
const SYMBOL = String.raw`["“']?(\d\d|[^\s"“'])["”']?`;
const WORD = String.raw`["“']?(\p{L}{2,20})["”']?`;
const SIGN = String.raw`[ \t]{0,4}(?:[=-]?>|[=→⇒↦])[ \t]{0,4}`;
/** Prose has these too, so they do not pair whole words. */
const WEAK_SIGN = String.raw` (?:equals|stands for|represents|means|is) | ?[-–:/] ?`;
/** In a list of two columns, each pair has a line of its own. */
const COLUMN_GAP = String.raw`(?<=^\S{1,2})[ \t]{1,8}(?=\S{1,2}$)`;
const PAIR = new RegExp(
  String.raw`(?<![^\s,;:|(\[{])(?:${SYMBOL}(?:${SIGN}|${WEAK_SIGN}|${COLUMN_GAP})${SYMBOL}|${WORD}${SIGN}${WORD})(?![\p{L}\d=-])`,
  'gimu',
);
const BETWEEN_PAIRS = /^[\s,;.&|]*(?:and\s+)?$/i;
const LABEL =
  /[([]?\b(?:(?:today['’]s|your|the|a|my|daily|partial|cryptoquip|cipher) ){0,3}(?:clue|hint|key|so far|pista|indice|hinweis|dica)s?(?: is| so far)? ?[:\-–—]?\s{0,4}$/i;
const LINE_START = /(?:^|\n)[ (]*$/;
const LINE_END = /^[.)]* *(?:$|\r?\n)/;
/** Closing marks, and a remark in brackets such as "(so far)". */
const ENDING = /^[.!)\]}]*(?: +\([^()\n]*\))?/;
/** How far a label or a remark may reach from its pairs. */
const REACH = 60;
/** So many pairs in a row are a key wherever they stand. */
const FEWEST_IN_KEY = 3;

/** "X = t" is one pair, and "XYZ = the" is three. */
function pairsIn([, left, right, leftWord, rightWord]: RegExpExecArray): PrintedPairs['pairs'] {
  if (left) return /\p{L}/u.test(left + right) ? [[left, right]] : [];
  if (leftWord.length !== rightWord.length) return [];
  return leftWord.split('').map((symbol, i) => [symbol, rightWord[i]]);
}

function runsOfPairs(text: string): PrintedPairs[] {
  const runs: PrintedPairs[] = [];
  for (const match of text.matchAll(PAIR)) {
    const [pairs, last, end] = [pairsIn(match), runs.at(-1), match.index + match[0].length];
    if (pairs.length === 0) continue;
    if (last && BETWEEN_PAIRS.test(text.slice(last.span[1], match.index))) {
      last.span[1] = end;
      last.pairs.push(...pairs);
    } else runs.push({ span: [match.index, end], pairs });
  }
  return runs;
}

export interface Hint extends PrintedPairs {
  /** With its label and any remark. */
  whole: PrintedPairs['span'];
  /** Whether it is called a clue, a hint or the like. */
  isLabelled?: boolean;
}

/** Finds clues such as "Today's clue: Q equals E", and partial keys such as "A = o B = k C = r". */
export function findHints(text: string): Hint[] {
  const tables = findKeyTables(text).map((table) => ({ ...table, whole: table.span }));
  const lists = runsOfPairs(text).flatMap(({ span, pairs }): Hint[] => {
    const [start, end] = span;
    const [before, after] = [
      text.slice(Math.max(0, start - REACH), start),
      text.slice(end, end + REACH),
    ];
    const label = LABEL.exec(before)?.[0] ?? '';
    const hasOwnLine = LINE_START.test(before) && LINE_END.test(after);
    if (!label && !hasOwnLine && pairs.length < FEWEST_IN_KEY) return [];
    return [
      {
        span,
        pairs,
        isLabelled: label !== '',
        whole: [start - label.length, end + (ENDING.exec(after)?.[0].length ?? 0)],
      },
    ];
  });
  return [...tables, ...lists];
}

/** The pairs that say something of this ciphertext, as clues. */
export function cluesFrom(pairs: Hint['pairs'], ciphertext: string): string[] {
  const text = ciphertext.toLowerCase();
  const { kind, spellings } = cutPieces(text);
  const symbols = new Set(spellings);
  const clues = pairs
    .filter(
      ([symbol, letter]) =>
        /[a-zñ]/i.test(letter) &&
        (kind === 'numbers'
          ? symbols.has(String(Number(symbol)))
          : text.includes(symbol.toLowerCase())),
    )
    .map(([symbol, letter]) => `${symbol}=${letter.toLowerCase()}`);
  return [...new Set(clues)];
}
