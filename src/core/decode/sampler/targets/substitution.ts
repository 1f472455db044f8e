import { randomKey, type Key } from '../../ciphers/substitution/key';
import { partialKey } from '../../ciphers/substitution/partial-key';
import { fromCodes, isSymbol, LETTERS } from '../../language/alphabet';
import {
  lettersUnder,
  opening,
  shownName,
  spell,
  substitute,
  symbolsIn,
  textOf,
} from '../../message/message';
import type { Random } from '../../../random';
import type { ProposalRule } from '../rules/rule';
import type { Schedule } from '../schedules/schedule';
import type { ScoredText, Scorer } from '../scores/score';
import { TrialKey } from '../trial-key';
import { SubstitutionWalker } from './substitution-walker';
import { MOST_SHOWN, type Display, type ShownText, type Target, type RaceWalker } from './target';

/** The keys of a simple substitution, under one of the scores that a swap can update. */
export class SubstitutionTarget implements Target {
  readonly stepsPerSlice: number;
  readonly tolerance = 0;
  /** The start of the message, and then each symbol that comes only later. */
  private readonly compared: Uint8Array;

  constructor(readonly scorer: Scorer) {
    this.stepsPerSlice = Math.ceil(10_000 / scorer.units.repeats.length);
    const { symbols } = scorer.message;
    const start = symbols.subarray(0, MOST_SHOWN).filter(isSymbol);
    const later = symbolsIn(symbols).filter((symbol) => !start.includes(symbol));
    this.compared = Uint8Array.of(...start, ...later);
  }

  randomKey(random: Random): Key {
    return randomKey(random, this.scorer.message.alphabet.length);
  }

  startWalker(start: Key, rule: ProposalRule, random: Random): RaceWalker {
    return new SubstitutionWalker(start, this.scorer, rule, random);
  }

  schedule(rule: ProposalRule, steps: number): Schedule {
    return this.scorer.schedule(rule.defaultTemperature, steps);
  }

  scoreOf(key: Key): number {
    return this.scorer.attach(new TrialKey(key)).score;
  }

  lettersOf(key: Key): Uint8Array {
    return substitute(this.compared, key);
  }

  textOf(key: Key): string {
    const { message, wordFinder, write } = this.scorer;
    const reading = partialKey(key);
    return textOf(write(message, reading, wordFinder(message)(reading)));
  }

  writeKey(key: Key): string {
    return fromCodes(key);
  }

  display(): Display {
    const { scorer } = this;
    const message = opening(scorer.message, MOST_SHOWN);
    const findWords = scorer.wordFinder(message);
    const symbols = symbolsIn(message.symbols).toSorted((a, b) => a - b);
    const labels = symbols.map((symbol) => shownName(message, symbol));
    return {
      spell: (key) => spell(message, key),
      draft: (key) => ({
        letters: lettersUnder(message, key),
        gaps: message.gaps,
        words: scorer.spacing === 'words' ? findWords(partialKey(key)) : [],
      }),
      fairCopy(key): ShownText {
        const reading = partialKey(key);
        const words = findWords(reading);
        return { ...scorer.write(message, reading, words), words };
      },
      diagram: (key) => ({ labels, rows: [symbols.map((symbol) => LETTERS[key[symbol]])] }),
    };
  }

  ceiling(): ScoredText | undefined {
    return this.scorer.ceiling?.();
  }
}
