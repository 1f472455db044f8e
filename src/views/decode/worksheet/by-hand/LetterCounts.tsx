import type { ReactNode } from 'react';
import { unusedValues, type Sheet } from '../../../../core/decode/worksheet/sheet';
import { useWorksheet } from '../../../../figures/decode/context';

export function LetterCounts({ sheet }: { sheet: Sheet }): ReactNode {
  const selected = useWorksheet((worksheet) => worksheet.selected);
  const [most] = sheet.cells.values();
  const unused = unusedValues(sheet);
  return (
    <div className="stack letter-counts">
      <h3>Letter counts</h3>
      <ul className="mono" aria-label="Letter counts">
        {[...sheet.cells].map(([symbol, count]) => (
          <li
            key={symbol}
            className={symbol === selected ? 'selected' : undefined}
            style={{ backgroundSize: `${(100 * count) / most}% 3px` }}
          >
            <span>{symbol}</span> <b>{sheet.filling.get(symbol)}</b> <small>{count}</small>
          </li>
        ))}
      </ul>
      {sheet.isOneToOne && unused.length > 0 && (
        <p className="aside">Not used yet: {unused.join(' ')}</p>
      )}
    </div>
  );
}
