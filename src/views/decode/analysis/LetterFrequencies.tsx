import type { ReactNode } from 'react';
import { range, sum } from '../../../core/arrays';
import { LETTERS } from '../../../core/decode/language/alphabet';
import type { Answer } from '../../../core/decode/solver/answer';
import { pen } from '../../../ui/pens';
import { Plot } from '../../../ui/plot/Plot';

interface Props {
  /** What was counted, for the legend. */
  name: string;
  counts: [symbol: string, count: number][];
  /** Letters stand beside the same letter of the language, and other symbols beside the letter of their rank. */
  areLetters: boolean;
  language: Answer['language'];
  caption: string;
}

/** Counts, beside those that as long a text of the language would have. */
export function LetterFrequencies({
  name,
  counts,
  areLetters,
  language: { name: language, letterShares },
  caption,
}: Props): ReactNode {
  const letters = range(letterShares.length)
    .filter((letter) => letterShares[letter] > 0)
    .toSorted((a, b) => letterShares[b] - letterShares[a]);
  const ranked = counts.toSorted((a, b) => b[1] - a[1]);
  const total = sum(counts.map(([, count]) => count));
  const places = range(Math.max(letters.length, areLetters ? 0 : counts.length));
  const own = places.map((at) =>
    areLetters
      ? sum(counts.map(([letter, count]) => (letter === LETTERS[letters[at]] ? count : 0)))
      : (ranked[at]?.[1] ?? 0),
  );
  const usual = places.map((at) => total * (letterShares[letters[at]] ?? 0));
  const x = places.map((at) => (areLetters ? at : at + 1));
  return (
    <Plot
      title={areLetters ? 'Letter counts' : 'Symbol counts'}
      size="small"
      x={{
        label: areLetters ? `Letter, from commonest in ${language}` : 'Rank, from commonest',
        domain: [x[0] - 0.6, x[0] + x.length - 0.4],
        categories: areLetters ? letters.map((letter) => LETTERS[letter]) : undefined,
      }}
      y={{ label: 'Count', domain: [0, 1.05 * Math.max(...own, ...usual)] }}
      series={[
        { name, kind: 'bars', pen: pen(0), x, y: own },
        { name: language, kind: 'bars', pen: { color: 'var(--edge)' }, x, y: usual },
      ]}
      csv={() => [[areLetters ? 'letter' : 'symbol', 'count'], ...ranked]}
      caption={caption}
    />
  );
}
