import type { Language } from '../../language/language';
import { Segmenter } from '../../language/segmentation/segmenter';
import type { Message, Spacing } from '../../message/message';
import { restoreJ } from '../../message/restore-j';
import { lacksJ, Q, X, Z } from './square';

/** How many letters on each side of a filler have a say in it. */
const REACH = 10;
/** Single words settle most cases quickly. Within this of a tie, their context is asked too. */
const CLOSE_CALL = 8;
const PADDING = [X, Z, Q];

/** For each place of a plaintext where a filler could stand, ln p that its writer would put one there. */
export type Fillers = (letters: Uint8Array) => Map<number, number>;

/** A last letter that makes up a pair. */
export const padding: Fillers = (letters) =>
  new Map(PADDING.includes(letters[letters.length - 1]) ? [[letters.length - 1, 0]] : []);

/** ln of how much better a letter reads between its neighbours than they do without it. */
function gainIn(language: Language): (before: number[], letter: number, after: number[]) => number {
  const segmenters: Segmenter[] = [];
  function logpOf(part: number[], method: 'unigramLogp' | 'logp'): number {
    const { length } = part;
    segmenters[length] ??= new Segmenter(language, {
      capitals: new Uint8Array(length),
      gaps: Array.from({ length: length + 1 }, () => ''),
    });
    return segmenters[length][method](Uint8Array.from(part));
  }
  return (before, letter, after) => {
    const gainBy = (method: 'unigramLogp' | 'logp'): number =>
      logpOf([...before, letter, ...after], method) - logpOf([...before, ...after], method);
    const gain = gainBy('unigramLogp');
    return Math.abs(gain) < CLOSE_CALL ? gainBy('logp') : gain;
  };
}

export type Restorer = (key: Uint8Array, letters: Uint8Array, layout: Message) => Message;

/** Drops fillers, and puts J for I if the key's square has one cell for both, as the words ask. */
export function restorerFor(language: Language, spacing: Spacing, fillersIn?: Fillers): Restorer {
  const gainOf = gainIn(language);
  return (key, letters, layout) => {
    const fillers = fillersIn?.(letters);
    const [symbols, capitals]: number[][] = [[], []];
    const gaps = [layout.gaps[0]];
    const following = (at: number): number[] =>
      Array.from(letters.subarray(at + 1, at + 1 + REACH)).filter(
        (_, i) => !fillers?.has(at + 1 + i),
      );
    letters.forEach((letter, at) => {
      const logp = fillers?.get(at);
      if (logp !== undefined && gainOf(symbols.slice(-REACH), letter, following(at)) <= logp) {
        gaps[symbols.length] =
          layout.gaps[at + 1] || (at + 1 < letters.length ? gaps[symbols.length] : '');
        return;
      }
      symbols.push(letter);
      capitals.push(layout.capitals[at]);
      gaps.push(layout.gaps[at + 1]);
    });
    const plain = {
      ...layout,
      symbols: Uint8Array.from(symbols),
      capitals: Uint8Array.from(capitals),
      gaps,
    };
    if (!lacksJ(key)) return plain;
    return { ...plain, symbols: restoreJ(language, plain, spacing, plain.symbols) };
  };
}
