import type { Language } from '../../language/language';
import { Segmenter } from '../../language/segmentation/segmenter';
import type { Message } from '../../message/message';
import { I, J, X } from './square';

/** How many letters on each side of an X or an I have a say in it. */
const REACH = 10;
/** How much better the words must be, in ln p, for an X to stay or an I to be a J. */
const MARGIN = 2;

export type Restorer = (letters: Uint8Array, layout: Message) => Message;

/** Drops each X that parts a doubled letter or pads the end, and puts J for I, as the words ask. */
export function restorerFor(language: Language): Restorer {
  const segmenters: Segmenter[] = [];
  function logpOf(part: number[]): number {
    const { length } = part;
    segmenters[length] ??= new Segmenter(language, {
      capitals: new Uint8Array(length),
      gaps: Array.from({ length: length + 1 }, () => ''),
    });
    return segmenters[length].unigramLogp(Uint8Array.from(part));
  }

  return (letters, layout) => {
    const isDoubtful = (at: number): boolean =>
      letters[at] === X && (at === letters.length - 1 || letters[at - 1] === letters[at + 1]);
    const [symbols, capitals]: number[][] = [[], []];
    const gaps = [layout.gaps[0]];
    function readsBetter(at: number, unusual: number, usual: number[]): boolean {
      const before = symbols.slice(-REACH);
      const after = letters
        .subarray(at + 1, at + 1 + REACH)
        .filter((_, i) => !isDoubtful(at + 1 + i));
      return (
        logpOf([...before, unusual, ...after]) > logpOf([...before, ...usual, ...after]) + MARGIN
      );
    }
    letters.forEach((letter, at) => {
      if (isDoubtful(at) && !readsBetter(at, X, [])) {
        gaps[symbols.length] =
          layout.gaps[at + 1] || (at + 1 < letters.length ? gaps[symbols.length] : '');
        return;
      }
      symbols.push(letter === I && readsBetter(at, J, [I]) ? J : letter);
      capitals.push(layout.capitals[at]);
      gaps.push(layout.gaps[at + 1]);
    });
    return {
      ...layout,
      symbols: Uint8Array.from(symbols),
      capitals: Uint8Array.from(capitals),
      gaps,
    };
  };
}
