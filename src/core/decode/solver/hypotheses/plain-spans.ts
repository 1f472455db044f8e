import { sum } from '../../../arrays';
import { APOSTROPHES, fold, toCodes } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { lookUp } from '../../language/lexicon/lexicon';
import { NONE } from '../../language/lexicon/word-trie';
import { unknownWordLogp } from '../../language/words/unknown-word';
import { spansOf, type Span } from '../../message/spans';
import type { PasteParameters } from '../parameters';

/** The suffix of 1st, 22nd or 13th. A key seldom gives just the one that its number calls for. */
export const ORDINAL_SUFFIX = /(?:(?<=1)st|(?<=2)nd|(?<=3)rd|(?<=\d)th)\b/gi;
/** The N and W of N 51 23.456 W 000 07.123, likewise. */
export const HEMISPHERE =
  /\b[NS](?= ?\d[\d.,°'′"″ ]{3,18}[EW] ?\d)|(?<=\b[NS] ?\d[\d.,°'′"″ ]{3,18})[EW](?= ?\d)/g;
const WORD = new RegExp(`\\p{L}[\\p{L}${APOSTROPHES}]*(?<=\\p{L})`, 'gu');
const FOREIGN_LETTER = new RegExp(`[^a-zñ${APOSTROPHES}]`);
const SIGN_BESIDE_LETTER = /\p{L}[^\p{L}\p{P}\s]|[^\p{L}\p{P}\s]\p{L}/u;
const LONGEST_WORD = 30;

/** For each word of a text, the log odds that it is plain and not enciphered. */
export function wordEvidence(language: Language, text: string, costs: PasteParameters): number[] {
  const { letter, end } = costs.cipherWord;
  return (fold(text, language.alphabet).match(WORD) ?? []).map((whole) => {
    if (FOREIGN_LETTER.test(whole)) return -Infinity;
    const word = whole.slice(0, LONGEST_WORD);
    const id = lookUp(language.lexicon, word);
    const logp = id === NONE ? unknownWordLogp(language, toCodes(word)) : language.lexicon.logp[id];
    return logp - letter * word.length - end;
  });
}

/** The same for a run of characters between spaces. */
function runEvidence(language: Language, run: string, costs: PasteParameters): number {
  const { word: floor, noLetters } = costs.evidence;
  if (/^(?:https?:|www\.)/i.test(run) || run.search(ORDINAL_SUFFIX) >= 0) return -floor;
  const words = wordEvidence(language, run, costs);
  if (words.length === 0) return Math.max(noLetters, -run.length / 2);
  return (
    sum(words.map((odds) => Math.max(floor, odds))) + (SIGN_BESIDE_LETTER.test(run) ? floor : 0)
  );
}

const isUpperCase = (run: string): boolean => !/\p{Ll}/u.test(run);

function switchLogp(
  before: string,
  gap: string,
  after: string,
  { switches }: PasteParameters,
): number {
  const hasMark = /[.:!?"”)\]]$/.test(before) || /^["“([–—-]/.test(after);
  const logp = gap.includes('\n') ? switches.line : hasMark ? switches.mark : switches.space;
  return logp + (isUpperCase(before) === isUpperCase(after) ? 0 : switches.changeOfCase);
}

/** The spans that read as they stand in any of the languages, by Viterbi's algorithm over two states. */
export function findPlainSpans(
  text: string,
  languages: Language[],
  costs: PasteParameters,
): Span[] {
  const runs = spansOf(text, /\S+/g).map(([start, end]) => ({
    run: text.slice(start, end),
    start,
    end,
  }));
  const known = new Map<string, number>();
  let [cipher, plain] = [0, 0];
  const switched = runs.map(({ run, start }, i) => {
    const last = runs[i - 1];
    const logp = last ? switchLogp(last.run, text.slice(last.end, start), run, costs) : -Infinity;
    const gain =
      known.get(run) ?? Math.max(...languages.map((language) => runEvidence(language, run, costs)));
    known.set(run, gain);
    const into = { cipher: plain + logp > cipher, plain: cipher + logp > plain };
    [cipher, plain] = [Math.max(cipher, plain + logp), Math.max(plain, cipher + logp) + gain];
    return into;
  });

  const spans: Span[] = [];
  for (let i = runs.length - 1, isPlain = plain > cipher, end = runs[i]?.end; i >= 0; i--) {
    if (i > 0 && !switched[i][isPlain ? 'plain' : 'cipher']) continue;
    if (isPlain) spans.push([runs[i].start, end]);
    [isPlain, end] = [!isPlain, runs[i - 1]?.end];
  }
  return spans.toReversed();
}
