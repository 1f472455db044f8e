import { sortBy, uniqBy } from 'es-toolkit';
import { useMemo, useState, type ReactNode } from 'react';
import { quote } from '../../../core/input-error';
import type { RaceSoFar } from '../../../state/decode/race/race-so-far';
import { Checkbox } from '../../../ui/controls/Checkbox';
import type { CsvRows } from '../../../core/text/csv';
import { formatFixed, formatNumber } from '../../../ui/format';
import { INK, MUTED } from '../../../ui/pens';
import { Plot } from '../../../ui/plot/Plot';
import type { Area } from '../../../ui/plot/series';
import { useSettings } from '../../shared/settings-context';
import { useReferee } from '../context';
import { contrast, KEYED_SUMMARY, SCORE_SUMMARIES } from '../race/contrast';
import { goalName } from '../seeds/verdict';
import { Probe } from './Probe';
import { drawTraces, searchEnd, wholeRunEnd, type Level, type TraceDrawing } from './trace-series';

const csvOf = ({ chains }: RaceSoFar): CsvRows => [
  ['rule', 'step', 'score', 'text', 'temperature'],
  ...chains.flatMap(({ rule, trace, table, current }) =>
    sortBy(
      uniqBy([current, ...table, ...trace], ({ step }) => step),
      ['step'],
    ).map(({ step, score, text, temperature }) => [rule, step, score, text, temperature]),
  ),
];

function Caption({ isKeyed }: { isKeyed: boolean }): ReactNode {
  const ruling = useReferee((state) => state.ruling);
  const score = useSettings((settings) => settings.score);
  const steps = useSettings((settings) => settings.steps);
  const summary = isKeyed ? KEYED_SUMMARY : SCORE_SUMMARIES[score];
  if (!ruling?.outcomes) return `${summary} Point at the plot to read any step.`;
  return (
    <span className="finding" data-testid="score-contrast">
      {contrast(ruling.outcomes, isKeyed ? 'context' : score, goalName(ruling))}
      {ruling.steps < steps && ` That is after ${formatNumber(ruling.steps)} steps.`}
    </span>
  );
}

function StripLabel({
  race,
  drawing: { strip, hottest, ends },
  area,
}: {
  race: RaceSoFar;
  drawing: TraceDrawing;
  area: Area;
}): ReactNode {
  const now = [...new Set(ends.map((temperature) => formatFixed(temperature, 1)))];
  const y = area.y(strip[1]);
  return (
    <>
      <line x2={area.width} y1={y} y2={y} stroke="var(--rule)" />
      <text x={area.width - 4} y={y + 13} textAnchor="end" strokeOpacity={0}>
        Temperature {race.coolingSteps > 0 && `from ${formatFixed(hottest, 1)} to `}
        {now.join(' and ')}
      </text>
    </>
  );
}

export function TracePlot({ race }: { race: RaceSoFar }): ReactNode {
  const steps = useSettings((settings) => settings.steps);
  const ruling = useReferee((state) => state.ruling);
  const [showsAll, setShowsAll] = useState(false);
  const cools = race.coolingSteps > 0;
  const lastStep =
    cools && !showsAll ? searchEnd(race, steps, ruling?.level) : wholeRunEnd(race.step, steps);
  const drawing = useMemo(() => {
    const { ceiling } = race;
    const levels: Level[] = [];
    if (ruling) levels.push({ name: ruling.name, pen: INK, score: ruling.level });
    if (ceiling) {
      const name = `Most likely message if no key were needed, ${quote(ceiling.text)}`;
      levels.push({ name, pen: MUTED, score: ceiling.score });
    }
    const named = levels.map((level) => ({
      ...level,
      name: `${level.name} (${formatFixed(level.score, 1)})`,
    }));
    return drawTraces(race, named, lastStep);
  }, [race, ruling, lastStep]);
  const { series, scores, strip } = drawing;
  return (
    <Plot
      title="Score of each chain"
      size="small"
      testId="trace-plot"
      x={{ label: 'Step', domain: [0, lastStep] }}
      y={{ label: 'Log probability', domain: [strip[0], scores[1]], lowestTick: scores[0] }}
      series={series}
      controls={
        cools && (
          <Checkbox checked={showsAll} onChange={setShowsAll}>
            Whole run
          </Checkbox>
        )
      }
      overlay={(area) => (
        <>
          <StripLabel race={race} drawing={drawing} area={area} />
          <Probe race={race} area={area} />
        </>
      )}
      csv={() => csvOf(race)}
      caption={<Caption isKeyed={race.isKeyed} />}
    />
  );
}
