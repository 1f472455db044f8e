import { codeOf, CODES } from '../../ciphers/codes';
import { CODE_IDS, CODE_NAMES, type CodeId } from '../../ciphers/codes/catalog';
import type { Decoding } from '../../ciphers/codes/code';
import { hasOwnForm } from '../../ciphers/encodings/data-forms';
import { InputError } from '../../../input-error';
import type { Language } from '../../language/language';
import type { PasteParameters } from '../parameters';
import type { Puzzle } from '../puzzle';
import { settleDoubles } from './doubles';
import { framesOf } from './frames';
import { asWritten, type Parse } from './parse';
import { plainLogp } from './plain-logp';

const MOST_LAYERS = 3;
/** One encoding may be taken off so many times over as a single layer. */
const MOST_REPEATS = 10;
/** For one frame at one depth. With `MOST_LAYERS`, it bounds the work at a multiple of the length. */
const MOST_PARSES = 24;

type PlainLogp = (text: string) => number;

const UNDER_BYTES = CODE_IDS.filter((id) => CODES[id].takesBytes);

/** Each way in which the parse's text could be in a code. An encoding's raw bytes count only with a code under them. */
function decoded(parse: Parse, code: CodeId, logpOf: PlainLogp): Parse[] {
  const { read, readBytes } = CODES[code];
  const raw = parsesFrom(readBytes?.(parse.text) ?? [], parse, code, logpOf);
  return [
    ...parsesFrom(read(parse.text), parse, code, logpOf).map((once) =>
      pastRepeats(once, code, logpOf),
    ),
    ...raw.flatMap((bytes) => UNDER_BYTES.flatMap((inner) => decoded(bytes, inner, logpOf))),
  ];
}

/**
 * Goes on taking off an encoding while what it gives is in that encoding again, as no such text is the
 * answer. The last time is left to the next layer, since it may decode only by chance.
 */
function pastRepeats(once: Parse, code: CodeId, logpOf: PlainLogp): Parse {
  const { read, isEncoding } = CODES[code];
  const again = (parse: Parse): Parse | undefined =>
    isEncoding && !hasOwnForm(parse.text)
      ? parsesFrom(read(parse.text), parse, code, logpOf)[0]
      : undefined;
  let [parse, next] = [once, again(once)];
  for (let times = 1; next && times < MOST_REPEATS; times++) {
    const after = again(next);
    if (!after) break;
    [parse, next] = [next, after];
  }
  return parse;
}

function parsesFrom(decodings: Decoding[], parse: Parse, code: CodeId, logpOf: PlainLogp): Parse[] {
  const { keyed, hasKeyedForm, isEncoding } = CODES[code];
  // An encoding is chosen once, however often it is applied.
  const isRepeat = isEncoding && parse.stages.at(-1)?.name === code;
  return decodings.map((decoding) => {
    const logPrior = (isRepeat ? 0 : CODES[code].logPrior) + (decoding.keyLogp ?? 0);
    const settled = { ...decoding, ...settleDoubles(decoding, logpOf) };
    const {
      text,
      description = CODE_NAMES[code],
      isFallback = false,
      evidence = 0,
      lacksJ,
    } = settled;
    // Under an encoding, no letter has a spelling of its own in the paste.
    const outerNames = isEncoding ? undefined : parse.names;
    const names = (outerNames ?? settled.names) && { ...outerNames, ...settled.names };
    return {
      ...parse,
      text,
      names,
      kind: names && 'letters',
      keyed,
      hasKeyedForm,
      isDecoded: true,
      stages: [...parse.stages, { name: code, key: settled.key, description, logPrior }],
      logp:
        parse.logp + (decoding.choicesLogp ?? 0) + (decoding.cover ? logpOf(decoding.cover) : 0),
      lacksJ,
      evidence: parse.evidence + evidence,
      isFallback: (parse.isFallback && evidence === 0) || isFallback,
    };
  });
}

/** Whether the text has every character as its writer typed it. To reverse it loses none. */
function isExact({ stages, text }: Parse): boolean {
  const inner = stages.findLast(({ name }) => name !== 'reversed');
  const code = inner && codeOf(inner);
  // What a key gives is exact too, but only a form such as JSON's shows that the key is right.
  return Boolean(code?.isEncoding || (code?.hasKey && hasOwnForm(text)));
}

/** What an encoding gives may be the answer as it stands, or else a ciphertext. */
function withVerbatim(parse: Parse): Parse[] {
  if (!isExact(parse)) return [parse];
  const isFallback = parse.isFallback && !hasOwnForm(parse.text);
  return [{ ...parse, keyed: 'never', isVerbatim: true, isFallback }, parse];
}

/** Takes off one of the `outermost` codes, and then any that it may cover, breadth first. */
function decodedInLayers(bare: Parse, outermost: CodeId[], logpOf: PlainLogp): Parse[] {
  const codesUnder = (parse: Parse): CodeId[] => {
    if (isExact(parse) && hasOwnForm(parse.text)) return [];
    const outer = parse.stages.at(-1);
    return outer ? CODE_IDS.filter((id) => codeOf(outer)?.covers?.(CODES[id])) : outermost;
  };
  const depths = [[bare]];
  for (let depth = 0; depth < MOST_LAYERS; depth++) {
    const deeper = depths[depth].flatMap((parse) =>
      codesUnder(parse).flatMap((code) => decoded(parse, code, logpOf)),
    );
    depths.push(deeper.slice(0, MOST_PARSES));
  }
  return depths.slice(1).flat().flatMap(withVerbatim);
}

/**
 * The halves of "co-ordinator" read badly apart. Without a parse that joins them, any letter in the
 * hyphen's place would do better, as a misspelling of the whole word.
 */
function withHyphensJoined(bare: Parse, costs: PasteParameters): Parse[] {
  const hyphens = bare.text.match(/(?<=\p{L}\p{L})-(?=\p{L}\p{L})/gu)?.length ?? 0;
  if (hyphens === 0 || /\p{L}-(?: |$)|(?:^| )-\p{L}/u.test(bare.text)) return [];
  return [{ ...bare, joinsHyphens: true, logp: bare.logp + hyphens * costs.joinedHyphens }];
}

/** Every way to read the paste that the user allows. Plain text may be in any of the languages. */
export function parsesOf(puzzle: Puzzle, languages: Language[], costs: PasteParameters): Parse[] {
  const { reading, kind } = puzzle;
  if (reading === 'whole') return [asWritten(puzzle)];
  // To say what the symbols are is to say that there is no code.
  const codes = CODE_IDS.filter((id) => (reading ? id === reading : !kind));
  const allowsNone = !reading || reading === 'substitution';

  const parses = framesOf(puzzle, languages, costs).flatMap((frame) => {
    const bare: Parse = {
      ...asWritten(puzzle),
      ...frame,
      ...(frame.key !== undefined && { isChosen: true }),
      clues: [...puzzle.clues, ...frame.hints],
    };
    const coded = decodedInLayers(bare, codes, (text) => plainLogp(languages[0], text)).filter(
      ({ keyed }) => frame.key === undefined || keyed !== 'never',
    );
    return allowsNone ? [bare, ...withHyphensJoined(bare, costs), ...coded] : coded;
  });
  if (parses.length === 0)
    throw new InputError(`The message cannot be read this way: ${CODE_NAMES[codes[0]]}.`);
  return reading ? parses.map((parse) => ({ ...parse, isFallback: false })) : parses;
}
