import { use, useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import { extent, maxBy } from '../../../core/arrays';
import { RULES } from '../../../core/decode/sampler/rules';
import { reaches } from '../../../core/decode/sampler/goal';
import { checkpoints, SEED_COUNT, type SeedRun } from '../../../core/decode/sampler/seeds/seed-run';
import {
  allTie,
  finalScore,
  rankRuns,
  type SeedSummary,
} from '../../../core/decode/sampler/seeds/seed-summary';
import { formatFixed, formatNumber } from '../../../ui/format';
import { distance, type Pixel } from '../../../ui/gestures/pixel';
import { useGestures } from '../../../ui/gestures/use-gestures';
import { padded } from '../../../ui/plot/axis';
import { SettingsLine } from '../../../ui/plot/image/settings-line';
import { Plot } from '../../../ui/plot/Plot';
import type { Area, Series } from '../../../ui/plot/series';
import { useSettings } from '../../shared/settings-context';
import { rulePen } from '../race/rule-pen';
import type { Reference } from './verdict';

/** Makes a saved picture name all the seeds, in place of the race's one. */
export function OfManySeeds({ children }: { children: ReactNode }): ReactNode {
  const ofRace = use(SettingsLine);
  const describe = useCallback(
    () => ofRace().map((phrase) => phrase.replace(/^seed \d+$/, `${SEED_COUNT} seeds`)),
    [ofRace],
  );
  return <SettingsLine value={describe}>{children}</SettingsLine>;
}

export function BandPlot({ summary: { rules } }: { summary: SeedSummary }): ReactNode {
  const steps = useSettings((settings) => settings.steps);
  const x = checkpoints(steps);
  const series = rules.flatMap(({ rule, band }): Series[] => [
    {
      kind: 'band',
      pen: rulePen(rule),
      x,
      y: band.map(({ high }) => high),
      yLow: band.map(({ low }) => low),
    },
    {
      name: RULES[rule].name,
      kind: 'line',
      pen: rulePen(rule),
      x,
      y: band.map(({ median }) => median),
    },
  ]);
  return (
    <Plot
      title="Best score by step"
      size="medium"
      x={{ label: 'Step', domain: [1, steps], scale: 'log' }}
      y={{
        label: 'Best log probability so far',
        domain: padded(
          extent(rules.flatMap(({ band }) => band.flatMap(({ low, high }) => [low, high]))),
        ),
      }}
      series={series}
      csv={() => [
        ['rule', 'step', 'p10', 'median', 'p90'],
        ...rules.flatMap(({ rule, band }) =>
          band.map(({ low, median, high }, i) => [rule, x[i], low, median, high]),
        ),
      ]}
      caption="Each line is the median run, and its band holds the middle 80% of runs."
    />
  );
}

interface RankedRun {
  run: SeedRun;
  /** The share of the rule's runs that did at least as well, in per cent. */
  rank: number;
  /** Its place on the vertical axis. */
  height: number;
}

function RunPicker({
  runs,
  area,
  onReplay,
}: {
  runs: RankedRun[];
  area: Area;
  onReplay(seed: number): void;
}): ReactNode {
  const [pointed, setPointed] = useState<RankedRun>();
  const placeOf = ({ rank, height }: RankedRun): Pixel => [area.x(rank), area.y(height)];
  const nearest = (at: Pixel): RankedRun => maxBy(runs, (run) => -distance(placeOf(run), at));
  const surface = useRef<SVGRectElement>(null);
  const gestures = useGestures(surface, {
    onTap: (at) => onReplay(nearest(at).run.seed),
    onDrag: ({ at }) => setPointed(nearest(at)),
    onHover: (at) => setPointed(at && nearest(at)),
  });
  return (
    <>
      {pointed && (
        <>
          <circle
            cx={placeOf(pointed)[0]}
            cy={placeOf(pointed)[1]}
            r={6}
            fill="none"
            stroke="var(--ink)"
            strokeWidth={2}
          />
          <text x={8} y={area.height - 8}>
            Replay seed {pointed.run.seed}: {formatFixed(finalScore(pointed.run), 1)} at step{' '}
            {formatNumber(pointed.run.bestStep)}
          </text>
        </>
      )}
      <rect
        data-testid="seed-runs"
        width={area.width}
        height={area.height}
        fill="transparent"
        cursor="pointer"
        ref={surface}
        {...gestures}
      />
    </>
  );
}

export function FinalScorePlot({
  summary: { rules },
  reference,
  onReplay,
}: {
  summary: SeedSummary;
  reference: Reference | undefined;
  onReplay(seed: number): void;
}): ReactNode {
  const all = rules.flatMap(({ runs }) => runs);
  // Equal scores would draw one flat line, which hides how the runs differ.
  const byStep = allTie(all);
  const ranked = useMemo(
    () =>
      rules.map(({ runs }) =>
        rankRuns(runs).map((run, i): RankedRun => ({
          run,
          rank: (100 * (i + 1)) / runs.length,
          height: byStep ? run.bestStep : finalScore(run),
        })),
      ),
    [rules, byStep],
  );
  const series = ranked.map((runs, i): Series => ({
    name: RULES[rules[i].rule].name,
    kind: 'dots',
    pen: rulePen(rules[i].rule),
    x: runs.map(({ rank }) => rank),
    y: runs.map(({ height }) => height),
  }));
  return (
    <Plot
      title="Final result of each run"
      size="medium"
      x={{ label: 'Runs at least as good (%)', domain: [-2, 102] }}
      y={{
        label: byStep ? 'Steps to the best score' : 'Best log probability',
        domain: padded(extent(ranked.flat().map(({ height }) => height))),
      }}
      series={series}
      overlay={(area) => <RunPicker runs={ranked.flat()} area={area} onReplay={onReplay} />}
      csv={() => [
        [
          'rule',
          'seed',
          'best_score',
          'acceptance',
          'best_key',
          'best_step',
          'decoded',
          'judged_by',
        ],
        ...all.map((run) => [
          run.rule,
          run.seed,
          finalScore(run),
          run.acceptance,
          run.bestKey,
          run.bestStep,
          reference ? Number(reaches(run.letters, reference.goal)) : '',
          reference?.name ?? '',
        ]),
      ]}
      caption={`${byStep ? 'Every run reached the same score, so they are ranked by how soon.' : 'One dot for each run, from best to worst.'} Click one to replay its seed in the race.`}
    />
  );
}
