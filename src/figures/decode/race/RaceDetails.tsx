import type { ReactNode } from 'react';
import { Disclosure } from '../../../ui/controls/Disclosure';
import { useRace } from '../context';
import { ChainKeys } from './chains/ChainKeys';
import { RaceSettings } from './controls/RaceSettings';
import './race.css';
import { StepTable } from './StepTable';

/** The race's further settings and its tables, folded away. */
export function RaceDetails(): ReactNode {
  const isKeyed = useRace((state) => state.race?.isKeyed);
  return (
    <div className="race-details">
      <Disclosure summary="Speed, rules, steps, temperature and lexicon">
        <RaceSettings />
      </Disclosure>
      {!isKeyed && (
        <Disclosure summary="Each chain’s key">
          <ChainKeys />
        </Disclosure>
      )}
      <Disclosure summary="Every 10,000th step">
        <StepTable />
      </Disclosure>
    </div>
  );
}
