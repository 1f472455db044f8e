import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { cutGlyphs, graphemes } from '../../../../src/core/decode/message/reading/glyphs';

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });

// Marks, joiners, flags, skin tones, keycaps, tags, Hangul jamo, Thai, and half a surrogate pair.
const PARTS = [
  ...'ae1 \r\nᚠΩж漢\u0301\u0308\u200d\u200c\ufe0f\u20e3👩👧🚀❤🏽🇫🇷🇩🏴\u{e0067}\u{e007f}',
  ...'\u1100\u1161\u11a8한กำ\u0600',
  '\ud83d',
];

test('graphemes are those of Intl.Segmenter', () => {
  const texts = fc.string({ unit: fc.constantFrom(...PARTS), maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(texts, (text) => {
      expect(graphemes(text)).toEqual(Array.from(segmenter.segment(text), (one) => one.segment));
    }),
    { seed: 1, numRuns: 2_000 },
  );
});

test('signs are cut whole where there is no Intl.Segmenter, as in Firefox 115', () => {
  vi.stubGlobal('Intl', {});
  try {
    expect(cutGlyphs('👩‍👧🇫🇷🇩🇪 👍🏽ᚠ').spellings).toEqual(['👩‍👧', '🇫🇷', '🇩🇪', '👍🏽', 'ᚠ']);
  } finally {
    vi.unstubAllGlobals();
  }
});
