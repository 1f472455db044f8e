import { sum } from '../../arrays';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import type { Language } from '../../language/language';
import { findHints } from './hints';
import { plainLogp } from './plain-logp';
import { findPlainSpans, type Span } from './plain-spans';
import type { Parse } from './parse';

/** Which part of a paste is cipher. */
export type Frame = Pick<Parse, 'text' | 'plainSpans' | 'hints' | 'logp'>;

const PLAIN_SPAN_LOGP = -3;
const HINT_LOGP = { turnedRound: -3, wrong: -10 };
const FEWEST_CIPHER_CHARACTERS = 4;

/** In order, and joined where only white space lies between. Each takes the white space around it. */
function merged(text: string, stretches: Span[]): Span[] {
  const all: Span[] = [];
  for (let [start, end] of stretches.toSorted((a, b) => a[0] - b[0])) {
    while (/\s/.test(text[start - 1] ?? '')) start--;
    while (/\s/.test(text[end] ?? '')) end++;
    const last = all.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else all.push([start, end]);
  }
  return all;
}

function setAside(paste: string, found: Span[], languages: Language[]): Frame[] {
  const stretches = merged(paste, found);
  const parts = [...stretches, [paste.length]].map(([start], i) =>
    paste.slice(stretches[i - 1]?.[1] ?? 0, start),
  );
  if (stretches.length === 0 || parts.join('').length < FEWEST_CIPHER_CHARACTERS) return [];
  const plainSpans = stretches.map((stretch) => paste.slice(...stretch));
  const logp = sum(
    plainSpans.map(
      (aside) =>
        PLAIN_SPAN_LOGP + Math.max(...languages.map((language) => plainLogp(language, aside))),
    ),
  );
  return [{ text: parts.join(` ${PLAIN_SPAN} `).trim(), plainSpans, hints: [], logp }];
}

/** The likeliest first, and the whole paste last. */
export function framesOf(paste: string, languages: Language[]): Frame[] {
  const { stretches, pairs } = findHints(paste);
  const brackets = Array.from(
    paste.matchAll(/\[[^[\]\n]*\]/g),
    ({ index, 0: { length } }): Span => [index, index + length],
  );
  const marked = [...stretches, ...brackets];
  // What is marked as plain must not draw its neighbours with it.
  const blanked = paste.split('');
  for (const [start, end] of marked) blanked.fill('\n', start, end);
  const guessed = findPlainSpans(blanked.join(''), languages);

  const choices = [[...marked, ...guessed], marked];
  if (brackets.length > 0) choices.push([...stretches, ...findPlainSpans(paste, languages)]);
  const frames = choices
    .flatMap((choice) => setAside(paste, choice, languages))
    .filter(({ text }, i, all) => all.findIndex((frame) => frame.text === text) === i);
  const hinted = (frame: Frame): Frame[] => [
    { ...frame, hints: pairs.map(([symbol, letter]) => `${symbol}=${letter.toLowerCase()}`) },
    {
      ...frame,
      hints: pairs.map(([letter, symbol]) => `${symbol}=${letter.toLowerCase()}`),
      logp: frame.logp + HINT_LOGP.turnedRound,
    },
    { ...frame, logp: frame.logp + HINT_LOGP.wrong },
  ];
  return [
    ...(pairs.length > 0 ? frames.flatMap(hinted) : frames),
    { text: paste, plainSpans: [], hints: [], logp: 0 },
  ];
}
