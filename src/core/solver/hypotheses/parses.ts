import { CODE_IDS, CODES, type CodeId } from '../../ciphers/codes';
import { InputError } from '../../input-error';
import type { Language } from '../../language/language';
import type { Puzzle } from '../puzzle';
import { settleDoubles } from './doubles';
import { framesOf } from './frames';
import { asWritten, type Parse } from './parse';

/** Each way in which the parse's text could be in a code. */
function decoded(parse: Parse, code: CodeId, language: Language): Parse[] {
  const { name, logPrior, keyed, read } = CODES[code];
  return read(parse.text).map((decoding) => {
    const settled = { ...decoding, ...settleDoubles(language, decoding) };
    const { text, names, description = name, isFallback = false } = settled;
    const layers = [...parse.layers, { code, description, logPrior }];
    return {
      ...parse,
      text,
      names,
      kind: names && 'letters',
      keyed,
      isDecoded: true,
      layers,
      isFallback,
    };
  });
}

/** Every way to read the paste that the user allows. Plain text may be in any of the languages. */
export function parsesOf(puzzle: Puzzle, languages: Language[]): Parse[] {
  const { reading, kind } = puzzle;
  if (reading === 'whole') return [asWritten(puzzle)];
  // To say what the symbols are is to say that there is no code.
  const codes = CODE_IDS.filter((id) => (reading ? id === reading : !kind));
  const allowsNone = !reading || reading === 'substitution';

  const parses = framesOf(puzzle.text, languages).flatMap((frame) => {
    const bare: Parse = {
      ...asWritten(puzzle),
      ...frame,
      clues: [...puzzle.clues, ...frame.hints],
    };
    const coded = codes.flatMap((code) => decoded(bare, code, languages[0]));
    return [...(allowsNone ? [bare] : []), ...coded];
  });
  if (parses.length === 0)
    throw new InputError(`The message cannot be read this way: ${CODES[codes[0]].name}.`);
  return reading ? parses.map((parse) => ({ ...parse, isFallback: false })) : parses;
}
