import { maxBy, range } from '../../../../arrays';
import { APOSTROPHE, isSymbol, OPEN } from '../../../language/alphabet';
import { DROPPED_LOGP, KnownWords } from '../../../language/words/known-words';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import type { PatternWords } from '../../../language/lexicon/pattern-words';
import type { Language } from '../../../language/language';
import { NONE } from '../../../language/lexicon/word-trie';
import { symbolsIn } from '../../../message/message';
import { Beam } from '../../../search/beam';
import { decipherer, usedLetters, type PartialKey } from '../partial-key';
import { ngramLogp, tokenLogp } from '../../../language/scoring/token-logp';
import type { CipherToken, CipherWords } from '../../../message/cipher-words';

const MARGIN = 30;
/** Neighbours seldom add more than this to a word's score, which lets a scan stop early. */
const CONTEXT_ALLOWANCE = 4;
/** By this much, in ln, a settled letter narrows the words that fit. */
const LETTER_INFORMATION = 2.5;
const FEWEST_LOG_CHOICES = -3;
/** Hardly any unknown word scores more, so a key that needs more is spared the costly scoring. */
const LIKELIEST_UNKNOWN_LOGP = -10;
const MOST_PLACES = 4;
const NO_SYMBOLS = new Uint8Array();

/** One occurrence of a word, with those of its neighbours that come earlier in the search. */
interface Place {
  token: CipherToken;
  before: (key: PartialKey) => Uint8Array;
  after: (key: PartialKey) => Uint8Array;
}

/** One way to spell a word, and the entries of a lexicon that have its pattern. */
interface Pattern {
  spelling: Uint8Array;
  source: Lexicon;
  candidates: PatternWords;
}

function patternsOf({ lexicon }: Language, known: KnownWords, word: Uint8Array): Pattern[] {
  if (word.includes(OPEN)) return [];
  const ways = known.spellingsOf(word).map((spelling) => ({ spelling, source: lexicon }));
  if (known.joined) ways.push({ spelling: word, source: known.joined });
  return ways
    .map((way) => ({ ...way, candidates: way.source.wordsLike(way.spelling) }))
    .filter(({ candidates }) => candidates.ids.length > 0);
}

/** Words with few candidates go first and, by `overlapWeight`, those whose symbols are in many others. */
function searchOrder(
  language: Language,
  { words }: CipherWords,
  start: PartialKey,
  overlapWeight: number,
): number[] {
  const symbols = words.map(symbolsIn);
  const logCandidates = words.map((word) => Math.log(language.lexicon.wordsLike(word).ids.length));
  const wordsWith = range(OPEN).map((symbol) => symbols.filter((s) => s.includes(symbol)).length);
  const settled = new Set(range(OPEN).filter((symbol) => start[symbol] !== OPEN));
  const priority = (word: number): number => {
    if (logCandidates[word] === -Infinity) return -Infinity;
    const open = symbols[word].filter((symbol) => !settled.has(symbol));
    const known = symbols[word].length - open.length;
    const overlap = open.reduce((total, symbol) => total + Math.log(wordsWith[symbol]), 0);
    const choices = logCandidates[word] - LETTER_INFORMATION * known;
    return open.length === 0
      ? Infinity
      : overlapWeight * overlap - Math.max(FEWEST_LOG_CHOICES, choices);
  };
  const waiting = new Set(range(words.length));
  return words.map(() => {
    const word = maxBy([...waiting], priority);
    waiting.delete(word);
    symbols[word].forEach((symbol) => settled.add(symbol));
    return word;
  });
}

function placesOf({ words, tokens }: CipherWords, word: number, placed: Set<number>): Place[] {
  const neighbour = (token: CipherToken | undefined, joint: CipherToken['joint']): Uint8Array =>
    token && joint === 'space' && placed.has(token.word) ? words[token.word] : NO_SYMBOLS;
  return tokens
    .flatMap((token, i): Place[] => {
      if (token.word !== word) return [];
      const before = decipherer(neighbour(tokens[i - 1], token.joint));
      const after = decipherer(neighbour(tokens[i + 1], tokens[i + 1]?.joint));
      // The beam takes no context from across a comma or a bracket.
      const joint = token.joint === 'pause' || token.joint === 'bracket' ? 'cut' : token.joint;
      return [{ token: { ...token, joint }, before, after }];
    })
    .slice(0, MOST_PLACES);
}

