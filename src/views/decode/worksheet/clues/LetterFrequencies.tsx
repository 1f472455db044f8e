import type { ReactNode } from 'react';
import { maxBy, range } from '../../../../core/arrays';
import { LETTERS } from '../../../../core/decode/language/alphabet';
import { shownName } from '../../../../core/decode/message/message';
import type { Answer } from '../../../../core/decode/solver/answer';
import { formatPercent } from '../../../../ui/format';
import { pen } from '../../../../ui/pens';
import { Plot } from '../../../../ui/plot/Plot';

export function LetterFrequencies({ answer }: { answer: Answer }): ReactNode {
  const { message, symbols, language } = answer;
  const order = range(message.alphabet.length).toSorted(
    (a, b) => language.letterShares[b] - language.letterShares[a],
  );
  const letters = order.map((letter) => LETTERS[letter]);
  const counts = letters.map(
    (letter) => symbols.find((symbol) => symbol.letter === letter)?.count ?? 0,
  );
  const own = counts.map((count) => (100 * count) / message.symbols.length);
  const usual = order.map((letter) => 100 * language.letterShares[letter]);
  const commonest = maxBy(symbols, ({ count }) => count);
  const x = range(message.alphabet.length);
  return (
    <Plot
      title="Letter frequencies"
      size="small"
      x={{
        label: `Letter, from commonest in ${language.name}`,
        domain: [-0.6, message.alphabet.length - 0.4],
        categories: letters,
      }}
      y={{ label: 'Share of letters (%)', domain: [0, 1.05 * Math.max(...own, ...usual)] }}
      series={[
        { name: 'This answer', kind: 'bars', pen: pen(0), x, y: own },
        { name: language.name, kind: 'bars', pen: { color: 'var(--edge)' }, x, y: usual },
      ]}
      caption={`The commonest symbol, ${shownName(message, commonest.symbol)}, makes up ${formatPercent(commonest.count / message.symbols.length, 0)} of the text and is read as ${commonest.letter}.`}
    />
  );
}
