import { APOSTROPHES, fold, toCodes } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { lookUp } from '../../language/lexicon/lexicon';
import { NONE } from '../../language/lexicon/word-trie';
import { unknownWordLogp } from '../../language/words/unknown-word';

export type Span = [start: number, end: number];

/** ln p of a letter of ciphertext, and of the end of its word. */
const CIPHER_LOGP = { letter: -3.1, end: -1.6 };
/** No one word speaks louder than this against being plain: it may be a name or a slip. */
const LEAST_EVIDENCE = -6;
const NO_LETTERS_EVIDENCE = -3;
/** What it costs to pass between plain text and cipher, by what stands there. */
const SWITCH = { line: 2.5, mark: 4.5, space: 7.5, caseRelief: 2 };
const WORD = new RegExp(`\\p{L}[\\p{L}${APOSTROPHES}]*(?<=\\p{L})`, 'gu');
const LONGEST_WORD = 30;

/** ln of how much likelier a run of characters is as plain text than as cipher. */
function evidence(language: Language, run: string): number {
  const words = fold(run, language.alphabet).match(WORD);
  if (/^(?:https?:|www\.)/i.test(run)) return -LEAST_EVIDENCE;
  if (!words) return Math.max(NO_LETTERS_EVIDENCE, -run.length / 2);
  if (/[^a-zñ]/.test(words.join('').replace(new RegExp(`[${APOSTROPHES}]`, 'g'), '')))
    return LEAST_EVIDENCE;
  let total = /\p{L}[^\p{L}\p{P}]|[^\p{L}\p{P}]\p{L}/u.test(run) ? LEAST_EVIDENCE : 0;
  for (const word of words) {
    const id = lookUp(language.lexicon, word);
    const logp =
      id === NONE
        ? unknownWordLogp(language, toCodes(word.slice(0, LONGEST_WORD)))
        : language.lexicon.logp[id];
    total += Math.max(LEAST_EVIDENCE, logp - CIPHER_LOGP.letter * word.length - CIPHER_LOGP.end);
  }
  return total;
}

const isShouted = (run: string): boolean => !/\p{Ll}/u.test(run);

function switchCost(before: string, gap: string, after: string): number {
  const hasMark = /[.:!?"”)\]]$/.test(before) || /^["“([–—]|^-/.test(after);
  const cost = gap.includes('\n') ? SWITCH.line : hasMark ? SWITCH.mark : SWITCH.space;
  return cost - (isShouted(before) === isShouted(after) ? 0 : SWITCH.caseRelief);
}

/** The stretches that read as they stand in any of the languages, by Viterbi's algorithm over two states. */
export function findPlainSpans(text: string, languages: Language[]): Span[] {
  const runs = Array.from(text.matchAll(/\S+/g), ({ index, 0: run }) => ({
    run,
    start: index,
    end: index + run.length,
  }));
  const known = new Map<string, number>();
  let [cipher, plain] = [0, 0];
  const switched = runs.map(({ run, start }, i) => {
    const last = runs[i - 1];
    const cost = last ? switchCost(last.run, text.slice(last.end, start), run) : Infinity;
    const gain =
      known.get(run) ?? Math.max(...languages.map((language) => evidence(language, run)));
    known.set(run, gain);
    const into = { cipher: plain - cost > cipher, plain: cipher - cost > plain };
    [cipher, plain] = [Math.max(cipher, plain - cost), Math.max(plain, cipher - cost) + gain];
    return into;
  });

  const stretches: Span[] = [];
  for (let i = runs.length - 1, isPlain = plain > cipher, end = runs[i]?.end; i >= 0; i--) {
    if (i > 0 && !switched[i][isPlain ? 'plain' : 'cipher']) continue;
    if (isPlain) stretches.push([runs[i].start, end]);
    [isPlain, end] = [!isPlain, runs[i - 1]?.end];
  }
  return stretches.toReversed();
}
