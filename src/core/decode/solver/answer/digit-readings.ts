// The language models cannot read numbers, so the key of the digits is weighed apart from that of the letters.
import { sum } from '../../../arrays';
import { DIGITS_AS_WRITTEN, plainDigits, type DigitKey } from '../../ciphers/digits';
import { digitStage, type Stage } from '../../ciphers/stage';
import { familyKeys } from '../../ciphers/substitution/families';
import type { NamedKey } from '../../ciphers/substitution/families/family';
import { quote } from '../../../input-error';
import { spansOf, type Span } from '../../message/spans';
import type { Answer } from '.';
import type { Decipherment } from './decipherment';

/** A number, unless it only counts the line that it starts. */
const NUMBER = /(?<!\d)(?!(?<=^[ \t]{0,8})\d{1,2}[.)]\s)\d+(?:[.,:]\d+)*/gm;
/** A number with the suffix that it calls for: 1st, 22nd, 13th. */
const ORDINAL = /\b(?:\d*1\dth|(?:\d*[02-9])?(?:1st|2nd|3rd|[4-9]th)|\d+0th)\b/i;
/** The share of setters who leave the digits alone. The other keys share the rest. */
const SHARE_AS_WRITTEN = 0.6;
/** ln of the odds on a number that its context rules out. */
const IMPOSSIBLE_LOGP = -8;
/** A reading with less weight is ruled out. */
const LEAST_SHARE = 0.01;
const MOST_QUOTED = 4;

/** Where the words around a number limit it: an ordinal, a latitude, a longitude and a time of day. */
const FORMS: [form: RegExp, isPossible: (match: RegExpExecArray) => boolean][] = [
  [/\b\d+(?:st|nd|rd|th)\b/gi, ([ordinal]): boolean => ORDINAL.test(ordinal)],
  [
    /\b[NS] ?(\d\d?)[° ]{1,2}(\d\d?)[.,]\d/g,
    ([, degrees, minutes]): boolean => +degrees < 90 && +minutes < 60,
  ],
  [
    /\b[EW] ?(\d{1,3})[° ]{1,2}(\d\d?)[.,]\d/g,
    ([, degrees, minutes]): boolean => +degrees < 180 && +minutes < 60,
  ],
  [
    /\b(?:at|until) (\d\d?):(\d\d)\b/gi,
    ([, hours, minutes]): boolean => +hours <= 24 && +minutes < 60,
  ],
];

const impossibleIn = (text: string): number =>
  sum(
    FORMS.map(
      ([form, isPossible]) => [...text.matchAll(form)].filter((match) => !isPossible(match)).length,
    ),
  );

/** The keys that the digits may have beside that of the letters. */
function keysUnder(stages: Stage[], { message, symbols, best, parts }: Answer): DigitKey[] {
  const stage = stages.find(({ name }) => name === 'substitution');
  // A key that the user gave has no name.
  const isIt = ({ name, key }: NamedKey): boolean =>
    name === stage?.description ||
    (!parts &&
      symbols.length > 0 &&
      symbols.every(({ symbol }) => key[symbol] === best.key[symbol]));
  return (stage && familyKeys(message.alphabet).find(isIt)?.digits) ?? [];
}

const holds = ([from, to]: Span, [start, end]: Span): boolean => from <= start && end <= to;

function withKey(reading: Decipherment, numbers: Span[], key: DigitKey): Decipherment {
  const text =
    numbers
      .map(
        ([start, end], i) =>
          reading.text.slice(numbers[i - 1]?.[1] ?? 0, start) +
          plainDigits(reading.text.slice(start, end), key),
      )
      .join('') + reading.text.slice(numbers.at(-1)?.[1]);
  let at = 0;
  const gaps = reading.gaps.map((gap, i) => {
    const own = text.slice(at, at + gap.length);
    at += gap.length + (reading.letters[i]?.length ?? 0);
    return own;
  });
  const stages = key === DIGITS_AS_WRITTEN ? reading.stages : [...reading.stages, digitStage(key)];
  return { ...reading, text, gaps, stages };
}

