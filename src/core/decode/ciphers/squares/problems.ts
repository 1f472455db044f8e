import { memoize } from 'es-toolkit';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { opening, type Message, type Spacing } from '../../message/message';
import type { Depth } from '../../search/effort';
import type { Ciphertext } from '../ciphertext';
import type { KeyProblem } from '../key-problem';
import { cribLogp } from '../keyed/cribs';
import type { Scheme } from '../keyed/scheme';
import { keyProblems, problemsUnderOtherReading } from '../keyed/scheme-problem';
import { decipher } from './decoder';
import { keySpaceOf, type SquareRace } from './key-space';
import { restorerFor, type Fillers } from './plaintext';
import { search, type Searchable } from './search';
import { costOf } from './search/plan';
import { sum } from '../../../arrays';

export const SAMPLE_LENGTH = 600;
/** For each letter, how far below prose a reading under the right square or nearly may score: by words, and by letter n-grams. */
const PROSE_MARGIN = { words: 0.8, letters: 1.6 };
/** What a rare word or a filler may cost a short text beyond that margin. */
const ODD_WORD_LOGP = -20;

/** All that a cipher of 5 × 5 squares says about one ciphertext. */
export interface SquareScheme
  extends
    Searchable,
    SquareRace,
    Pick<
      Scheme,
      'message' | 'keyLogp' | 'evidence' | 'readKey' | 'writeKey' | 'prior' | 'shapeOf'
    > {
  spacings: Spacing[];
  fillers?: Fillers;
  /** The letters that the squares may omit, for a search of this depth. */
  omissionsAt(depth: Depth): number[];
  /** Any key of this shape. */
  keyOfShape(shape: number): Uint8Array;
  /** The key that was given, as other tools would read it. */
  otherKeys?: string[];
}

function schemeOf(own: SquareScheme, spacing: Spacing, quick: Language): Scheme {
  const { message, omissionsAt } = own;
  const letters = message.symbols.length;
  const restore = restorerFor(quick, spacing, own.fillers);
  function lettersUnder(key: Uint8Array, most: number): Uint8Array {
    const length = Math.min(most, letters);
    return decipher(own.decoderFor(key, length), key, length);
  }
  const layOut = (key: Uint8Array, length: number): Message =>
    restore(key, lettersUnder(key, length), opening(message, length));
  function isPromising(key: Uint8Array): boolean {
    const plain = lettersUnder(key, SAMPLE_LENGTH);
    const logp = quick.letterNgrams.runLogp(plain.length, (at) => plain[at]);
    return logp > (quick.proseLogp - PROSE_MARGIN.letters) * plain.length + ODD_WORD_LOGP;
  }
  function readsAsProse(key: Uint8Array, cribs: Uint8Array[]): boolean {
    const plain = layOut(key, SAMPLE_LENGTH);
    if (letters <= SAMPLE_LENGTH && cribLogp(plain.symbols, cribs) < 0) return false;
    const logp = plaintextScorer(quick, plain, spacing)(plain.symbols);
    return logp > (quick.proseLogp - PROSE_MARGIN.words) * plain.symbols.length;
  }
  const costAt = (depth: Depth): number =>
    sum(omissionsAt(depth).map((omitted) => costOf(own, own.startsFor(omitted), letters, depth)));
  return {
    ...own,
    spacing,
    cost: memoize(costAt),
    sampleLength: SAMPLE_LENGTH,
    // Another key reads the reversed ciphertext, unless it is a bifid whose last group is short.
    commutesWithReversal: true,
    keySpace: (shape) => keySpaceOf(own, own.keyOfShape(shape), letters),
    decipher: lettersUnder,
    layOut,
    *search(context): ReturnType<Scheme['search']> {
      for (const omitted of omissionsAt(context.depth))
        yield* search(own, { letters, omitted, quick, isPromising, readsAsProse }, context);
    },
  };
}

export const squareProblems = (
  own: SquareScheme,
  ciphertext: Ciphertext,
  quick: Language,
): KeyProblem[] =>
  own.spacings.flatMap((spacing) => {
    const scheme = schemeOf(own, spacing, quick);
    return [
      ...keyProblems(scheme, ciphertext),
      ...(own.otherKeys ?? []).flatMap((key) => problemsUnderOtherReading(scheme, ciphertext, key)),
    ];
  });
