import { InputError } from '../input-error';
import type { Lexicon } from '../language/lexicon/lexicon';
import { createRandom } from '../random';
import { Chain } from './chain';
import { Decoding } from './decoding';
import { randomKey } from '../cipher/key';
import { RULES, type RuleId } from './rules';
import { findWords, tabulateWords, type WordPlace, type WordTable } from './words';

/** A message and a lexicon, ready for any number of chains. */
export class Contest {
  readonly places: WordPlace[];
  /** About a millisecond of work for one chain. */
  readonly stepsPerSlice: number;
  private readonly words: WordTable;

  constructor(
    readonly text: string,
    readonly lexicon: Lexicon,
  ) {
    this.places = findWords(text, lexicon);
    if (this.places.length === 0) throw new InputError('The message has no letters to decode.');
    this.words = tabulateWords(this.places);
    this.stepsPerSlice = Math.ceil(50_000 / this.words.repeats.length);
  }

  /** All rules start from the seed's key, and each has its own stream, whoever else is racing. */
  startChain(ruleId: RuleId, seed: number, temperature: number | null): Chain {
    const rule = RULES[ruleId];
    const decoding = new Decoding(this.words, this.lexicon, randomKey(createRandom(seed, 'start')));
    const random = createRandom(seed, ruleId);
    return new Chain(decoding, rule, random, temperature ?? rule.defaultTemperature);
  }
}
