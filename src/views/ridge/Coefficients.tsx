import { useState, type ReactNode } from 'react';
import type { Fit } from '../../core/regression/fit';
import type { RidgeSolution } from '../../core/regression/ridge';
import { CsvButton } from '../../ui/CsvButton';
import { formatNumber } from '../../ui/format';
import { ScrollingTable } from '../../ui/ScrollingTable';

interface Props {
  fit: Fit;
  solution: RidgeSolution;
  leastSquares: RidgeSolution;
  isStale: boolean;
}

const HOOKS = ['ridge-intercept', 'ridge-slope'];
/** Every row is redrawn as λ moves. */
const AT_FIRST = 40;

export function Coefficients({ fit, solution, leastSquares, isStale }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const rows = ['Intercept', ...fit.terms].map(
    (name, i) => [name, solution.coefficients[i], leastSquares.coefficients[i]] as const,
  );
  return (
    <div className="coefficients">
      <div className="heading">
        <h2>Coefficients</h2>
        {rows.length > AT_FIRST && !showsAll && (
          <button className="quiet" onClick={() => setShowsAll(true)}>
            Show all {rows.length}
          </button>
        )}
        <CsvButton
          title="Coefficients"
          rows={() => [['term', 'ridge', 'ols'], ...rows.map((row) => [...row])]}
        />
      </div>
      <ScrollingTable label="Coefficients" headings={['Term', '#Ridge', '#OLS']}>
        {rows.slice(0, showsAll ? undefined : AT_FIRST).map(([name, ridge, ols], i) => (
          <tr key={i}>
            <th scope="row" title={name}>
              {name}
            </th>
            <td className="number" data-testid={isStale ? undefined : HOOKS[i]} data-value={ridge}>
              <b>{formatNumber(ridge, 6)}</b>
            </td>
            <td className="number">{formatNumber(ols, 6)}</td>
          </tr>
        ))}
      </ScrollingTable>
    </div>
  );
}
