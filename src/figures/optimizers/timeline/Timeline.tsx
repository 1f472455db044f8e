import type { ReactNode } from 'react';
import { lastIteration } from '../../../state/optimizers/timeline';
import { formatNumber } from '../../../ui/format';
import { Slider } from '../../../ui/controls/Slider';
import type { Track } from '../../../worker/jobs/optimize';
import { useOptimizersStore, useTimeline } from '../context';
import './timeline.css';

/** Every iteration at first and then fewer, so that one slow method does not squeeze the rest. */
function stopsUpTo(last: number): number[] {
  const stops = [0];
  for (let at = 0; at < last;) stops.push((at = Math.min(last, at + Math.ceil((at + 1) / 25))));
  return stops;
}

export function Timeline({
  tracks,
  children,
}: {
  tracks: Track[];
  children?: ReactNode;
}): ReactNode {
  const { play, seek } = useOptimizersStore().timeline;
  const { iteration, isPlaying } = useTimeline();
  const last = lastIteration(tracks);
  const current = Math.min(last, iteration ?? last);
  const stops = stopsUpTo(last);
  const go = (to: number): void => seek(to >= last ? null : Math.max(0, to));
  return (
    <div className="row timeline">
      <button className="primary" onClick={isPlaying ? (): void => seek(current) : play}>
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      <button onClick={() => go(current === last ? 0 : current + 1)}>Step</button>
      <Slider
        label="Iteration"
        valueText={String(current)}
        max={stops.length - 1}
        value={stops.findLastIndex((stop) => stop <= current)}
        onChange={(position) => go(stops[position])}
      />
      <span className="aside iteration">
        <span className="wide-only">Iteration </span>
        {formatNumber(current)} of {formatNumber(last)}
      </span>
      {children}
    </div>
  );
}
