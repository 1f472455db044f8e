import { useMemo, useRef, type ReactNode } from 'react';
import { METHODS } from '../../../core/optimize/methods';
import { countOf, formatNumber } from '../../../ui/format';
import { CanvasLayer } from '../../../ui/plot/CanvasLayer';
import { areaOf } from '../../../ui/plot/series';
import { useSize } from '../../../ui/plot/use-size';
import type { Track } from '../../../worker/jobs/optimize';
import { useStarts, useTimeline } from '../context';
import { methodPen } from '../method-pen';
import { successOf } from '../starts/ManyStarts';
import { useGround } from './ground';
import { MapMarks, type MapProps } from './MapMarks';
import { MethodSliders } from './MethodSliders';

/** How it did from many starts, or else what it did at the iteration on the timeline. */
function Doing({ track: { method, frames, outcome } }: { track: Track }): ReactNode {
  const frame = useTimeline(({ iteration }) => frames[iteration ?? -1]);
  const basins = useStarts(({ survey, progress }) =>
    progress === undefined ? survey?.methods.find((own) => own.method === method) : undefined,
  );
  if (basins)
    return `${successOf(basins)}${basins.share > 0 ? `, median ${formatNumber(basins.median)}` : ' converge'}`;
  if (frame) return frame.move;
  return outcome ? countOf(outcome.iterations, 'iteration') : 'Running…';
}

export function SmallMap({ onEnlarge, ...props }: MapProps & { onEnlarge(): void }): ReactNode {
  const [track] = props.tracks;
  const [{ name }, { summary }] = [track, METHODS[track.method]];
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const [[left, right], [bottom, top]] = props.window;
  const area = useMemo(
    () =>
      areaOf(
        { label: '', domain: [left, right] },
        { label: '', domain: [bottom, top] },
        width,
        height,
      ),
    [left, right, bottom, top, width, height],
  );
  const ground = useGround(track.method);
  return (
    <figure
      className="small-map"
      data-testid={`map-${track.method}`}
      style={{ borderColor: methodPen(track.method).color }}
    >
      <button
        className="quiet"
        title={`${summary} Click to enlarge.`}
        aria-label={`Enlarge ${name}`}
        onClick={onEnlarge}
      >
        <b data-pictured>{name}</b>
        <span aria-hidden="true">↗</span>
      </button>
      <div ref={box} className="layers">
        {width > 0 && (
          <>
            <CanvasLayer area={area} paint={ground} />
            <svg className="overlay" width={width} height={height}>
              <MapMarks area={area} {...props} />
            </svg>
          </>
        )}
      </div>
      <figcaption>
        <p data-pictured>
          <Doing track={track} />
        </p>
        <MethodSliders method={track.method} />
      </figcaption>
    </figure>
  );
}
