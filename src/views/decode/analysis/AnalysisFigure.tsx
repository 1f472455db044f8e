import type { ReactNode } from 'react';
import type { Analysis } from '../../../core/decode/solver/analysis';
import type { Answer } from '../../../core/decode/solver/answer';
import { useSolver } from '../../../figures/decode/context';
import { formatFixed, formatNumber, listOf } from '../../../ui/format';
import { INK, MUTED, pen } from '../../../ui/pens';
import { Plot } from '../../../ui/plot/Plot';
import type { Series } from '../../../ui/plot/series';
import './analysis.css';
import { LetterFrequencies } from './LetterFrequencies';

const MOST_NAMED = 5;
/** A shorter axis would have ticks between whole periods. */
const SHORTEST_AXIS = 10;

interface Props {
  answer: Answer;
  analysis: Analysis;
}

function CoincidencePlot({ answer: { language, message }, analysis }: Props): ReactNode {
  const { coincidence, periods, expected } = analysis;
  const y = periods.map((one) => one.coincidence);
  const domain = [0.4, Math.max(SHORTEST_AXIS, periods.length) + 0.6] as const;
  const level = (value: number): Pick<Series, 'kind' | 'x' | 'y'> => ({
    kind: 'line',
    x: domain,
    y: [value, value],
  });
  const own = { pen: pen(0), x: periods.map(({ period }) => period), y };
  return (
    <Plot
      title="Coincidence by period"
      size="small"
      x={{ label: 'Period', domain }}
      y={{
        label: 'Index of coincidence',
        domain: [0, 1.15 * Math.max(...y, expected.language, expected.random)],
      }}
      series={[
        { name: language.name, pen: INK, ...level(expected.language) },
        { name: 'Random', pen: MUTED, ...level(expected.random) },
        { kind: 'line', ...own },
        { name: 'This message', kind: 'dots', ...own },
      ]}
      csv={() => [
        ['period', 'coincidence'],
        ...periods.map((one) => [one.period, one.coincidence]),
      ]}
      caption={
        <>
          The index of coincidence, the chance that two {message.kind} match, is{' '}
          <b className="finding">{formatFixed(coincidence, 3)}</b>, against{' '}
          {formatFixed(expected.language, 3)} in {language.name} and{' '}
          {formatFixed(expected.random, 3)} at random. Each dot compares only {message.kind} that
          are a multiple of its period apart.
        </>
      }
    />
  );
}

/** What can be said of an unsolved message from its counts alone. */
export default function AnalysisFigure({ answer, analysis }: Props): ReactNode {
  const isStale = useSolver(({ status }) => status === 'stale');
  const areLetters = answer.message.kind === 'letters';
  const counts = Object.entries(analysis.counts);
  const commonest = counts
    .toSorted((a, b) => b[1] - a[1])
    .slice(0, MOST_NAMED)
    .map(([name, count]) => `${areLetters ? name.toUpperCase() : name} (${formatNumber(count)})`);
  return (
    <section
      className="analysis"
      aria-label="What the counts suggest"
      aria-busy={isStale}
      data-testid="analysis"
    >
      <p className="suggestion">{analysis.suggestion}</p>
      <div className="columns">
        <CoincidencePlot answer={answer} analysis={analysis} />
        <LetterFrequencies
          name="This message"
          {...{ counts, areLetters }}
          language={answer.language}
          caption={`Commonest: ${listOf(commonest)}. The grey bars are for as many letters of ${answer.language.name}.`}
        />
      </div>
    </section>
  );
}