/** Those that the text does not rule out, likeliest first. */
function weighed(
  best: Decipherment,
  numbers: Span[],
  keys: DigitKey[],
): { key: DigitKey; share: number }[] {
  const scored = [...new Set([DIGITS_AS_WRITTEN, ...keys])].map((key) => {
    const moved = keys.filter((other) => other === key).length / keys.length;
    const prior = key === DIGITS_AS_WRITTEN ? SHARE_AS_WRITTEN : (1 - SHARE_AS_WRITTEN) * moved;
    return {
      key,
      score: Math.log(prior) + IMPOSSIBLE_LOGP * impossibleIn(withKey(best, numbers, key).text),
    };
  });
  const top = Math.max(...scored.map(({ score }) => score));
  const total = sum(scored.map(({ score }) => Math.exp(score - top)));
  return scored
    .map(({ key, score }) => ({ key, share: Math.exp(score - top) / total }))
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((a, b) => b.share - a.share);
}

/** The answer with its likeliest digits, or those under the `given` key, and with the other readings of them. */
export function withDigitReadings(answer: Answer, given: DigitKey | undefined): Answer {
  const { best, parts, plausibility, unsolved } = answer;
  if (unsolved || !/\d/.test(best.text)) return answer;
  const shifted = (parts ?? [{ span: [0, best.text.length] satisfies Span, stages: best.stages }])
    .map(({ span, stages }) => ({ span, keys: keysUnder(stages, answer) }))
    .filter(({ keys }) => keys.length > 0);
  const numbers = spansOf(best.text, NUMBER).filter(
    (number) =>
      !best.plainSpans.some((span) => holds(span, number)) &&
      ((given && shifted.length === 0) || shifted.some(({ span }) => holds(span, number))),
  );
  // Leetspeak that reads shows that the digits were left alone.
  const isSettled = plausibility === 'poor' || best.letters.some((letter) => /^\d$/.test(letter));
  if (numbers.length === 0 || (isSettled && !given)) return answer;

  const readings = weighed(best, numbers, isSettled ? [] : shifted.flatMap(({ keys }) => keys));
  const chosen = given ?? readings[0].key;
  const others = readings
    .filter(({ key }) => key !== chosen)
    .map(({ key, share }) => ({
      ...withKey(best, numbers, key),
      weight: best.weight * share,
      differsInKeyOnly: false,
      digitKey: key,
    }));
  return {
    ...answer,
    best: withKey(best, numbers, chosen),
    alternatives: [...others, ...answer.alternatives],
    digits: others.length > 0 ? { key: chosen, numbers, isGiven: given !== undefined } : undefined,
  };
}

/** Where in the answer's text the numbers are that may have been enciphered otherwise. */
export function unconfirmedNumbers({ digits, best, alternatives }: Answer): Span[] {
  if (digits) return digits.isGiven ? [] : digits.numbers;
  // Two keys of a code may give the same words and other numbers.
  const masked = (text: string): string => text.replace(/\d/g, '0');
  const rivals = alternatives.filter(
    ({ text, weight }) => weight >= LEAST_SHARE && masked(text) === masked(best.text),
  );
  return spansOf(best.text, NUMBER).filter((span) =>
    rivals.some(({ text }) => text.slice(...span) !== best.text.slice(...span)),
  );
}

/** Each other reading of the digits, with its first few numbers. */
export const otherDigits = ({
  digits,
  alternatives,
}: Answer): { key: DigitKey; how: string; numbers: string }[] =>
  alternatives.flatMap(({ digitKey: key, text }) => {
    if (!digits || !key) return [];
    const first = digits.numbers.slice(0, MOST_QUOTED).map((span) => text.slice(...span));
    const numbers = [...first, ...(digits.numbers.length > MOST_QUOTED ? ['…'] : [])].join(', ');
    return { key, how: digitStage(key).description, numbers };
  });

export const UNCONFIRMED_DIGITS = 'The digits are unconfirmed: they may have been enciphered too.';

/** For the command, which has no marks. */
export function digitsRemark(answer: Answer): string | undefined {
  if (unconfirmedNumbers(answer).length === 0) return undefined;
  const others = otherDigits(answer).map(
    ({ key, numbers }) => `${quote(numbers)} with --digits ${key}`,
  );
  return others.length > 0
    ? `${UNCONFIRMED_DIGITS} They could be ${others.join(', or ')}.`
    : UNCONFIRMED_DIGITS;
}
