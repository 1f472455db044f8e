import type { CSSProperties, ReactNode } from 'react';
import { Plot } from '../../../ui/plot/Plot';
import { MARGIN } from '../../../ui/plot/series';
import { useLegend } from '../use-legend';
import { useGround } from './ground';
import { MapMarks, type MapProps } from './MapMarks';

const SQUARE = {
  '--wider-by': `${MARGIN.left + MARGIN.right - MARGIN.top - MARGIN.bottom}px`,
} as CSSProperties;

/** A square map with axes: of one method, beside the close-up that shows its working, or of all. */
export function MapPlot(props: MapProps): ReactNode {
  const { landscape, window, tracks } = props;
  const only = tracks.length === 1 ? tracks[0].method : undefined;
  const legend = useLegend(tracks);
  return (
    <div className="map-plot" style={SQUARE}>
      <Plot
        title={only ? tracks[0].name : 'Paths'}
        size="large"
        x={{ label: landscape.axes[0], domain: window[0] }}
        y={{ label: landscape.axes[1], domain: window[1] }}
        series={legend}
        hidesLegend={only !== undefined}
        ground={useGround(only)}
        overlay={(area) => <MapMarks area={area} {...props} showsWorking={!only} />}
      />
    </div>
  );
}
