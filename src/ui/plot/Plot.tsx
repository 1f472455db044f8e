import { useRef, type ReactNode } from 'react';
import type { CsvRows } from '../../core/text/csv';
import { CsvButton } from '../controls/CsvButton';
import { Swatch } from '../Swatch';
import { Layers, type LayersProps } from './Layers';
import { PngButton } from './image/PngButton';

interface Props extends LayersProps {
  title: string;
  /** One plain sentence on what to notice. */
  caption?: ReactNode;
  /** For a plot beside a table that is its legend. A saved image still has one. */
  hidesLegend?: boolean;
  controls?: ReactNode;
  csv?(): CsvRows;
}

/** Every chart in the app: a title, its layers, a legend and a caption. */
export function Plot({ title, caption, hidesLegend, controls, csv, ...layers }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const named = layers.series.filter(({ name }) => name);
  return (
    <figure className="plot">
      <div className="heading">
        <h2>{title}</h2>
        {named.length > 0 && !hidesLegend && (
          <ul className="legend">
            {named.map(({ name, kind, pen }, i) => (
              <li key={i}>
                <Swatch pen={pen} isSolid={kind !== 'line'} />
                {name}
              </li>
            ))}
          </ul>
        )}
        {controls}
        <span className="exports">
          {csv && <CsvButton title={title} rows={csv} />}
          <PngButton title={title} layers={box} legend={named} />
        </span>
      </div>
      <Layers ref={box} {...layers} />
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}
