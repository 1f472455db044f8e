import { useId, useMemo, type ReactNode } from 'react';
import { RULES } from '../../../core/decode/sampler/rules';
import { SEED_COUNT } from '../../../core/decode/sampler/seeds/seed-run';
import {
  finalScore,
  rankRuns,
  type RuleSummary,
} from '../../../core/decode/sampler/seeds/seed-summary';
import { Announcer } from '../../../ui/feedback/Announcer';
import { formatPercent } from '../../../ui/format';
import { ProgressBar } from '../../../ui/feedback/ProgressBar';
import { ScrollingTable } from '../../../ui/ScrollingTable';
import { Swatch } from '../../../ui/Swatch';
import { FailureNotice } from '../../shared/FailureNotice';
import { useDecodeStore, useReferee, useSeeds } from '../context';
import { rulePen } from '../race/rule-pen';
import { BandPlot, FinalScorePlot, OfManySeeds } from './SeedPlots';
import { between, formatScore, verdictOn } from './verdict';
import './seeds.css';

function RuleRow({
  rule,
  runs,
  mean,
  meanInterval,
  reached,
  reachedInterval,
  onReplay,
}: RuleSummary & { onReplay(seed: number): void }): ReactNode {
  const ranked = rankRuns(runs);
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
        {formatScore(mean)} <span className="aside">({between(meanInterval, formatScore)})</span>
      </td>
      <td className="number">
        {formatPercent(reached)}{' '}
        <span className="aside">({between(reachedInterval, formatPercent)})</span>
      </td>
      <td>
        {Object.entries(notable).map(([name, { seed }]) => (
          <button key={name} className="quiet" onClick={() => onReplay(seed)}>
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

export function ManySeeds({ onReplay }: { onReplay?(): void }): ReactNode {
  const store = useDecodeStore();
  const heading = useId();
  const summary = useSeeds((state) => state.summary);
  const isRunning = useSeeds((state) => state.isRunning);
  const failure = useSeeds((state) => state.failure);
  const seeds = summary?.rules[0].runs.length ?? 0;
  const reference = useReferee((state) => state.ruling);
  const verdict = useMemo(() => summary && verdictOn(summary, reference), [summary, reference]);
  function replay(seed: number): void {
    store.race.replay(seed);
    onReplay?.();
  }
  return (
    <section className="section" aria-labelledby={heading}>
      <div className="intro">
        <h2 id={heading}>Was it luck?</h2>
        <p>One seed decides nothing. Run the same race from many starts.</p>
      </div>
      <div className="row">
        <button className="primary" onClick={isRunning ? store.seeds.stop : store.seeds.start}>
          {isRunning ? 'Cancel' : `Run ${SEED_COUNT} seeds`}
        </button>
        {isRunning && <SeedProgress />}
      </div>
      <FailureNotice failure={failure} onRetry={store.seeds.start} />
      {verdict && (
        <div data-testid="seeds-verdict" data-seeds={seeds}>
          <p>
            <b>{verdict.headline}</b>
          </p>
          <ul className="seed-figures">
            {verdict.details.map((detail, i) => (
              <li key={i}>{detail}</li>
            ))}
          </ul>
        </div>
      )}
      {/* Drawing takes a core from the workers, so the plots wait for them. */}
      {summary && !isRunning && (
        <>
          <div className="columns">
            <OfManySeeds>
              <BandPlot summary={summary} />
              <FinalScorePlot summary={summary} reference={reference} onReplay={replay} />
            </OfManySeeds>
          </div>
          <ScrollingTable
            label="Results by rule"
            headings={[
              'Rule',
              '#Mean best score (95% interval)',
              `#Runs that reach the best found, ${formatScore(finalScore(summary.top))}`,
              'Replay',
            ]}
          >
            {summary.rules.map((rule) => (
              <RuleRow key={rule.rule} {...rule} onReplay={replay} />
            ))}
          </ScrollingTable>
        </>
      )}
      <Announcer result={isRunning ? '' : (verdict?.headline ?? '')} />
    </section>
  );
}
