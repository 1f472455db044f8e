import { sum } from '../../arrays';
import { KnownWords } from '../../language/words/known-words';
import type { Language } from '../../language/language';
import { NONE } from '../../language/lexicon/word-trie';
import { SENTENCE_EDGE, type WordOdds } from '../../language/model/word-model';
import { CUT_SHORT_LOGP, logSum, writtenLogp } from '../../language/scoring/token-logp';
import type { Token } from '../../language/layout/tokens';
import type { CipherWords } from '../../message/cipher-words';
import { substitute } from '../../message/message';
import type { TrialKey } from '../trial-key';
import type { Pieces } from './pieces';
import { onGrid, type Tally } from './score';

/**
 * Unknown words come together, so each after the first costs this much less. Otherwise a hot chain
 * clings to whatever short words it happens to spell.
 */
const FURTHER_UNKNOWN_RELIEF = 4;

/** ln p of the punctuation before a token. A word that can end a sentence can end a phrase. */
function jointLogp(model: WordOdds, previous: number, { joint }: Token): number {
  if (joint !== 'stop' && joint !== 'pause') return 0;
  const ending = model.bigram(previous, SENTENCE_EDGE);
  return joint === 'stop' ? ending : ending - model.unigram(SENTENCE_EDGE);
}

function wordLogp(model: WordOdds, previous: number, { joint }: Token, id: number): number {
  if (joint === 'cut') return model.unigram(id);
  if (joint === 'space') return model.bigram(previous, id);
  const afresh = model.bigram(SENTENCE_EDGE, id);
  return joint === 'stop' ? afresh : logSum(model.bigram(previous, id), afresh) - Math.LN2;
}

/** Word bigrams. An unknown word costs what its spelling does, so a near miss beats gibberish. */
export class WordContextTally implements Tally {
  score: number;
  revision = 0;
  private readonly known: KnownWords;
  /** By distinct word: the lexicon word that it decodes to or, for NONE, what it costs. */
  private readonly ids: Int32Array;
  private readonly unknownLogp: Float64Array;
  /** By token, and one more for the end: its ln p after the token before. */
  private readonly terms: Float64Array;
  private readonly committed: { ids: Int32Array; unknownLogp: Float64Array; terms: Float64Array };
  private committedRelief: number;
  private gain = 0;

  constructor(
    private readonly language: Language,
    private readonly text: CipherWords & { endsSentence: boolean },
    private readonly pieces: Pieces,
    private readonly key: TrialKey,
  ) {
    this.known = new KnownWords(language, text.tokens);
    this.ids = new Int32Array(text.words.length);
    this.unknownLogp = new Float64Array(text.words.length);
    text.words.forEach((_, word) => this.lookUp(word));
    this.terms = Float64Array.from({ length: text.tokens.length + 1 }, (_, at) => this.term(at));
    this.committed = {
      ids: this.ids.slice(),
      unknownLogp: this.unknownLogp.slice(),
      terms: this.terms.slice(),
    };
    this.committedRelief = this.relief();
    this.score = sum(this.terms) + this.committedRelief;
  }

  rescore(): number {
    const { ids, terms, committed } = this;
    const { changed } = this.key;
    const { symbolSets } = this.pieces;
    const { tokens } = this.text;
    for (let word = 0; word < ids.length; word++) if (symbolSets[word] & changed) this.lookUp(word);
    let gain = this.relief() - this.committedRelief;
    let followsNewWord = false;
    for (let at = 0; at < terms.length; at++) {
      const word = at < tokens.length ? tokens[at].word : NONE;
      const isTouched = word !== NONE && (symbolSets[word] & changed) !== 0;
      if (isTouched || followsNewWord) {
        terms[at] = this.term(at);
        gain += terms[at] - committed.terms[at];
      }
      followsNewWord = isTouched && ids[word] !== committed.ids[word];
    }
    return (this.gain = gain);
  }

  commit(): void {
    this.committed.ids.set(this.ids);
    this.committed.unknownLogp.set(this.unknownLogp);
    this.committed.terms.set(this.terms);
    this.committedRelief = this.relief();
    this.score += this.gain;
    this.revision++;
  }

  revert(): void {
    this.ids.set(this.committed.ids);
    this.unknownLogp.set(this.committed.unknownLogp);
    this.terms.set(this.committed.terms);
  }

  isKnown(word: number): boolean {
    return this.ids[word] !== NONE;
  }

  private relief(): number {
    let unknown = 0;
    for (const id of this.ids) if (id === NONE) unknown++;
    return FURTHER_UNKNOWN_RELIEF * Math.max(0, unknown - 1);
  }

  private lookUp(word: number): void {
    const { plainOf } = this.key;
    const letters = substitute(this.text.words[word], plainOf);
    this.ids[word] = this.known.find(letters);
    if (this.ids[word] === NONE) this.unknownLogp[word] = this.known.unknownLogp(letters);
  }

  private term(at: number): number {
    const { words: model } = this.language;
    const { words, tokens, endsSentence } = this.text;
    const previous = at === 0 ? NONE : this.ids[tokens[at - 1].word];
    if (at === tokens.length) {
      const ending = model.bigram(previous, SENTENCE_EDGE);
      return onGrid(endsSentence ? ending : logSum(ending, CUT_SHORT_LOGP));
    }
    const token = tokens[at];
    const id = this.ids[token.word];
    const own =
      id === NONE
        ? this.unknownLogp[token.word]
        : wordLogp(model, previous, token, id) + this.known.writingLogp(words[token.word], id);
    const joint = at === 0 ? 0 : jointLogp(model, previous, token);
    return onGrid(joint + writtenLogp(this.language, token, id, own, token.repeatShare));
  }
}
