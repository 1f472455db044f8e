import type { ReactNode } from 'react';
import { RULES } from '../../../../core/decode/sampler/rules';
import { AGE, type ChainState } from '../../../../state/decode/race/race-so-far';

const lookAt = (age: number): string =>
  age < AGE.justChanged ? 'changed' : age >= AGE.settled ? 'settled' : '';

/** A chain's key as its cipher's users draw it: a keyword, an order of columns, a square. */
export function KeyCells({ chain: { rule, shown, ages } }: { chain: ChainState }): ReactNode {
  const { rows, labels } = shown.diagram;
  return (
    <div
      role="group"
      aria-label={`Key of “${RULES[rule].name}”`}
      className="mono key-cells"
      data-testid={`key-${rule}`}
    >
      {rows.map((cells, row) => (
        <div key={row}>
          {cells.map((cell, i) => (
            <span key={i} className={`cell ${lookAt(ages.cells[row * rows[0].length + i])}`}>
              {labels && <small>{labels[i]}</small>}
              {cell}
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}
