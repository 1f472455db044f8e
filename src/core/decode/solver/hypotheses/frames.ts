import { sum } from '../../../arrays';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import { findEncodedSpans } from '../../ciphers/encodings';
import type { Language } from '../../language/language';
import { prefixLogOdds } from '../../message/flags';
import { cluesFrom, findHints, type Hint } from '../../message/hints/hints';
import { spansOf, type Span } from '../../message/spans';
import type { PasteParameters } from '../parameters';
import { edgeChoices } from './edges';
import type { Parse } from './parse';
import { plainLogp } from './plain-logp';
import { findPlainSpans, ORDINAL_SUFFIX } from './plain-spans';

/** Which part of a paste is cipher. */
export type Frame = Pick<Parse, 'text' | 'plainSpans' | 'hints' | 'logp' | 'edgeLogOdds'>;

const FEWEST_CIPHER_CHARACTERS = 4;
const BRACKETS = /\[[^[\]\n]*\]/g;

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

/** All but the stretches that are in an encoding, if there are any. */
function aroundEncoded(paste: string): Span[] {
  const encoded = merged(paste, findEncodedSpans(paste));
  if (encoded.length === 0) return [];
  return [...encoded, [paste.length]]
    .map(([start], i): Span => [encoded[i - 1]?.[1] ?? 0, start])
    .filter(([start, end]) => start < end);
}

/** Printed pairs may be right, the other way round, or wrong. */
function withHints(frame: Frame, hints: Hint[], { hints: costs }: PasteParameters): Frame[] {
  const pairs = hints.flatMap((hint) => hint.pairs);
  if (pairs.length === 0) return [frame];
  const logp = frame.logp + costs.pair * pairs.length;
  const turned = pairs.map(([letter, symbol]): [string, string] => [symbol, letter]);
  const hinted = [
    { ...frame, hints: cluesFrom(pairs, frame.text), logp },
    { ...frame, hints: cluesFrom(turned, frame.text), logp: logp + costs.turnedRound },
  ];
  return [...hinted.filter((one) => one.hints.length > 0), { ...frame, logp: logp + costs.wrong }];
}

/** Each way to divide a paste into plain text and cipher. The last takes all of it as cipher. */
export function framesOf(paste: string, languages: Language[], costs: PasteParameters): Frame[] {
  const hints = findHints(paste);
  const printed = hints.map(({ whole }) => whole);
  const [brackets, suffixes] = [spansOf(paste, BRACKETS), spansOf(paste, ORDINAL_SUFFIX)];
  // What is marked as plain must not draw its neighbours with it.
  const guess = (marked: Span[]): Span[] => [
    ...marked,
    ...suffixes,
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
    [aroundEncoded(paste), []],
  ];

  // The language model is not asked about a hint's pairs, or a suffix that its number settles.
  const prose = blanked(paste, [...hints.map(({ span }) => span), ...suffixes]);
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

  const frames = new Map<string, Frame>();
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
      hints: [],
      logp: sum(spans.map(spanLogp)),
      edgeLogOdds: sum(edges.map(againstProse)),
    });
  }
  return [
    ...[...frames.values()].flatMap((frame) => withHints(frame, hints, costs)),
    { text: paste, plainSpans: [], hints: [], logp: 0, edgeLogOdds: 0 },
  ];
}
