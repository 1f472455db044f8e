import { graphemes } from '../../message/reading/glyphs';
import { PLAIN_SPAN, type Code } from './code';

function reverse(text: string): string {
  if (/\d/.test(text) && !/\p{L}/u.test(text))
    return (text.match(/\d+|\D/gu) ?? []).toReversed().join('');
  return (/[^\0-\x7f]/.test(text) ? graphemes(text) : text.split('')).toReversed().join('');
}

export const reversed: Code = {
  name: 'Written backwards',
  logPrior: -4,
  keyed: 'usually',
  covers: (inner) => Boolean(inner.isEncoding),
  read: (text) => [
    { text: text.split(PLAIN_SPAN).map(reverse).join(PLAIN_SPAN), isFallback: true },
    ...(/\p{L} \p{L}/u.test(text)
      ? [
          {
            text: text.replace(/\p{L}[\p{L}\p{M}'’]*/gu, reverse),
            description: 'Each word written backwards',
            isFallback: true,
          },
        ]
      : []),
  ],
};
