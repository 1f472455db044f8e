import { sum } from '../../../arrays';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import { CODES } from '../../ciphers/codes';
import { findDigitStreams } from '../../message/reading/numbers';
import { findEncodedSpans } from '../../ciphers/encodings';
import type { Language } from '../../language/language';
import { prefixLogOdds } from '../../message/flags';
import { spansOf, type Span } from '../../message/spans';
import type { PasteParameters } from '../parameters';
import type { Puzzle } from '../puzzle';
import { edgeChoices } from './edges';
import type { Parse } from './parse';
import { plainLogp } from './plain-logp';
import { findPlainSpans, HEMISPHERE, ORDINAL_SUFFIX } from './plain-spans';
import { printedChoices, usesOf, type Printed } from './printed';

/** Which part of a paste is cipher, and what the rest says of its key. */
type Frame = Pick<
  Parse,
  'text' | 'plainSpans' | 'hints' | 'key' | 'printed' | 'logp' | 'edgeLogOdds'
>;
type Division = Pick<Frame, 'text' | 'plainSpans' | 'logp' | 'edgeLogOdds'>;

const FEWEST_CIPHER_CHARACTERS = 4;
const BRACKETS = /\[[^[\]\n]*\]/g;
/** "3)" or "Puzzle 3:" before marks or numbers, among which its digits would pass for cipher. */
const ITEM_NUMBER = /^(?:\p{L}+ ?)?[#(]?\d{1,3}[.):] +(?!\d+[.):])(?=[^a-z\n]{10})/gimu;

/** In order, and joined where only white space lies between. Each takes the white space around it. */
function merged(text: string, spans: Span[]): Span[] {
  const all: Span[] = [];
  for (let [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    while (/\s/.test(text[start - 1] ?? '')) start--;
    while (/\s/.test(text[end] ?? '')) end++;
    const last = all.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else all.push([start, end]);
  }
  return all;
}

/** With line breaks in place of the spans, so that all else keeps its place. */
function blanked(text: string, spans: Span[]): string {
  const characters = text.split('');
  for (const [start, end] of spans) characters.fill('\n', start, end);
  return characters.join('');
}

/** All but the stretches that are plainly in a code, if there are any. */
function aroundCoded(paste: string): Span[] {
  const coded = merged(paste, [
    ...findEncodedSpans(paste),
    ...findDigitStreams(paste),
    ...Object.values(CODES).flatMap(({ findIn }) => findIn?.(paste) ?? []),
  ]);
  if (coded.length === 0) return [];
  return [...coded, [paste.length]]
    .map(([start], i): Span => [coded[i - 1]?.[1] ?? 0, start])
    .filter(([start, end]) => start < end);
}

/** The ways to divide a paste that keep these hints out of the cipher. */
function divisionsOf(
  paste: string,
  { items }: Printed,
  languages: Language[],
  costs: PasteParameters,
): Division[] {
  const printed = items.map(({ whole }) => whole);
  const brackets = spansOf(paste, BRACKETS);
  const settled = [ORDINAL_SUFFIX, HEMISPHERE].flatMap((pattern) => spansOf(paste, pattern));
  // What is marked as plain must not draw its neighbours with it.
  const guess = (marked: Span[]): Span[] => [
    ...marked,
    ...settled,
    ...spansOf(paste, ITEM_NUMBER),
    ...findPlainSpans(blanked(paste, marked), languages, costs),
  ];
  const likeliest = guess([...printed, ...brackets]);
  const choices: [found: Span[], edges: Span[]][] = [
    ...edgeChoices(blanked(paste, likeliest), languages, costs).map((edges): [Span[], Span[]] => [
      likeliest,
      edges,
    ]),
    [[...printed, ...brackets], []],
    [brackets.length > 0 ? guess(printed) : [], []],
    [aroundCoded(paste), []],
  ];

  // The language model is not asked about a hint, which has its own price, or letters that their numbers settle.
  const prose = blanked(paste, [...items.map(({ span }) => span), ...settled]);
  const known = new Map<string, number>();
  function spanLogp(span: Span): number {
    const text = prose.slice(...span);
    const logp =
      known.get(text) ?? Math.max(...languages.map((language) => plainLogp(language, text)));
    known.set(text, logp);
    return costs.span + logp + (paste[span[1]] === '{' ? prefixLogOdds(text) : 0);
  }

  const againstProse = (span: Span): number =>
    spanLogp(span) - languages[0].proseLogp * paste.slice(...span).replace(/\P{L}/gu, '').length;

  const frames = new Map<string, Division>();
  for (const [found, edges] of choices) {
    const spans = merged(paste, [...found, ...edges]);
    const parts = [...spans, [paste.length]].map(([start], i) =>
      paste.slice(spans[i - 1]?.[1] ?? 0, start),
    );
    const text = parts.join(` ${PLAIN_SPAN} `).trim();
    if (spans.length === 0 || parts.join('').length < FEWEST_CIPHER_CHARACTERS || frames.has(text))
      continue;
    const plainSpans = spans.map((span) => paste.slice(...span));
    frames.set(text, {
      text,
      plainSpans,
      logp: sum(spans.map(spanLogp)) + sum(items.map(({ logp }) => logp)),
      edgeLogOdds: sum(edges.map(againstProse)),
    });
  }
  return [...frames.values()];
}

/** Each way to divide a paste into plain text and cipher. The last takes all of it as cipher. */
export function framesOf(
  { text, key }: Puzzle,
  languages: Language[],
  costs: PasteParameters,
): Frame[] {
  const frames = printedChoices(text, languages, costs).flatMap((printed) =>
    divisionsOf(text, printed, languages, costs).flatMap((division) =>
      usesOf(printed, division, costs)
        // The user's own key is the only one.
        .filter((use) => key === undefined || use.key === undefined)
        .map((use) => ({
          ...division,
          ...use,
          logp: division.logp + use.logp,
        })),
    ),
  );
  const printed = { keys: [], pairs: [], texts: [] };
  return [...frames, { text, plainSpans: [], hints: [], printed, logp: 0, edgeLogOdds: 0 }];
}
