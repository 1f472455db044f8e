import type { Language } from '../../language/language';
import { Segmenter } from '../../language/segmentation/segmenter';
import type { Message } from '../../message/message';
import { I, J, Q, X, Z } from './square';

/** How many letters on each side of an X or an I have a say in it. */
const REACH = 10;
/** ln p that every doubled letter is parted, even between two pairs. */
const ODD_FILLER_LOGP = -4;
/** Single words settle most cases quickly. Within this of a tie, their context is asked too. */
const CLOSE_CALL = 8;
const PADDING = [X, Z, Q];

/** Q parts a doubled X, which X cannot. */
export const partsDouble = (letters: ArrayLike<number>, at: number): boolean =>
  letters[at] === (letters[at - 1] === X ? Q : X) && letters[at - 1] === letters[at + 1];

export type Restorer = (letters: Uint8Array, layout: Message, lacksJ: boolean) => Message;

/** Drops each filler that parts a doubled letter or pads the end, and puts J for I, as the words ask. */
export function restorerFor(language: Language): Restorer {
  const segmenters: Segmenter[] = [];
  function logpOf(part: number[], method: 'unigramLogp' | 'logp'): number {
    const { length } = part;
    segmenters[length] ??= new Segmenter(language, {
      capitals: new Uint8Array(length),
      gaps: Array.from({ length: length + 1 }, () => ''),
    });
    return segmenters[length][method](Uint8Array.from(part));
  }

  function gainOf(before: number[], after: number[], unusual: number, usual: number[]): number {
    const gainBy = (method: 'unigramLogp' | 'logp'): number =>
      logpOf([...before, unusual, ...after], method) -
      logpOf([...before, ...usual, ...after], method);
    const gain = gainBy('unigramLogp');
    return Math.abs(gain) < CLOSE_CALL ? gainBy('logp') : gain;
  }

  return (letters, layout, lacksJ) => {
    // A filler is needed only as the second of a pair. Some writers part every doubled letter, and then none is left.
    const mayPartAll = letters.every((letter, at) => letter !== letters[at + 1]);
    const isDoubtful = (at: number): boolean =>
      at === letters.length - 1
        ? PADDING.includes(letters[at])
        : partsDouble(letters, at) && (at % 2 === 1 || mayPartAll);
    const [symbols, capitals]: number[][] = [[], []];
    const gaps = [layout.gaps[0]];
    const following = (at: number): number[] =>
      Array.from(letters.subarray(at + 1, at + 1 + REACH)).filter(
        (_, i) => !isDoubtful(at + 1 + i),
      );
    const gainAt = (at: number, unusual: number, usual: number[]): number =>
      gainOf(symbols.slice(-REACH), following(at), unusual, usual);
    letters.forEach((letter, at) => {
      if (isDoubtful(at) && gainAt(at, letter, []) <= (at % 2 === 1 ? 0 : ODD_FILLER_LOGP)) {
        gaps[symbols.length] =
          layout.gaps[at + 1] || (at + 1 < letters.length ? gaps[symbols.length] : '');
        return;
      }
      symbols.push(lacksJ && letter === I && gainAt(at, J, [I]) > 0 ? J : letter);
      capitals.push(layout.capitals[at]);
      gaps.push(layout.gaps[at + 1]);
    });
    // Each J was chosen before the letters after it were restored.
    symbols.forEach((letter, at) => {
      if (!lacksJ || letter !== J) return;
      const before = symbols.slice(Math.max(0, at - REACH), at);
      if (gainOf(before, symbols.slice(at + 1, at + 1 + REACH), J, [I]) <= 0) symbols[at] = I;
    });
    return {
      ...layout,
      symbols: Uint8Array.from(symbols),
      capitals: Uint8Array.from(capitals),
      gaps,
    };
  };
}
