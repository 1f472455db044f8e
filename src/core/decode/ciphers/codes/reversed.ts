import { REVERSAL_LOG_PRIOR, REVERSALS } from '../../message/direction';
import { graphemes } from '../../message/reading/glyphs';
import { PLAIN_SPAN, type Code } from './code';

function reverse(text: string): string {
  if (/\d/.test(text) && !/\p{L}/u.test(text))
    return (text.match(/\d+|\D/gu) ?? []).toReversed().join('');
  return (/[^\0-\x7f]/.test(text) ? graphemes(text) : text.split('')).toReversed().join('');
}

/** To turn round groups of one size is a block transposition. */
function hasWords(text: string): boolean {
  const lengths = text
    .trim()
    .split(/\s+/)
    .map(({ length }) => length);
  const areGroups = lengths.length > 4 && new Set(lengths.slice(0, -1)).size === 1;
  return /\p{L} \p{L}/u.test(text) && !areGroups;
}

export const reversed: Code = {
  logPrior: REVERSAL_LOG_PRIOR,
  keyed: 'usually',
  covers: (inner) => Boolean(inner.isEncoding),
  read: (text) => [
    { text: text.split(PLAIN_SPAN).map(reverse).join(PLAIN_SPAN), isFallback: true },
    ...(hasWords(text)
      ? [
          {
            text: text.replace(/\p{L}[\p{L}\p{M}'’]*/gu, reverse),
            key: 'words',
            description: REVERSALS.words,
            isFallback: true,
          },
        ]
      : []),
  ],
};
