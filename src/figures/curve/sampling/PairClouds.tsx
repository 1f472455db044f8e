import { useState, type ReactNode } from 'react';
import { extent, range, sum } from '../../../core/arrays';
import { dot, type Vector } from '../../../core/vectors';
import { Select } from '../../../ui/controls/Select';
import { formatFixed } from '../../../ui/format';
import { INK } from '../../../ui/pens';
import { padded, type Axis } from '../../../ui/plot/axis';
import { Plot } from '../../../ui/plot/Plot';

interface Props {
  names: string[];
  /** The places of the parameters that are not fixed. */
  free: number[];
  draws: Vector[];
}

/** With more parameters than this, the pairs of one are shown at a time. */
const MOST_PAIRED = 4;
const STRONG = 0.7;

const axisOf = (label: string, values: number[]): Axis => ({
  label,
  domain: padded(extent(values)),
});

function centered(values: number[]): number[] {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}

function tradeOff(across: string, up: string, columns: number[][]): string {
  const [x, y] = columns.map(centered);
  const r = dot(x, y) / Math.sqrt(dot(x, x)) / Math.sqrt(dot(y, y));
  if (!Number.isFinite(r)) return '';
  const correlation = `Correlation ${formatFixed(r, 2)}`;
  return Math.abs(r) < STRONG
    ? `${correlation}.`
    : `${correlation}: a ${r > 0 ? 'larger' : 'smaller'} ${up} makes up for a larger ${across}.`;
}

function Cloud({
  labels: [across, up],
  columns: [x, y],
  caption,
}: {
  labels: string[];
  columns: number[][];
  caption: string;
}): ReactNode {
  return (
    <Plot
      title={`${up} against ${across}`}
      size="small"
      x={axisOf(across, x)}
      y={axisOf(up, y)}
      series={[{ kind: 'dots', pen: INK, x, y }]}
      caption={caption}
      testId="parameter-cloud"
    />
  );
}

export function PairClouds({ names, free, draws }: Props): ReactNode {
  const [chosen, choose] = useState<string>();
  const columnOf = (j: number): number[] => draws.map((x) => x[j]);
  if (free.length === 1)
    return (
      <Cloud
        labels={['draws shown', names[free[0]]]}
        columns={[range(draws.length), columnOf(free[0])]}
        caption="The four chains, end to end. Chains that agree make one level band."
      />
    );
  const shared = free.find((j) => names[j] === chosen) ?? free[0];
  const isCrowded = free.length > MOST_PAIRED;
  const pairs = isCrowded
    ? free.filter((k) => k !== shared).map((k) => [shared, k])
    : free.flatMap((j, i) => free.slice(i + 1).map((k) => [j, k]));
  return (
    <>
      {isCrowded && (
        <Select
          label="Pairs with"
          value={names[shared]}
          options={free.map((j) => [names[j], names[j]])}
          onChange={choose}
        />
      )}
      <div className="pair-clouds">
        {pairs.map((pair) => {
          const [labels, columns] = [pair.map((j) => names[j]), pair.map(columnOf)];
          const caption = tradeOff(labels[0], labels[1], columns);
          return <Cloud key={pair.join()} labels={labels} columns={columns} caption={caption} />;
        })}
      </div>
    </>
  );
}
