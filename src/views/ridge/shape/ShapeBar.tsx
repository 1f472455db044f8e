import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { canBeShaped } from '../../../core/model/shape/fit';
import { additionKey, additionName, type Addition } from '../../../core/model/terms/addition';
import { useRidgeStore, useTable } from '../../../figures/shared/ridge-context';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import type { ShapeSearch } from '../../../state/ridge/shape';
import { Announcer } from '../../../ui/feedback/Announcer';
import type { OpenTable } from '../../../worker/jobs/table';
import { AdditionForm } from './AdditionForm';
import './shape.css';

function sentenceFor(search: ShapeSearch): string {
  switch (search.status) {
    case 'idle':
      return '';
    case 'searching':
      return 'Looking for curves and products…';
    case 'stopped':
      return 'The search for curves and products was stopped.';
    case 'failed':
      return `The search for curves and products failed. ${search.message}`;
    case 'done':
      return search.offer?.text ?? 'Straight lines do as well as curves and products.';
  }
}

/** The search for a better shape and its offer, or the additions that the model has. */
export function ShapeBar({ table: { choice } }: { table: OpenTable }): ReactNode {
  const { shape } = useRidgeStore();
  useEffect(() => shape.activate(), [shape]);
  const search = useStore(shape);
  const change = useChange();
  const fit = useTable((state) => state.fit);
  const [isAdding, setAdding] = useState(false);
  // From the settings, so that an addition which has made the fit fail can still be removed.
  const additions = useSettings((settings) => settings.additions).filter((addition) =>
    addition.every(({ column }) => choice.predictors.includes(column)),
  );
  const isCurved = additions.length > 0;
  if (choice.degree > 1 && !isCurved) return null;

  const offer = search.status === 'done' ? search.offer : undefined;
  const set = (all: Addition[]): void => change({ additions: all });
  function nextStep(): [label: string, act: () => void] | undefined {
    if (isCurved) return ['Back to straight lines', (): void => set([])];
    if (offer)
      return ['Use this shape', (): void => change({ ...offer.change, lambda: offer.lambda })];
    if (search.status === 'searching') return ['Stop', shape.stop];
    if (search.status === 'stopped' || search.status === 'failed')
      return ['Look again', shape.retry];
    return undefined;
  }
  const step = nextStep();
  const hasFewRows = fit?.choice.degree === 1 && !canBeShaped(fit);
  return (
    <>
      <div className={offer ? 'shape offered' : 'shape'} data-testid="shape">
        {isCurved ? (
          <ul className="row decisions" aria-label="Curves and products">
            {additions.map((addition) => (
              <li key={additionKey(addition)}>
                <button
                  title="Remove this"
                  aria-label={`Remove: ${additionName(addition)}`}
                  onClick={() => set(additions.filter((other) => other !== addition))}
                >
                  {additionName(addition)} <b aria-hidden="true">×</b>
                </button>
              </li>
            ))}
          </ul>
        ) : (
          <p>{hasFewRows ? 'There are too few rows to look for curves.' : sentenceFor(search)}</p>
        )}
        <div className="actions">
          {search.status === 'searching' && (
            <progress aria-label="Search for curves and products" value={search.share} />
          )}
          {step && <button onClick={step[1]}>{step[0]}</button>}
          <button className="quiet" aria-expanded={isAdding} onClick={() => setAdding(!isAdding)}>
            Add a curve or product
          </button>
        </div>
        <Announcer result={offer?.text ?? ''} />
      </div>
      {isAdding && fit && (
        <AdditionForm fit={fit} additions={additions} onAdd={(one) => set([...additions, one])} />
      )}
    </>
  );
}
