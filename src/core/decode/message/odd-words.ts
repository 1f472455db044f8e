// Logs, commands and error messages are plain text, though the language model knows few of their words.
import { sum } from '../../arrays';
import type { Language } from '../language/language';
import { FIRST_LANGUAGE } from '../language/languages';
import type { Word } from '../language/layout/layout';
import { NONE } from '../language/lexicon/word-trie';
import { wordFinder } from '../language/plaintext';
import { SentenceScorer } from '../language/scoring/sentence-scorer';
import { gapsInFlags } from './flags';
import { lettersOf, type Message } from './message';

/** ln p that a word is no prose, by whether it is written as code or a name is; and of such a word's end. */
const ODD_LOGP = { marked: -1, bare: -3.5, end: -1.6 };
/** The least for one of its letters, as abbreviations are full of rare ones. */
const RAREST_LETTER_LOGP = -4.5;
const RANDOM_LETTER_LOGP = -Math.log(26);
const LONGEST_ODD_WORD = 12;
/** Of the words of a line. With fewer that are known or written as code, the line is a cipher. */
const LEAST_FAMILIAR_SHARE = 1 / 3;
/** As in "pkg.json", "/usr/bin", "-la", "ssh2" and "main()". */
const CODE = { before: /^[.:]+$|[\d_/\\=@$+<]$|\s[-.]+$/, after: /^[.:]+$|^[\d_/\\=@([>]/ };

function isCode({ gaps }: Message, { start, end }: Word): boolean {
  const after = end === gaps.length - 1 ? `${gaps[end]} ` : gaps[end];
  return CODE.before.test(gaps[start]) || CODE.after.test(after);
}

/** Whether each line has enough words that are known or written as code. Logs and commands are in English. */
export function mayBeOddText(language: Language, message: Message): boolean {
  if (language.id !== FIRST_LANGUAGE) return false;
  const { lexicon } = language;
  const words = wordFinder(language, message, 'words')(lettersOf(message));
  const isFamiliar = (word: Word): boolean =>
    isCode(message, word) ||
    (word.id !== NONE &&
      lexicon.logp[word.id] > RANDOM_LETTER_LOGP * (word.end - word.start) + ODD_LOGP.end);
  const lines: Word[][] = [];
  for (const word of words) {
    if (lines.length === 0 || message.gaps[word.start].includes('\n')) lines.push([]);
    lines[lines.length - 1].push(word);
  }
  return [words, ...lines.filter(({ length }) => length > 1)].every(
    (line) => line.filter(isFamiliar).length >= LEAST_FAMILIAR_SHARE * line.length,
  );
}

/**
 * What a message's sample gains as it stands, in ln p, if any of its words may be no prose but a string of letters.
 * Only the reading with no key has this, or any key would read anything.
 */
export function oddWordsLogOdds(language: Language, sample: Message, whole: Message): number {
  // A sample may lose the line breaks that set a cipher off.
  if (![...new Set([sample, whole])].every((text) => mayBeOddText(language, text))) return 0;
  const letters = lettersOf(sample);
  const words = wordFinder(language, sample, 'words')(letters);
  const scorer = new SentenceScorer(language, sample);
  scorer.logp(letters);
  const { capitals } = sample;
  const inFlag = gapsInFlags(sample);
  return sum(
    words.map((word, i) => {
      const { start, end, id } = word;
      if (inFlag[end] || end - start > LONGEST_ODD_WORD) return 0;
      const isName = capitals[start] === 1 && capitals[end - 1] === 0;
      const spelt = Array.from(letters.subarray(start, end), (letter) =>
        Math.max(RAREST_LETTER_LOGP, Math.log(language.letterShares[letter])),
      );
      const logp =
        ODD_LOGP[isName || isCode(sample, word) ? 'marked' : 'bare'] +
        Math.max(sum(spelt) + ODD_LOGP.end, id === NONE ? -Infinity : language.lexicon.logp[id]);
      return Math.max(0, logp - scorer.tokenLogpAt(i));
    }),
  );
}
