import { range } from '../../../arrays';
import { randomIndex, type Random } from '../../../random';
import type { KeySpace } from '../key-space';
import { randomKey } from '../substitution/key';
import {
  BESIDE_LETTERS,
  choiceScorer,
  LETTER_AT,
  MARKS_A_LETTER,
  streamLogp,
  USUAL_BREAK_LOGP,
  usualChoiceLogp,
} from './likelihood';
import { AFTER_WORD, stateAfter, X } from './stream';
import { isInDigits, logKeyCount, marksUnder, shownGroups, type MorseSystem } from './system';

const STEPS = { digits: 2_500, letters: 100_000 };

/** The parts are the symbols. A move gives one another group, by a swap if that group has only one symbol. */
export function keySpaceOf(system: MorseSystem, symbols: Uint8Array): KeySpace {
  const { width, groups, isOneToOne } = system;
  const parts = system.symbols.length;
  const length = Math.ceil((width * symbols.length) / MARKS_A_LETTER);
  const mostLetters = Math.ceil((width * symbols.length) / 2);
  const choiceLogp = choiceScorer(system, symbols);
  /** For the key that was last deciphered: the symbol in which each letter ends. */
  const ends = new Int32Array(mostLetters);
  const spare = new Uint8Array(mostLetters);

  function decipher(key: Uint8Array, into: Uint8Array): number {
    const marks = marksUnder(system, key, symbols);
    let [state, count] = [AFTER_WORD, 0];
    for (let at = 0; at <= marks.length; at++) {
      const mark = at < marks.length ? marks[at] : X;
      if (mark === X && LETTER_AT[state] >= 0) {
        ends[count] = Math.min(symbols.length - 1, at / width);
        into[count++] = LETTER_AT[state];
      }
      state = stateAfter(state, mark);
    }
    return count;
  }

  const randomGroups = (random: Random): Uint8Array =>
    Uint8Array.from(range(parts), () => randomIndex(random, groups));
  const shown = shownGroups(system);
  return {
    parts,
    length,
    mostLetters,
    decipher,
    randomKey: (random) => (isOneToOne ? randomKey(random, parts) : randomGroups(random)),
    move(key, part, random): void {
      const group = (key[part] + 1 + randomIndex(random, groups - 1)) % groups;
      if (isOneToOne) key[key.indexOf(group)] = key[part];
      key[part] = group;
    },
    // Any symbol since the letter before, so that a signal which is no letter is aimed at too.
    partAt(key, place, random): number {
      if (place >= decipher(key, spare)) return randomIndex(random, parts);
      const start = place === 0 ? 0 : ends[place - 1];
      return symbols[start + randomIndex(random, ends[place] - start + 1)];
    },
    channelLogp: (key) =>
      streamLogp(marksUnder(system, key, symbols), BESIDE_LETTERS) + choiceLogp(key),
    usualChannelLogp: USUAL_BREAK_LOGP * length + usualChoiceLogp(system, symbols),
    logKeyCount: logKeyCount(system),
    cycleSteps: isInDigits(system) ? STEPS.digits : STEPS.letters,
    diagram: (key) => ({
      rows: [Array.from(key, (group) => shown[group])],
      labels: [...system.symbols],
    }),
  };
}
