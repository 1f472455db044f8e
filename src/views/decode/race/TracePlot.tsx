import { useMemo, useState, type ReactNode } from 'react';
import { extent, maxBy } from '../../../core/arrays';
import type { Visit } from '../../../core/sampler/chain';
import { applyKey } from '../../../core/cipher/key';
import { RULES } from '../../../core/sampler/rules';
import { quote } from '../../../core/input-error';
import { useSettings } from '../../../state/settings';
import type { CsvRows } from '../../../ui/csv';
import { formatFixed, formatNumber } from '../../../ui/format';
import { INK, MUTED, type Pen } from '../../../ui/pens';
import { padded } from '../../../ui/plot/axis';
import { Plot } from '../../../ui/plot/Plot';
import { pixelOf, type Area, type Series } from '../../../ui/plot/series';
import type { ChainReport, RaceBatch } from '../../../worker/jobs/race';
import { rulePen } from './rule-pen';

const FIRST_WIDTH = 50;
const AXIS_GROWTH = 1.5;
const PIXELS_PER_CHARACTER = 7.3;

const nearest = ({ trace }: ChainReport, step: number): Visit =>
  maxBy(trace, (visit) => -Math.abs(visit.step - step));

/** The axis grows in stages that end at the last step. Ticks that stand still cost no redrawing. */
function axisEnd(step: number, steps: number): number {
  const stagesLeft = Math.log(steps / Math.max(FIRST_WIDTH, step)) / Math.log(AXIS_GROWTH);
  return Math.max(step, steps / AXIS_GROWTH ** Math.max(0, Math.floor(stagesLeft)));
}

function seriesOf({ chains, ceiling, trueScore }: RaceBatch, lastStep: number): Series[] {
  const level = (name: string, pen: Pen, score: number): Series => ({
    name,
    kind: 'line',
    pen,
    x: [0, lastStep],
    y: [score, score],
  });
  return [
    ...chains.map(({ rule, trace }): Series => ({
      name: RULES[rule].name,
      kind: 'line',
      pen: rulePen(rule),
      x: trace.map(({ step }) => step),
      y: trace.map(({ score }) => score),
    })),
    level(
      `Most likely message if no key were needed, ${quote(ceiling.text)} (${formatFixed(ceiling.score, 1)})`,
      MUTED,
      ceiling.score,
    ),
    ...(trueScore === null
      ? []
      : [level(`True text (${formatFixed(trueScore, 1)})`, INK, trueScore)]),
  ];
}

function captionOf({ chains, trueScore }: RaceBatch): string {
  const { rule, best } = maxBy(chains, (chain) => chain.best.score);
  const lead = `“${RULES[rule].name}” has the best score so far, ${formatFixed(best.score, 1)} at step ${formatNumber(best.step)}`;
  if (trueScore === null) return `${lead}.`;
  const gap = trueScore - best.score;
  if (Math.abs(gap) < 1e-6) return `${lead}, level with the true text.`;
  return gap > 0
    ? `${lead}, still ${formatFixed(gap, 1)} below the true text.`
    : `${lead}: above the true text, so here the score itself is wrong.`;
}

const csvOf = ({ chains, ciphertext }: RaceBatch): CsvRows => [
  ['rule', 'step', 'score', 'text'],
  ...chains.flatMap(({ rule, trace }) =>
    trace.map(({ step, score, key }) => [rule, step, score, applyKey(ciphertext, key)]),
  ),
];

/** Shows each chain's text at the recorded step nearest to the pointer. */
function Probe({ race, area }: { race: RaceBatch; area: Area }): ReactNode {
  const [pixel, setPixel] = useState<number>();
  const room = Math.floor(area.width / PIXELS_PER_CHARACTER) - 20;
  const visits =
    pixel === undefined
      ? []
      : race.chains.map((chain) => nearest(chain, area.valueAt(pixel, 0)[0]));
  return (
    <>
      {pixel !== undefined && <line x1={pixel} x2={pixel} y2={area.height} stroke="var(--edge)" />}
      {visits.map(({ step, score, key }, i) => {
        const { color } = rulePen(race.chains[i].rule);
        const top = area.height - 20 * (visits.length - i);
        return (
          <g key={i} data-testid="probe">
            <circle
              cx={area.x(step)}
              cy={area.y(score)}
              r={4.5}
              fill={color}
              stroke="var(--paper)"
            />
            <rect y={top - 2} width={area.width} height={20} fill="var(--paper)" opacity={0.9} />
            <circle cx={8} cy={top + 8} r={4} fill={color} />
            <text x={18} y={top + 12} className="mono">
              step {formatNumber(step)}: {applyKey(race.ciphertext.slice(0, room), key)}
            </text>
          </g>
        );
      })}
      <rect
        width={area.width}
        height={area.height}
        fill="transparent"
        onPointerDown={(event) => setPixel(pixelOf(event)[0])}
        onPointerMove={(event) => setPixel(pixelOf(event)[0])}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPixel(undefined)}
      />
    </>
  );
}

export function TracePlot({ race }: { race: RaceBatch }): ReactNode {
  const steps = useSettings((settings) => settings.steps);
  const lastStep = axisEnd(race.step, steps);
  const series = useMemo(() => seriesOf(race, lastStep), [race, lastStep]);
  return (
    <Plot
      title="Score of each chain"
      size="medium"
      x={{ label: 'Step', domain: [0, lastStep] }}
      y={{ label: 'Log probability', domain: padded(extent(series.flatMap(({ y }) => extent(y)))) }}
      series={series}
      overlay={(area) => <Probe race={race} area={area} />}
      csv={() => csvOf(race)}
      caption={`${captionOf(race)} Point at the plot to read the text at any step. Grey words above are not in the lexicon.`}
    />
  );
}
