// What a paste prints about its own key: pairs of letters, a whole key, or a worked example.
import { uniqBy } from 'es-toolkit';
import { sum } from '../../../arrays';
import { logKeyCount } from '../../ciphers/substitution/key';
import type { Language } from '../../language/language';
import { cluesFrom, findHints, type Hint } from '../../message/hints/hints';
import { isFilled } from '../../message/hints/key-tables';
import { findPrintedKeys, meaningsOf } from '../../message/hints/printed-keys';
import { findWorkedExamples } from '../../message/hints/worked-examples';
import type { Span } from '../../message/spans';
import type { PasteParameters } from '../parameters';
import type { Parse } from './parse';
import { plainLogp } from './plain-logp';
import { wordEvidence } from './plain-spans';

/** One way to tell which parts of a paste are such hints. */
export interface Printed {
  /** `whole` has any label too, and `logp` is that of `span` alone. */
  items: { span: Span; whole: Span; logp: number }[];
  /** The keys among them, which are tried. */
  keys: string[];
  /** Every key that is certainly one, among them or not, with each way to read it. */
  labels: { text: string; ways: string[] }[];
  pairs: Hint['pairs'];
  examplePairs: Hint['pairs'];
  texts: string[];
}

/** What is taken from them, and ln p that they are meant so. */
type Use = Pick<Parse, 'hints' | 'key' | 'printed' | 'logp'>;

const overlaps = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1];

/** A key or an example may be found by chance, so the last choice has neither. */
export function printedChoices(
  paste: string,
  languages: Language[],
  costs: PasteParameters,
): Printed[] {
  const allHints = findHints(paste);
  const labels = findPrintedKeys(paste).filter(
    ([{ span }]) => !allHints.some((hint) => overlaps(hint.span, span)),
  );
  const isPlain = (text: string): boolean =>
    languages.some((language) => sum(wordEvidence(language, text, costs)) > 0);
  // "QXZZW = hello" is a clue if it is called one, or is one of a list.
  const allExamples = findWorkedExamples(paste, isPlain).filter(({ span, reading }) =>
    allHints.every(
      (hint) =>
        !overlaps(hint.span, span) || (!hint.isLabelled && hint.pairs.length <= reading.length),
    ),
  );
  const textLogp = (text: string): number =>
    Math.max(
      costs.cipherWord.letter * text.replace(/[^\p{L}\d]/gu, '').length,
      ...languages.map((language) => plainLogp(language, text)),
    );
  const certain = labels
    .filter((readings) => readings.some(({ isCertain }) => isCertain))
    .map((readings) => ({
      text: paste.slice(readings[0].whole[0], Math.min(...readings.map(({ span }) => span[1]))),
      ways: readings.map(({ key }) => key),
    }));

  function choice(keys: (typeof labels)[number], examples: typeof allExamples): Printed {
    const hints = allHints.filter(({ span }) => !examples.some((one) => overlaps(one.span, span)));
    return {
      items: [
        ...hints.map((hint) => ({ ...hint, logp: costs.hints.pair * hint.pairs.length })),
        ...keys.map((printed) => ({ ...printed, logp: textLogp(printed.key) })),
        ...examples.map(({ span, reading, pairs }) => ({
          span,
          whole: span,
          logp: textLogp(reading) - logKeyCount(pairs.length),
        })),
      ],
      keys: keys.map(({ key }) => key),
      labels: certain,
      pairs: hints.flatMap(({ pairs }) => pairs),
      examplePairs: examples.flatMap(({ pairs }) => pairs),
      texts: [...hints, ...keys, ...examples]
        .sort((a, b) => a.span[0] - b.span[0])
        .map(({ span }) => paste.slice(...span)),
    };
  }
  const longest = labels.map((readings) => readings[0]);
  const shortest = labels.map((readings) => readings[readings.length - 1]);
  return uniqBy(
    [choice(longest, allExamples), choice(shortest, allExamples), choice([], [])],
    ({ items }) => items.map(({ span }) => span).join(),
  );
}

/** Pairs and keys may be right, the other way round, or wrong. An example mostly has a key of its own. */
export function usesOf(
  { keys, labels, pairs, examplePairs, texts }: Printed,
  { text: ciphertext, plainSpans }: Pick<Parse, 'text' | 'plainSpans'>,
  { hints: costs }: PasteParameters,
): Use[] {
  const turned = pairs.map(([letter, symbol]): [string, string] => [symbol, letter]);
  const asClues = [
    { given: pairs, logp: 0 },
    { given: turned, logp: costs.turnedRound },
    { given: examplePairs, logp: costs.sameKey },
  ]
    .filter(({ given }) => given.length > 0)
    .map(({ given, logp }) => ({ hints: cluesFrom(given, ciphertext), logp }))
    .filter(({ hints }) => hints.length > 0);
  const asKeys = keys.flatMap((printed) =>
    meaningsOf(printed).map((key, i) => ({ hints: [], key, logp: i * costs.turnedRound })),
  );
  const printed = {
    keys: labels
      .filter(({ text }) => plainSpans.some((span) => span.includes(text)))
      .map(({ ways }) => ways),
    pairs: pairs.filter(isFilled),
    texts,
  };
  const unused = { hints: [], logp: printed.keys.length + pairs.length > 0 ? costs.wrong : 0 };
  return [...asKeys, ...asClues, unused].map((use) => ({ ...use, printed }));
}
