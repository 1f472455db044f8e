import { analyse } from 'chardet';
import { bestSpelled, isThai, misspelled } from './spelling';

const WESTERN = 'windows-1252';
/** chardet's names for Latin alphabets. Windows' superset of each is what spreadsheets write. */
const LATIN: Record<string, string[]> = {
  'ISO-8859-1': [WESTERN],
  'windows-1252': [WESTERN],
  'ISO-8859-2': ['windows-1250', 'iso-8859-2'],
  'windows-1250': ['windows-1250'],
  'ISO-8859-9': ['windows-1254'],
  'windows-1254': ['windows-1254'],
  'windows-1257': ['windows-1257'],
  'windows-1258': ['windows-1258'],
};
const SAMPLE = { bytesRead: 2 ** 22, kept: 4096, least: 256 };
const FEWEST_FOR_GUESS = 3;
const FEWEST_ACCENTS = 12;
const CLEAR_LEAD = 1.5;
/** A byte that the encoding does not have, a sign inside a word, or two scripts in one. */
const GARBLE =
  /[\ufffd\x80-\x9f]|\p{L}[¡-¬®-³¶-¹»-¿˜]\p{L}|[a-z]{2}[\u0370-\u06ff\u4e00-\u9fff][a-z]|[a-z]{2}[\u0370-\u06ff]/gu;
/** For a text too short for the library to have any opinion. */
const COMMONEST_OTHERS = ['shift_jis', 'windows-1251'];

/** The words that are not ASCII, with a space between them. Numbers would only dilute the evidence. */
function foreignWords(bytes: Uint8Array): number[][] {
  const words: number[][] = [];
  const end = Math.min(bytes.length, SAMPLE.bytesRead);
  for (let start = 0, at = 0, kept = 0, isForeign = false; at <= end && kept < SAMPLE.kept; at++) {
    isForeign ||= bytes[at] > 0x7f;
    // Digits stay, as they can be part of a character in GB 18030.
    if (at < end && (bytes[at] >= 0x40 || (bytes[at] >= 0x30 && bytes[at] <= 0x39))) continue;
    if (isForeign)
      kept +=
        words[words.push([...bytes.subarray(start, Math.min(at, start + SAMPLE.kept)), 0x20]) - 1]
          .length;
    [start, isForeign] = [at + 1, false];
  }
  return words;
}

function garbles(sample: Uint8Array, encoding: string): number {
  try {
    return new TextDecoder(encoding).decode(sample).match(GARBLE)?.length ?? 0;
  } catch {
    return Infinity;
  }
}

/** For bytes that are not UTF-8. A few accents say too little, so Western European is assumed unless it reads badly. */
export function guessEncoding(bytes: Uint8Array): string {
  const once = foreignWords(bytes).flat();
  const high = once.filter((byte) => byte > 0x7f).length;
  if (high === 0) return WESTERN;
  // The library has no confidence in a short text.
  const sample = Uint8Array.from(
    Array.from({ length: Math.ceil(SAMPLE.least / once.length) }, () => once).flat(),
  );
  const hasLatinLetters = /[a-z]/.test(String.fromCharCode(...once));
  const matches = analyse(sample).filter(
    ({ confidence, name }) => confidence > 0 && !/^(?:UTF|ASCII|ISO-2022)/.test(name),
  );

  // Latin words are mostly ASCII, with an accent here and there.
  const isOtherScript =
    high > 0.55 * once.filter((byte) => byte >= 0x40).length &&
    once.some((byte, i) => byte > 0x7f && once[i + 1] > 0x7f) &&
    !(hasLatinLetters && misspelled(sample, WESTERN) === 0);
  if (isOtherScript && isThai(sample)) return 'windows-874';
  const western = matches.find(({ name }) => LATIN[name]?.[0] === WESTERN)?.confidence ?? 0;
  const readsBadly = /\p{L}[¡-¬®-³¶-¹»-¿]\p{L}/u.test(String.fromCharCode(...once));
  const candidates = matches.flatMap(({ name, confidence }) => {
    if (isOtherScript) return name in LATIN ? [] : [name];
    const isAhead = readsBadly || (high >= FEWEST_ACCENTS && confidence > CLEAR_LEAD * western);
    return isAhead ? (LATIN[name] ?? []) : [];
  });
  if (isOtherScript && high > FEWEST_FOR_GUESS && !/[a-z]{2}/i.test(String.fromCharCode(...once)))
    candidates.push(...COMMONEST_OTHERS);
  const guess = candidates.find((encoding) => garbles(sample, encoding) === 0) ?? WESTERN;
  return bestSpelled(sample, new TextDecoder(guess).encoding);
}
