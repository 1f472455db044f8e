import type { ReactNode } from 'react';
import type { Letters, LetterSheet } from '../../../../core/decode/worksheet/by-hand/letter-sheet';

interface Props {
  sheet: LetterSheet;
  guesses: Letters;
  selected: string | undefined;
}

export function LetterCounts({ sheet, guesses, selected }: Props): ReactNode {
  const [most] = sheet.counts.values();
  const used = new Set(guesses.values());
  const unused = [...sheet.message.alphabet].filter((letter) => !used.has(letter));
  return (
    <div className="stack letter-counts">
      <h3>Letter counts</h3>
      <ul className="mono" aria-label="Letter counts">
        {[...sheet.counts].map(([symbol, count]) => (
          <li
            key={symbol}
            className={symbol === selected ? 'selected' : undefined}
            style={{ backgroundSize: `${(100 * count) / most}% 3px` }}
          >
            <span>{symbol}</span> <b>{guesses.get(symbol)}</b> <small>{count}</small>
          </li>
        ))}
      </ul>
      {!sheet.isHomophonic && unused.length > 0 && (
        <p className="aside">Not used yet: {unused.join(' ')}</p>
      )}
    </div>
  );
}
