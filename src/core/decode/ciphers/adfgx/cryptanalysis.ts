import { InputError } from '../../../input-error';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { unevenness } from '../../message/chance';
import { MARK_LOGP } from '../../message/marks';
import type { Message } from '../../message/message';
import { restoreJ } from '../../message/restore-j';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import type { Scheme } from '../keyed/scheme';
import { keyProblems } from '../keyed/scheme-problem';
import { NO_PADDING, paddingOf } from '../transposition/padding';
import { byColumns } from '../transposition/routes/columns';
import { CHARACTERS, isLetter, spell, type Board } from './board';
import { decipher, readHalves, type Halves } from './halves';
import { ranksOf, readKey, squareOf } from './key';
import { keySpaceOf } from './key-space';
import { anySquareLogp, squarePrior, writtenSquare } from './prior';
import { search } from './search';

/** Both count halves. With fewer, pairs repeat too seldom to show the order of the columns. */
const [FEWEST, SAMPLE_LENGTH] = [80, 1_800];
const COST = 6;

/** Digits stand in the gaps, as they do in any message. What the paste has at its ends stays there. */
function asMessage(codes: Uint8Array, { capitals, gaps: own }: Message, isWhole: boolean): Message {
  const gaps = [own[0]];
  for (const code of codes)
    if (isLetter(code)) gaps.push('');
    else gaps[gaps.length - 1] += CHARACTERS[code];
  gaps[gaps.length - 1] += isWhole ? own[own.length - 1] : '…';
  const symbols = codes.filter(isLetter);
  return {
    kind: 'letters',
    alphabet: LATIN,
    names: [...LATIN],
    symbols,
    kept: Array<string>(symbols.length).fill(''),
    capitals: new Uint8Array(symbols.length).fill(capitals[0]),
    gaps,
  };
}

/**
 * That the rows and the columns have just these labels, which any other reading of the pairs takes for granted,
 * and that some of them are commoner than others. All are weighed, as 36 even cells cost more than 26 even letters
 * all through a long text.
 */
const evidenceIn = ({ board: { side }, halves }: Halves): number =>
  2 * side * Math.log(LATIN.length) + Math.max(0, unevenness(halves, side));

function schemeOf(text: Halves, quick: Language): Scheme {
  const { board, message, halves } = text;

  function unpadded(key: Uint8Array, length: number): { codes: Uint8Array; paddingLogp: number } {
    const codes = decipher(text, key, length >> 1);
    const width = ranksOf(board, key).length;
    const padding =
      length < halves.length ? NO_PADDING : paddingOf([...spell(codes)], width, quick);
    return { codes: codes.subarray(0, codes.length - padding.length), paddingLogp: padding.logp };
  }

  function layOut(key: Uint8Array, length: number): Message {
    const plain = asMessage(unpadded(key, length).codes, message, length >= halves.length);
    if (!board.lacksJ(key)) return plain;
    return { ...plain, symbols: restoreJ(quick, plain, 'none', plain.symbols) };
  }

  return {
    message,
    spacing: 'none',
    lettersPerSymbol: 1 / 2,
    keyLogp: anySquareLogp(board) + byColumns.usualKeyLogp,
    cost: COST,
    evidence: evidenceIn(text),
    sampleLength: SAMPLE_LENGTH,
    readKey: (written) => readKey(board, written),
    writeKey: (key) =>
      `${writtenSquare(board, squareOf(board, key), quick.lexicon)}, ${byColumns.writeKey(ranksOf(board, key))}`,
    shapeOf: (key) => ranksOf(board, key).length,
    keySpace: (width) => keySpaceOf(text, width),
    decipher: (key, length) => layOut(key, length).symbols,
    layOut,
    prior(key, { lexicon }): ReturnType<Scheme['prior']> {
      const { keyLogp, keyword } = squarePrior(board, squareOf(board, key), lexicon);
      const { codes, paddingLogp } = unpadded(key, SAMPLE_LENGTH);
      return {
        keyword,
        keyLogp: keyLogp + byColumns.keyLogp(ranksOf(board, key)),
        channelLogp: paddingLogp + MARK_LOGP.odd * codes.filter((code) => !isLetter(code)).length,
      };
    },
    search: (context) => search(text, context),
  };
}

export const cryptanalysisOf = (board: Board): Cryptanalysis => ({
  problemsIn(ciphertext, language): KeyProblem[] {
    const text = readHalves(board, ciphertext);
    const { isChosen } = ciphertext;
    if (text.halves.length < (isChosen ? 2 : FEWEST))
      throw new InputError(`The message is too short for ${board.labels}.`);
    if (!isChosen && new Set(text.halves).size < board.side)
      throw new InputError(`The message lacks one of the letters ${board.labels}.`);
    return keyProblems(schemeOf(text, language), ciphertext);
  },
});
