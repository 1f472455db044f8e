import { readFileSync } from 'node:fs';
import { MOST_LETTERS } from '../../../src/core/decode/language/alphabet';
import type { Description } from '../../../src/core/decode/language/description';
import { lookUp, type Lexicon } from '../../../src/core/decode/language/lexicon/lexicon';
import { NONE } from '../../../src/core/decode/language/lexicon/word-trie';
import type { NamedArrays } from '../../../src/core/decode/language/model/model-file';
import {
  CLASS_COUNT,
  NGRAM_SLOTS,
  ngramSlot,
} from '../../../src/core/decode/language/model/word-model';
import { createRandom } from '../../../src/core/random';
import { bytesFromNpm, readFromNpm } from '../../npm-package';
import type { BuiltModel } from '../built-model';
import { countRunningText, countSpellings, letterModel, letterModelArrays } from '../letter-ngrams';
import { sampleText } from '../sample-text';
import { readTesseract } from './tesseract';
import { wordClasses } from '../word-classes';
import { packNgrams, unigramsBySlot } from '../word-ngrams';
import { addTo, blend, byNeighbours, byRank } from './frequencies';
import { estimateBigrams, type ListedPair } from './pair-model';
import { edgeBigrams } from './sentence-edges';
import { spellingsOf, wordsIn } from './spellings';
import { Vocabularies } from './vocabulary';

const TIERS = {
  quick: { words: 14_000, letterContext: 3, spellingContext: 2, fewestSeen: 2_500 },
  full: { words: 170_000, letterContext: 4, spellingContext: 4, fewestSeen: 500 },
};
const MOST_BIGRAMS = 480_000;
/** Classes that come from pairs without counts overstate what they know. */
const CLASS_TRUST = 0.7;
const SAMPLE_LETTERS = 20_000_000;
/** For a word that is only known to exist. A shorter one is a little likelier. */
const rarest = (word: string): number => 4e-8 * 0.93 ** word.length;

/** Finds the slots of a written word: one for each way of spelling it. */
function slotFinder(lexicon: Lexicon, language: Description): (word: string) => number[] {
  const known = new Map<string, number[]>();
  return (word) => {
    const slots =
      known.get(word) ??
      spellingsOf(word.toLowerCase(), language)
        .map(({ folded }) => ngramSlot(lookUp(lexicon, folded)))
        .filter((slot) => slot !== NONE);
    known.set(word, slots);
    return slots;
  };
}

function listedPairs(phrases: string[][], slotsOf: (word: string) => number[]): ListedPair[] {
  const forms = new Map<number, number>();
  for (const words of phrases) {
    for (let i = 1; i < words.length; i++)
      for (const first of slotsOf(words[i - 1]))
        for (const second of slotsOf(words[i])) addTo(forms, first * NGRAM_SLOTS + second, 1);
  }
  return [...forms]
    .map(([id, count]) => ({
      first: Math.floor(id / NGRAM_SLOTS),
      second: id % NGRAM_SLOTS,
      forms: count,
    }))
    .toSorted((a, b) => b.forms - a.forms || a.first + a.second - b.first - b.second)
    .slice(0, MOST_BIGRAMS);
}

/** A model from lists without counts: words in order of frequency, and an OCR model's words and pairs. */
export function buildFromLists(
  language: Description,
  { ranks, ocr }: NonNullable<Description['sources']>,
): BuiltModel {
  const [speech, wikipedia, ...terms] = readFromNpm(ranks, [
    'src/commonWords.json',
    'src/wikipedia.json',
    'LICENSE.txt',
    'NOTICE.md',
  ]);
  const [trained] = bytesFromNpm(`@tesseract.js-data/${ocr}@1.0.0`, [
    `4.0.0/${ocr}.traineddata.gz`,
  ]);
  const lists = readTesseract(trained);
  const phrases = lists.pairs.map((pair) => wordsIn(pair, language));
  const singles = lists.words.map((entry) => wordsIn(entry, language));

  const shares = blend(
    byRank(JSON.parse(speech), language),
    byRank(JSON.parse(wikipedia), language),
    byNeighbours(phrases),
  );
  for (const word of new Set(singles.flat().map((written) => written.toLowerCase())))
    addTo(shares, word, rarest(word));
  const sightings = [...phrases.flatMap((words) => words.slice(1)), ...singles.flat()];
  const vocabularies = new Vocabularies(shares, sightings, language);
  const [quick, full] = [TIERS.quick, TIERS.full].map(({ words }) => vocabularies.commonest(words));

  const slotsOf = slotFinder(full.lexicon, language);
  const pairs = listedPairs([...phrases, ...singles], slotsOf);
  const { classOf, affinity } = wordClasses(pairs, full.lexicon);
  const classes = { classOf, affinity: affinity.map((logRatio) => CLASS_TRUST * logRatio) };
  const unigram = unigramsBySlot(full.lexicon);
  const edges = edgeBigrams(phrases, slotsOf, unigram);
  const bigrams = [...edges, ...estimateBigrams(pairs, unigram, classes, edges)];
  const fullWords = packNgrams(bigrams, unigram, classes);
  const noClasses = {
    classOf: new Uint8Array(quick.lexicon.size + 1),
    affinity: new Float64Array(CLASS_COUNT ** 2),
  };
  const quickWords = packNgrams([], unigramsBySlot(quick.lexicon), noClasses);

  const text = sampleText(full.lexicon, fullWords, SAMPLE_LETTERS, createRandom(1, 'letter model'));
  const letterCounts = new Float64Array(MOST_LETTERS).fill(1);
  for (const letter of text) letterCounts[letter]++;
  function letterArrays({
    letterContext,
    spellingContext,
    fewestSeen,
  }: (typeof TIERS)['full']): NamedArrays {
    const running = letterModel(countRunningText(text, letterContext), {
      fewest: fewestSeen,
      priorWeight: 4,
    });
    const spelling = letterModel(countSpellings(full.lexicon, spellingContext), {
      fewest: 20,
      priorWeight: 4,
    });
    return letterModelArrays(letterCounts, text.length, running, spelling);
  }

  return {
    parts: {
      quick: { ...quick.arrays, ...quickWords, ...letterArrays(TIERS.quick) },
      full: { ...full.arrays, ...fullWords, ...letterArrays(TIERS.full) },
    },
    tiers: { quick: ['quick'], full: ['full'] },
    licences: {
      [`${ranks} (npm)`]: terms.join('\n\n'),
      '@tesseract.js-data (npm)': `Words and pairs of words from the trained data of the Tesseract OCR project.\nCopyright Hewlett Packard Company and Google Inc.\n\n${readFileSync('/usr/share/common-licenses/Apache-2.0', 'utf8')}`,
    },
  };
}
