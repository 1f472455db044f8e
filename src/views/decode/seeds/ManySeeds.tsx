import type { ReactNode } from 'react';
import type { Extent } from '../../../core/arrays';
import { RULES } from '../../../core/sampler/rules';
import {
  finalScore,
  type RuleSummary,
  type SeedSummary,
} from '../../../core/sampler/seeds/seed-summary';
import { Announcer } from '../../../ui/Announcer';
import { countOf, formatFixed, formatPercent } from '../../../ui/format';
import { ProgressBar } from '../../../ui/ProgressBar';
import { ScrollingTable } from '../../../ui/ScrollingTable';
import { Swatch } from '../../../ui/Swatch';
import { FailureNotice } from '../../shared/FailureNotice';
import { replaySeed } from '../race/race-store';
import { rulePen } from '../race/rule-pen';
import { BandPlot, FinalScorePlot } from './SeedPlots';
import { SEED_COUNT, startSeeds, stopSeeds, useSeeds } from './seeds-store';

/** With fewer, the normal approximation behind the interval does not hold. */
const FEWEST_FOR_VERDICT = 30;

const between = ([low, high]: Extent, format: (value: number) => string): string =>
  `${format(low)} to ${format(high)}`;
const score = (value: number): string => formatFixed(value, 1);

function verdictOn({ verdict }: SeedSummary, seeds: number): string {
  if (!verdict) return 'Switch on a second rule to get a verdict.';
  if (seeds < FEWEST_FOR_VERDICT)
    return `Only ${countOf(seeds, 'seed')} so far: too few for a verdict.`;
  const [leader, runnerUp] = [verdict.leader, verdict.runnerUp].map(
    (rule) => `“${RULES[rule].name}”`,
  );
  const lead = `${score(verdict.lead)} in mean best score over ${seeds} seeds (95% interval ${between(verdict.interval, score)})`;
  // A verdict that is looked at again and again will sooner or later be wrong by chance.
  if (seeds < SEED_COUNT) return `So far, ${leader} leads ${runnerUp} by ${lead}.`;
  return verdict.isWithinNoise
    ? `The difference is within noise: ${leader} leads ${runnerUp} by only ${lead}.`
    : `${leader} did better: it leads ${runnerUp} by ${lead}.`;
}

function RuleRow({
  rule,
  runs,
  mean,
  meanInterval,
  reached,
  reachedInterval,
}: RuleSummary): ReactNode {
  const ranked = runs.toSorted((a, b) => finalScore(b) - finalScore(a));
  const notable = {
    best: ranked[0],
    median: ranked[ranked.length >> 1],
    worst: ranked[ranked.length - 1],
  };
  return (
    <tr>
      <th scope="row">
        <Swatch pen={rulePen(rule)} />
        {RULES[rule].name}
      </th>
      <td className="number">
        {score(mean)} <span className="aside">({between(meanInterval, score)})</span>
      </td>
      <td className="number">
        {formatPercent(reached)}{' '}
        <span className="aside">({between(reachedInterval, formatPercent)})</span>
      </td>
      <td>
        {Object.entries(notable).map(([name, { seed }]) => (
          <button key={name} className="quiet" onClick={() => replaySeed(seed)}>
            {name}, seed {seed}
          </button>
        ))}
      </td>
    </tr>
  );
}

function SeedProgress(): ReactNode {
  const finished = useSeeds((state) => state.finished);
  return <ProgressBar label={`${finished} of ${SEED_COUNT}`} share={finished / SEED_COUNT} />;
}

export function ManySeeds(): ReactNode {
  const summary = useSeeds((state) => state.summary);
  const isRunning = useSeeds((state) => state.isRunning);
  const failure = useSeeds((state) => state.failure);
  const seeds = summary?.rules[0].runs.length ?? 0;
  const verdict = summary ? verdictOn(summary, seeds) : '';
  return (
    <section className="section" aria-labelledby="seeds">
      <div className="intro">
        <h2 id="seeds">Was it luck?</h2>
        <p>One seed decides nothing. Run the same race from many starts.</p>
      </div>
      <div className="row">
        <button className="primary" onClick={isRunning ? stopSeeds : startSeeds}>
          {isRunning ? 'Cancel' : `Run ${SEED_COUNT} seeds`}
        </button>
        {isRunning && <SeedProgress />}
      </div>
      <FailureNotice failure={failure} onRetry={startSeeds} />
      {summary && (
        <>
          <p data-testid="seeds-verdict" data-seeds={seeds}>
            <b>{verdict}</b>
          </p>
          <div className="columns">
            <BandPlot summary={summary} />
            <FinalScorePlot summary={summary} />
          </div>
          <ScrollingTable
            label="Results by rule"
            headings={[
              'Rule',
              '#Mean best score (95% interval)',
              `#Runs that reach the best found, ${score(finalScore(summary.top))}`,
              'Replay',
            ]}
          >
            {summary.rules.map((rule) => (
              <RuleRow key={rule.rule} {...rule} />
            ))}
          </ScrollingTable>
        </>
      )}
      <Announcer result={isRunning ? '' : verdict} />
    </section>
  );
}
