import { range } from '../../../arrays';
import type { NamedKey } from '../families/family';
import { logKeyCount, type Key } from '../key';
import type { PartialKey } from '../partial-key';
import { toCodes, type Alphabet } from '../../../language/alphabet';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import { keyOf, outlinesOf, runsInOrder, UNKNOWN, type Outline } from './outlines';
import { phrasesFor } from './phrases';

const WHERE = {
  cipher: 'the cipher alphabet',
  plain: 'the plain alphabet',
  both: 'both alphabets',
};
/** Of all messages, shared among three layouts. Half have no offset. */
const LOG_SHARE = Math.log(0.06 / 3);
const OFFSET_LOGP = { none: Math.log(0.5), some: Math.log(0.5 / 25) };
/** A keyword is claimed only if it is so much likelier, in ln, than a chance fit. */
const LEAST_EVIDENCE = 6;
const MOST_KEYWORDS = 12;
const MOST_STEPS = 150_000;
/** For a keyword that is no word: so many known letters must run in order after it. */
const FEWEST_IN_ORDER = 12;
const SPELLED_LOGP = { atAll: -6, aLetter: -3.5 };
const WORD_COUNTS = [1, 2, 3];

function deciphering(outline: Outline, order: Uint8Array): Key {
  const key = new Uint8Array(order.length);
  keyOf(outline).forEach((cipher, plain) => (key[order[cipher]] = order[plain]));
  return key;
}

/** The letters before the run in order, for an outline that no word fits. */
function spelledStart({ letters }: Outline): number[] | undefined {
  const start = range(letters.length).find((place) => runsInOrder(letters, place)) ?? 0;
  const inOrder = letters.slice(start).filter((letter) => letter !== UNKNOWN).length;
  const keyword = [...letters.slice(0, start)];
  return start > 2 && inOrder >= FEWEST_IN_ORDER && !keyword.includes(UNKNOWN)
    ? keyword
    : undefined;
}

/** The keyword alphabets that agree with `key` on the `sure` symbols, likeliest first. */
export function keywordKeys(
  lexicon: Lexicon,
  alphabet: Alphabet,
  key: PartialKey,
  sure: number[],
): NamedKey[] {
  const order = toCodes(alphabet);
  const leastPrior = LEAST_EVIDENCE - logKeyCount(sure.length);
  if (leastPrior > LOG_SHARE - 10) return [];
  const cipherOf = new Int8Array(order.length).fill(UNKNOWN);
  for (const symbol of sure) cipherOf[order.indexOf(key[symbol])] = order.indexOf(symbol);

  const named = (outline: Outline, keyword: string, logp: number): NamedKey => ({
    key: deciphering(outline, order),
    keyword,
    name: `Keyword “${keyword.toUpperCase()}” in ${WHERE[outline.layout]}`,
    logPrior: LOG_SHARE + OFFSET_LOGP[outline.offset === 0 ? 'none' : 'some'] + logp,
  });
  const budget = { steps: MOST_STEPS };
  const outlines = outlinesOf(cipherOf);
  const phrases = WORD_COUNTS.flatMap((count) =>
    outlines.flatMap((outline) =>
      phrasesFor(lexicon, outline.letters, order, count, budget).map(({ words, letters, logp }) =>
        named({ ...outline, letters }, words.map((word) => lexicon.spell(word)).join(' '), logp),
      ),
    ),
  );
  const spelled = outlines.flatMap((outline) => {
    const start = outline.layout !== 'both' && spelledStart(outline);
    if (!start) return [];
    const letters = Int8Array.from(new Set([...start, ...range(order.length)]));
    if (letters.some((letter, place) => ![UNKNOWN, letter].includes(outline.letters[place])))
      return [];
    const keyword = start.map((letter) => alphabet[letter]).join('');
    return [
      named(
        { ...outline, letters },
        keyword,
        SPELLED_LOGP.atAll + SPELLED_LOGP.aLetter * start.length,
      ),
    ];
  });
  return [...phrases, ...spelled]
    .filter(({ logPrior }) => logPrior > leastPrior)
    .toSorted((a, b) => b.logPrior - a.logPrior)
    .slice(0, MOST_KEYWORDS);
}