function isSettled(word: Uint8Array, key: PartialKey): boolean {
  for (let i = 0; i < word.length; i++) if (key[word[i]] === OPEN) return false;
  return true;
}

/**
 * Offers every word that fits `word` under each key of the beam, and the choice of none. Joined
 * elisions are numbered after the lexicon's words.
 */
function offerWords(
  beam: Beam,
  language: Language,
  known: KnownWords,
  word: Uint8Array,
  places: Place[],
): void {
  const { lexicon } = language;
  const decipher = decipherer(word);
  const patterns = patternsOf(language, known, word);
  const before = new Int32Array(places.length);
  const after = new Int32Array(places.length);
  const settledPlaces = new Int32Array(word.length);

  function gain(id: number, unknownLogp: number): number {
    const spellingLogp = id === NONE ? unknownLogp : known.writingLogp(word, id);
    let total = 0;
    for (let i = 0; i < places.length; i++) {
      const { token } = places[i];
      total += tokenLogp(language, token, NONE, before[i], id, spellingLogp, token.repeatShare);
      if (after[i] !== NONE)
        total += ngramLogp(language, 'space', NONE, id, after[i]) - lexicon.logp[after[i]];
    }
    return total;
  }

  function offerFitting(
    { spelling, source, candidates }: Pattern,
    parent: number,
    key: PartialKey,
    used: number,
  ): void {
    const { codes, wordStart, logp } = source;
    const { ids, letterSets } = candidates;
    const score = beam.scores[parent];
    let shortlist = candidates.all;
    let settled = 0;
    let settledLetters = 0;
    for (let place = 0; place < spelling.length; place++) {
      const letter = key[spelling[place]];
      if (letter === OPEN || !isSymbol(spelling[place])) continue;
      settledPlaces[settled++] = place;
      settledLetters |= 1 << letter;
      const having = candidates.having(place, letter);
      if (having.length < shortlist.length) shortlist = having;
    }
    for (let c = 0; c < shortlist.length; c++) {
      if ((letterSets[shortlist[c]] & used) !== settledLetters) continue;
      const id = ids[shortlist[c]];
      if (score + logp[id] + CONTEXT_ALLOWANCE < beam.floor) break;
      const start = wordStart[id];
      let i = 0;
      while (i < settled && codes[start + settledPlaces[i]] === key[spelling[settledPlaces[i]]])
        i++;
      if (i < settled) continue;
      if (source === lexicon) beam.offer(score + gain(id, 0), parent, id);
      else beam.offer(score + gain(NONE, logp[id] + DROPPED_LOGP), parent, lexicon.size + id);
    }
  }

  beam.scores.subarray(0, beam.size).forEach((score, parent) => {
    const key = beam.key(parent);
    for (let i = 0; i < places.length; i++) {
      before[i] = known.find(places[i].before(key));
      after[i] = known.find(places[i].after(key));
    }
    if (isSettled(word, key)) {
      const only = known.find(decipher(key));
      if (only !== NONE) return beam.offer(score + gain(only, 0), parent, only);
    } else {
      const used = usedLetters(key);
      for (const pattern of patterns) offerFitting(pattern, parent, key, used);
    }
    if (score + gain(NONE, LIKELIEST_UNKNOWN_LOGP) > beam.floor)
      beam.offer(score + gain(NONE, known.unknownLogp(decipher(key))), parent, NONE);
  });
}

/** Places one word at a time. A word may be passed over as unknown, which leaves its letters open. */
export function wordBeam(
  language: Language,
  tokens: CipherWords,
  start: PartialKey,
  width: number,
  overlapWeight: number,
): Beam {
  const { lexicon } = language;
  const beam = new Beam(start, width, MARGIN);
  const known = new KnownWords(language, tokens.tokens);
  const placed = new Set<number>();
  for (const index of searchOrder(language, tokens, start, overlapWeight)) {
    const word = tokens.words[index];
    offerWords(beam, language, known, word, placesOf(tokens, index, placed));
    beam.advance((keys, at, choice) => {
      if (choice === NONE) return;
      const joined = choice < lexicon.size ? undefined : known.joined;
      const { codes, wordStart } = joined ?? lexicon;
      const id = joined ? choice - lexicon.size : choice;
      for (let i = 0, from = wordStart[id]; i < word.length; i++) {
        if (codes[from] === APOSTROPHE && word[i] !== APOSTROPHE) from++;
        keys[at + word[i]] = codes[from++];
      }
    });
    placed.add(index);
  }
  return beam;
}
