import { symbolsIn } from '../../message/message';
import { CODE_IDS, CODES } from '../../ciphers/codes';
import { logKeyCount } from '../../ciphers/substitution/key';
import { InputError } from '../../input-error';
import type { Language } from '../../language/language';
import { readCryptogram } from '../../message/cryptogram';
import { settleDoubles } from './doubles';
import { framesOf } from './frames';
import { marksLogp } from './plain-logp';
import { asWritten, type Puzzle, type Way } from './parse';

/** What a way would score if it turned out to be prose. */
function promise(language: Language, way: Way): number {
  try {
    const message = readCryptogram(way, language.alphabet);
    const key = logKeyCount(symbolsIn(message.symbols).length);
    return way.logp + marksLogp(message) + language.proseLogp * message.symbols.length - key;
  } catch (error) {
    if (error instanceof InputError) return -Infinity;
    throw error;
  }
}

/** Every way of reading the paste that the user allows, the likeliest first. Plain text may be in any of the languages. */
export function waysOf(puzzle: Puzzle, languages: Language[]): Way[] {
  const { reading, kind } = puzzle;
  const [language] = languages;
  if (reading === 'whole') return [asWritten(puzzle)];
  // To say what the symbols are is to say that there is no code.
  const codes = CODE_IDS.filter((id) => (reading ? id === reading : !kind)).map((id) => CODES[id]);
  const allowsNone = !reading || reading === 'substitution';

  const ways = framesOf(puzzle.text, languages).flatMap((frame) => {
    const bare: Way = { ...asWritten(puzzle), ...frame, clues: [...puzzle.clues, ...frame.hints] };
    const coded = codes.flatMap(({ name, logPrior, keyed, read }) =>
      read(frame.text).map((decoding): Way => {
        const {
          text,
          names,
          description = name,
          isFallback = false,
        } = { ...decoding, ...settleDoubles(language, decoding) };
        const logp = frame.logp + logPrior;
        return {
          ...bare,
          text,
          names,
          kind: names && 'letters',
          keyed,
          description,
          logp,
          isFallback: isFallback && !reading,
        };
      }),
    );
    return [...(allowsNone ? [bare] : []), ...coded]
      .map((way) => ({ way, promise: way.isFallback ? -Infinity : promise(language, way) }))
      .toSorted((a, b) => b.promise - a.promise || 0)
      .map(({ way }) => way);
  });
  if (ways.length === 0)
    throw new InputError(`The message cannot be read this way: ${codes[0].name}.`);
  return ways;
}
