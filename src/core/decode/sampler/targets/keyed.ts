import { backwardModel } from '../../language/model/backward-model';
import { CIPHERS, cryptanalysisOf } from '../../ciphers';
import type { KeyProblem, Plaintexts } from '../../ciphers/key-problem';
import type { KeySpace } from '../../ciphers/key-space';
import type { Language } from '../../language/language';
import { textOf } from '../../message/message';
import type { Random } from '../../../random';
import { coolingFor } from '../../search/anneal';
import type { ProposalRule } from '../rules/rule';
import { Cooling } from '../schedules/cooling';
import type { Schedule } from '../schedules/schedule';
import type { KeyedCipher, Subject } from '../scores/score';
import { keyedDisplay, withoutPlainSpans } from './keyed-display';
import { KeyedWalker, KeyScore, lettersUnder } from './keyed-walker';
import type { Display, Target, RaceWalker } from './target';

/** In ln p a letter: what prose scores by letter n-grams, and how far short of it other texts fall. */
const PROSE_LOGP = -1.9;
const SHORTFALL = { convincing: 0.45, random: 2.5 };
/** The last stretch of a climb is where words appear, so progress goes by the log of this plus the shortfall. */
const SHORTFALL_FLOOR = 0.3;
const CONFIRMATIONS = 6;
/** A few columns out of place still read well, so short cycles are repeated for so many steps. */
const FEWEST_STEPS = 12_500;
const QUENCH_SHARE = 0.1;
/** A race has few cycles, so each starts hotter than the solver's, well clear of where a wrong key can freeze. */
const HEAT = 1.35;
const LETTERS_PER_SLICE = 200_000;

/** The keys of one period or width, for any cipher that has a key space. */
export class KeyedTarget implements Target {
  readonly stepsPerSlice: number;
  readonly tolerance: number;
  readonly stepsNeeded: number;

  constructor(
    private readonly problem: KeyProblem,
    private readonly plaintexts: Plaintexts,
    readonly space: KeySpace,
    private readonly language: Language,
  ) {
    this.stepsPerSlice = Math.ceil(LETTERS_PER_SLICE / space.length);
    this.tolerance = space.tolerance ?? 0;
    this.stepsNeeded = space.cycleSteps;
  }

  randomKey(random: Random): Uint8Array {
    return this.space.randomKey(random);
  }

  startWalker(start: Uint8Array, { name, onAnyKey }: ProposalRule, random: Random): RaceWalker {
    if (!onAnyKey) throw new Error(`“${name}” is a rule for simple substitution.`);
    return new KeyedWalker(start, this.startScore(), onAnyKey, random);
  }

  schedule(_rule: ProposalRule, steps: number): Schedule {
    const { length, logKeyCount, cycleSteps } = this.space;
    const cycle = coolingFor(length, logKeyCount, Math.min(cycleSteps, steps));
    return new Cooling({
      ...cycle,
      hot: HEAT * cycle.hot,
      quenchShare: QUENCH_SHARE,
      fewestSteps: FEWEST_STEPS,
      targetScore: this.proseScore() - SHORTFALL.convincing * this.space.length,
      confirmations: CONFIRMATIONS,
    });
  }

  progressAt(score: number): number {
    const shortfall = Math.max(0, this.proseScore() - score) / this.space.length;
    const left = Math.log1p(shortfall / SHORTFALL_FLOOR);
    return Math.max(0, 1 - left / Math.log1p(SHORTFALL.random / SHORTFALL_FLOOR));
  }

  scoreOf(key: Uint8Array): number {
    return this.startScore().try(key);
  }

  lettersOf(key: Uint8Array): Uint8Array {
    return lettersUnder(this.space, key);
  }

  textOf(key: Uint8Array): string {
    return textOf(withoutPlainSpans(this.problem.writer(this.language, key)(key)));
  }

  writeKey(key: Uint8Array): string {
    return this.problem.writeKey(key) ?? '';
  }

  display(): Display {
    return keyedDisplay(this.plaintexts, this.space, this.problem, this.language);
  }

  private startScore(): KeyScore {
    const { letterNgrams } = this.language;
    return new KeyScore(
      this.space,
      this.problem.reversal ? backwardModel(letterNgrams) : letterNgrams,
    );
  }

  private proseScore(): number {
    const { length, usualChannelLogp = 0 } = this.space;
    return PROSE_LOGP * length + usualChannelLogp;
  }
}

/** Reads the ciphertext as the solver did, but with no clue and no key. */
export async function keyedTarget(
  { text, kind, names, spacing }: Subject,
  { id, variant, reversal, shape }: KeyedCipher,
  language: Language,
): Promise<KeyedTarget> {
  const cryptogram = { text, kind, names, spacing, clues: [] };
  const problem = (await cryptanalysisOf(id))
    .problemsIn({ ...cryptogram, keyed: 'usually', isDecoded: false, isChosen: true }, language)
    .find((candidate) => candidate.variant === variant && candidate.reversal === reversal);
  if (!problem?.keySpaces) throw new Error(`${CIPHERS[id].name} has no keys for this message.`);
  return new KeyedTarget(problem, problem.keySpaces, problem.keySpaces.keySpace(shape), language);
}
