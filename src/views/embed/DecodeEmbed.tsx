import type { ReactNode } from 'react';
import { DecodeProvider, useDecodeStore, useSolver } from '../../figures/decode/context';
import { RaceFigure } from '../../figures/decode/race/RaceFigure';
import { FailureNotice } from '../../figures/shared/FailureNotice';
import { useSettings } from '../../figures/shared/settings-context';
import type { DecodeStore } from '../../state/decode';
import { Notice } from '../../ui/feedback/Notice';
import { useKeys } from './use-keys';

function Race(): ReactNode {
  const { race } = useDecodeStore();
  useKeys({
    playOrPause: race.playOrPause,
    // A chain keeps no earlier states to go back to.
    step: (direction) => direction > 0 && race.getState().mode !== 'finished' && race.step(),
  });
  return <RaceFigure testId="main-figure" />;
}

function Figure(): ReactNode {
  const { solver } = useDecodeStore();
  const isCovered = useSettings((settings) => settings.covered);
  const hasNoRace = useSolver(({ found }) => found?.subject === null);
  const failure = useSolver((state) => state.failure);
  if (isCovered)
    return <Notice tone="info" message="This is a puzzle, and the race would give it away." />;
  if (failure) return <FailureNotice failure={failure} onRetry={solver.retry} />;
  if (hasNoRace) return <Notice tone="info" message="There is no race for this message." />;
  return <Race />;
}

export function DecodeEmbed({ store }: { store: DecodeStore }): ReactNode {
  return (
    <DecodeProvider store={store}>
      <Figure />
    </DecodeProvider>
  );
}
