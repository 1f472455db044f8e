import { use, type ReactNode } from 'react';
import { quote } from '../../core/input-error';
import { Disclosure } from '../../ui/controls/Disclosure';
import { RestoreOffers } from '../../figures/shared/restore-offers';

export function EarlierWorkList(): ReactNode {
  const works = use(RestoreOffers);
  if (works.length === 0) return null;
  return (
    <Disclosure summary={`Your earlier work (${works.length})`}>
      <div className="row">
        {works.map(({ kind, label, restore }, i) => (
          <button
            key={i}
            onClick={() => {
              restore();
              scrollTo(0, 0);
            }}
          >
            {kind} {quote(label)}
          </button>
        ))}
      </div>
    </Disclosure>
  );
}
