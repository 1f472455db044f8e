import { fold, LATIN, letterCode } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { Segmenter } from '../../language/segmentation/segmenter';
import type { Writing } from '../../message/message';
import type { CloseCall } from '../cryptanalysis';
import { partsDouble } from './fillers';
import { X } from '../squares/square';

/** At least so many letters on each side are read, and then on to a word's end, within as many again. */
const REACH = 10;
/** In ln p. A reading that is further behind is not offered. */
const CLOSE_CALL = 7;
/** These bound the work on a long message. */
const MOST = { tried: 200, offered: 3 };

/** The places in a plaintext where an X was dropped as a filler, or kept where a filler would stand. */
function fillerPlaces(codes: Uint8Array): { at: number; isKept: boolean }[] {
  const places = [];
  let second = 1;
  while (second <= codes.length) {
    const isLast = second === codes.length - 1;
    const isKept = codes[second] === X && (isLast || partsDouble(codes, second));
    const isDropped = second === codes.length || codes[second] === codes[second - 1];
    if (isKept !== isDropped && codes[second - 1] !== X) places.push({ at: second, isKept });
    second += isDropped ? 1 : 2;
  }
  return places;
}

/** The same plaintext with one X more or less, wherever that reads nearly as well. The closest come first. */
export function closeCallsIn(language: Language, { letters, gaps }: Writing): CloseCall[] {
  const codes = Uint8Array.from(letters, (letter) =>
    Math.max(0, letterCode(fold(letter, LATIN).charAt(0))),
  );
  function read(part: number[]): { logp: number; starts: number[] } {
    const unspaced = Array.from({ length: part.length + 1 }, () => '');
    const segmenter = new Segmenter(language, {
      capitals: new Uint8Array(part.length),
      gaps: unspaced,
    });
    const plain = Uint8Array.from(part);
    return {
      logp: segmenter.logp(plain),
      starts: segmenter.words(plain).map(({ start }) => start),
    };
  }
  function wordEdge(at: number, step: 1 | -1): number {
    let edge = Math.max(0, Math.min(codes.length, at + step * REACH));
    while (gaps[edge] === '' && edge % codes.length > 0 && Math.abs(edge - at) < 2 * REACH)
      edge += step;
    return edge;
  }
  const calls = fillerPlaces(codes)
    .slice(0, MOST.tried)
    .map(({ at, isKept }) => {
      const [from, to] = [wordEdge(at, -1), wordEdge(at, 1)];
      const own = [...codes.subarray(from, to)];
      const other = read(isKept ? own.toSpliced(at - from, 1) : own.toSpliced(at - from, 0, X));
      return { at, isKept, from, to, starts: other.starts, logOdds: other.logp - read(own).logp };
    })
    .filter(({ logOdds }) => logOdds > -CLOSE_CALL)
    .sort((a, b) => b.logOdds - a.logOdds);

  return calls.slice(0, MOST.offered).map(({ at, isKept, from, to, starts, logOdds }) => {
    const x = letters[at - 1] === letters[at - 1].toLowerCase() ? 'x' : 'X';
    const moved = isKept
      ? gaps.toSpliced(at, 2, gaps[at + 1] || gaps[at])
      : gaps.toSpliced(at, 0, '');
    const isRespaced = (gap: string, i: number): boolean =>
      i > from && i < to + (isKept ? -1 : 1) && /^ ?$/.test(gap);
    return {
      letters: isKept ? letters.toSpliced(at, 1) : letters.toSpliced(at, 0, x),
      gaps: moved.map((gap, i) =>
        isRespaced(gap, i) ? (starts.includes(i - from) ? ' ' : '') : gap,
      ),
      logOdds,
    };
  });
}
