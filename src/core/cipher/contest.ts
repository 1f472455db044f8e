import { InputError } from '../input-error';
import type { Lexicon } from '../language/lexicon';
import { checkMessageLength } from '../limits';
import { createRandom } from '../random';
import { Chain } from './chain';
import { Decoding } from './decoding';
import { randomKey } from './key';
import { RULES, type RuleId } from './rules';
import { findWords, tabulateWords, type WordPlace, type WordTable } from './words';

/** A message and a lexicon, ready for any number of chains. */
export class Contest {
  readonly places: WordPlace[];
  private readonly words: WordTable;

  constructor(
    readonly text: string,
    readonly lexicon: Lexicon,
  ) {
    checkMessageLength(text);
    this.places = findWords(text, lexicon);
    if (this.places.length === 0) throw new InputError('The message has no letters to decode.');
    this.words = tabulateWords(this.places);
  }

  /** All rules start from the seed's key, and each has its own stream, whoever else is racing. */
  startChain(ruleId: RuleId, seed: number, temperature: number | null): Chain {
    const rule = RULES[ruleId];
    const decoding = new Decoding(this.words, this.lexicon, randomKey(createRandom(seed, 'start')));
    const random = createRandom(seed, ruleId);
    return new Chain(decoding, rule, random, temperature ?? rule.defaultTemperature);
  }
}
