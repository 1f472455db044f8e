import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { MapWindow } from '../../../core/optimize/problem';
import { CanvasLayer } from '../../../ui/plot/CanvasLayer';
import { linePoints } from '../../../ui/plot/line-points';
import { areaOf } from '../../../ui/plot/series';
import { useSize } from '../../../ui/plot/use-size';
import type { Landscape, Track } from '../../../worker/jobs/optimize';
import { useOptimizersStore, useRuns, useTimeline } from '../context';
import { paintContours } from '../maps/ground';
import { Landmarks, Path } from '../maps/Working';
import { methodPen } from '../method-pen';
import { between, cameraAt, widened, type Size } from './camera';
import { explainMove } from './explain-move';
import { GradientMove } from './GradientMove';
import { Axes } from './Marks';
import { SimplexMove } from './SimplexMove';
import { phase, useMoveProgress } from './use-move-progress';

interface Props {
  landscape: Landscape;
  /** The whole map's, whose proportions the close-up keeps. */
  window: MapWindow;
  track: Track;
}

/** The ground is drawn beyond the window, so that the camera has some to move over. */
const GROUND_MARGIN = 1.5;
/** The camera moves first, and then the method, over ground that stands still. */
const CAMERA_SHARE = 0.35;
const TRAIL = 60;

function Scene({
  landscape,
  window: whole,
  track: { method, frames },
  index,
  size,
}: Props & { index: number; size: Size }): ReactNode {
  const { lookAt } = useOptimizersStore().runs;
  const contours = useRuns((state) => state.closeUpContours);
  const progress = useMoveProgress(index);
  const previous = Math.max(0, index - 1);
  const [from, to] = useMemo(
    () => [previous, index].map((at) => cameraAt(frames, at, whole, size)),
    [frames, previous, index, whole, size],
  );
  useEffect(() => lookAt(widened(to, GROUND_MARGIN)), [lookAt, to]);

  const panned = phase(progress, 0, CAMERA_SHARE);
  const [window, area] = useMemo(() => {
    const sides = from.map((side, axis) => between(side, to[axis], panned)) as MapWindow;
    const [x, y] = sides.map((domain) => ({ label: '', domain }));
    return [sides, areaOf(x, y, size.width, size.height)];
  }, [from, to, panned, size]);
  const ground = useMemo(() => paintContours(contours, GROUND_MARGIN), [contours]);
  const [frame, pen] = [frames[index], methodPen(method)];
  const Move = frame.simplex ? SimplexMove : GradientMove;
  const trail = frames.slice(Math.max(0, index - TRAIL), index).map(({ point }) => point);
  return (
    <>
      <CanvasLayer area={area} paint={ground} />
      <svg className="overlay" {...size} role="img" aria-label={`Close-up of iteration ${index}`}>
        <Axes area={area} window={window} names={landscape.axes} />
        {/* Beside a simplex, the path would be taken for more of its sides. */}
        {!frame.simplex && (
          <Path
            points={linePoints(
              area,
              trail.map(([x]) => x),
              trail.map(([, y]) => y),
            )}
            pen={pen}
          />
        )}
        <Landmarks area={area} minima={landscape.minimum?.points ?? []} />
        <Move
          area={area}
          before={frames[previous]}
          frame={frame}
          color={pen.color}
          share={phase(progress, CAMERA_SHARE, 1)}
        />
      </svg>
    </>
  );
}

/** A map that follows one method, and acts out and names the move at the timeline's iteration. */
export function CloseUp(props: Props): ReactNode {
  const { frames } = props.track;
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const index = useTimeline(({ iteration }) => Math.min(frames.length - 1, iteration ?? Infinity));
  const isPlaying = useTimeline((timeline) => timeline.isPlaying);
  const frame = frames.at(index);
  return (
    <div className="close-up">
      <p className="move" data-testid="move" aria-live={isPlaying ? 'off' : 'polite'}>
        <b>{frame?.move}</b> {frame && explainMove(frame)}
      </p>
      <div ref={box} className="layers">
        {frame && size.width > 0 && <Scene {...props} index={index} size={size} />}
      </div>
    </div>
  );
}
