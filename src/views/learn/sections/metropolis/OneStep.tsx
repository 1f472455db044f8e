import { useEffect, type ReactNode } from 'react';
import { useDecodeStore, useRace } from '../../../../figures/decode/context';
import { ChainCard } from '../../../../figures/decode/race/chains/ChainCard';
import { PlayControls } from '../../../../figures/decode/race/controls/PlayControls';
import '../../../../figures/decode/race/race.css';
import { FailureNotice } from '../../../../figures/shared/FailureNotice';
import { useChange, useSettings } from '../../../../figures/shared/settings-context';
import { Chips } from '../../../../ui/controls/Chips';

const TEMPERATURES = ['1', '10', '100'];

/** One chain, which waits after its first step with the working on show. */
export function OneStep(): ReactNode {
  const store = useDecodeStore();
  const change = useChange();
  const temperature = useSettings((settings) => settings.temperature);
  const { race, isStale, mode, failure } = useRace();
  // A new temperature starts a new chain, which would otherwise play.
  useEffect(() => store.race.step(), [store, temperature]);
  return (
    <>
      <div className="race-controls">
        <PlayControls />
        <Chips
          label="Temperature"
          value={String(temperature)}
          options={TEMPERATURES.map((value) => [value, `T = ${value}`])}
          onChange={(chosen) => change({ temperature: Number(chosen) })}
        />
      </div>
      <FailureNotice failure={failure} onRetry={() => store.race.start('paused')} />
      {race && (
        <div aria-live={mode === 'paused' ? 'polite' : 'off'}>
          <ChainCard
            race={race}
            chain={race.chains[0]}
            isStale={isStale}
            isOver={mode === 'finished'}
          />
        </div>
      )}
    </>
  );
}
