import { range } from '../../../../arrays';
import type { Language } from '../../../language/language';
import type { Depth } from '../../../search/effort';
import { choiceScorer } from '../likelihood';
import { logKeyCount, UNUSED } from '../system';
import type { Attack, Target } from './attack';
import { likeliestKeys } from './beam';
import { StreamReader } from './reader';

/** For each level of depth: the beam's width, and the keys that it hands on. */
const WORK = { width: 2_000, finalists: 4 };
const COST = 0.8;

/** Morbit and Pollux have so few keys that the probe is itself the cheap test. */
export function attackOnDigits({ system, symbols, sample, quick }: Target): Attack {
  const keyLogp = -logKeyCount(system);
  const readerIn = ({ letterNgrams }: Language): StreamReader =>
    new StreamReader(system, sample, letterNgrams);

  /** Fills in the digits that the sample lacks. Pollux's key leaves out those that are never used. */
  function completed(key: Uint8Array): Uint8Array {
    const left = range(system.groups).filter((group) => !key.includes(group));
    const isNeeded = (digit: number): boolean =>
      key[digit] === UNUSED && (system.isOneToOne || symbols.includes(digit));
    return key.map((group, digit) => (isNeeded(digit) ? (left.shift() ?? 0) : group));
  }
  const keysAt = (depth: Depth, language: Language): Uint8Array[] =>
    likeliestKeys(readerIn(language), WORK.width * (depth + 1), WORK.finalists * (depth + 1)).map(
      completed,
    );

  const probed = keysAt(0, quick);
  const logp = keyLogp + readerIn(quick).logp(probed[0]) + choiceScorer(system, sample)(probed[0]);
  return {
    keyLogp,
    cost: COST,
    evidence: logp + sample.length * Math.log(system.symbols.length),
    prior: () => ({ keyLogp }),
    *search({ language, depth }): ReturnType<Attack['search']> {
      yield depth === 0 && language.letterNgrams === quick.letterNgrams
        ? probed
        : keysAt(depth, language);
    },
  };
}
